#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/figures/Figure.h"

namespace pulmo {

enum class MouthChannel { Pressure, Flow, Valve };

inline constexpr std::array mouthChannels{MouthChannel::Pressure, MouthChannel::Flow, MouthChannel::Valve};

/// One whole run of a test, with its occlusions numbered and its gaps marked.
Figure runFigure(const CaseFile& file, std::size_t trial, MouthChannel channel);

/// The last `windowS` of a live signal, which has had `sampleCount` samples in all.
Figure liveFigure(const MouthSignals& recent, qint64 sampleCount, double windowS, MouthChannel channel);

} // namespace pulmo
