#pragma once

#include "core/kinds/interrupter/BreathingReview.h"
#include "reports/figures/Figure.h"

namespace pulmo {

/// The volume of a whole recording without its drift, with the breaths that were left out shaded.
Figure tidalVolumeFigure(const TidalRun& run);
/// The flow of one breath, with tI, tE and the peak.
Figure breathFigure(const TidalRun& run, std::size_t breath);

/// The pressure of one long occlusion, with its plateau.
Figure plateauFigure(const MechanicsReview& stage, std::size_t position);
/// Flow against volume in the expiration after it, with the line that gives the time constant.
Figure passiveFlowFigure(const MechanicsReview& stage, std::size_t position);
/// Volume against plateau pressure, over all occlusions.
Figure multipleOcclusionFigure(const MechanicsReview& stage);

} // namespace pulmo
