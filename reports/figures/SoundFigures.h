#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/figures/Figure.h"

namespace pulmo {

// A microphone is not calibrated, so flow is a share of its peak and volume a share of the whole.

Figure waveformFigure(const CaseFile& file, std::size_t trial);
Figure timeFrequencyFigure(const CaseFile& file, std::size_t trial);
/// Every trial, with the selected one standing out.
Figure soundLoopFigure(const CaseFile& file, std::optional<std::size_t> selected = {});
Figure soundVolumeFigure(const CaseFile& file, std::optional<std::size_t> selected = {});

} // namespace pulmo
