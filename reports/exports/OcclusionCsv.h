#pragma once

#include "core/clinic/CaseFile.h"

namespace pulmo {

/// A row for each occlusion, and one for each statistic of the accepted ones.
QByteArray occlusionsCsv(const CaseFile& file);

/// A row for each frequency of each occlusion: its impedance, and the power of its pressure oscillation.
QByteArray spectraCsv(const CaseFile& file);

/// The header and rows of a run's samples, as the reader takes them back. The cells of a lost sample are empty.
QByteArray samplesCsv(const MouthSignals& mouth);

} // namespace pulmo
