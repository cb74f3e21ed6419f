#pragma once

#include "core/clinic/CaseFile.h"

namespace pulmo {

/// A column for each index, and a row for each trial, for the reported values and for their references.
QByteArray resultsCsv(const CaseFile& file);
QByteArray spirometryCsv(const CaseFile& file);
QByteArray soundsCsv(const CaseFile& file);

/// One trial's samples, in the form that the curve reader takes back. Throws Error if it has no curve.
QByteArray recordingCsv(const Trial& trial, const Timestamp& takenAt, bool simulated);

} // namespace pulmo
