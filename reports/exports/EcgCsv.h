#pragma once

#include "core/clinic/CaseFile.h"

namespace pulmo {

/// A row for each beat.
QByteArray beatsCsv(const CaseFile& file);
/// In the form that the reader takes back.
QByteArray ecgSamplesCsv(const Ecg& ecg);

} // namespace pulmo
