#pragma once

#include "core/clinic/CaseFile.h"
#include "core/kinds/spirometry/ModelReview.h"
#include "reports/figures/Figure.h"

namespace pulmo {

// The model over the measured curve, and what it leaves.
Figure modelLoopFigure(const CaseFile& file, const ModelReview& model);
Figure modelVolumeFigure(const CaseFile& file, const ModelReview& model);
Figure modelResidualFigure(const CaseFile& file, const ModelReview& model);

} // namespace pulmo
