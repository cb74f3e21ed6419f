#pragma once

#include "core/clinic/studies/Comparison.h"
#include "reports/figures/Figure.h"

namespace pulmo {

/// A box for each level, with its values.
Figure boxFigure(const StudyFile& file, const Comparison& comparison);
/// A line for each subject, from the first chosen level to the second.
Figure pairedFigure(const StudyFile& file, const Comparison& comparison);
/// Each subject's difference against their mean, with the limits of agreement.
Figure blandAltmanFigure(const StudyFile& file, const Comparison& comparison);

} // namespace pulmo
