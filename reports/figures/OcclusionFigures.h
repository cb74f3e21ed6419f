#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/figures/Figure.h"

namespace pulmo {

// Each of these shows the occlusion at `position` in the review, or says why it cannot.

/// The pressure close up, with t_cl, the windows and the four constructions.
Figure constructionFigure(const CaseFile& file, std::size_t position);
/// The measured and the modelled pressure within the fit's band, and what is left between them.
Figure fitFigure(const CaseFile& file, std::size_t position);
Figure impedanceFigure(const CaseFile& file, std::size_t position);
/// The impedance; or, where a delay between the channels withholds that, the two channels that show the delay.
Figure impedanceOrClosureFigure(const CaseFile& file, std::size_t position);
Figure oscillationFigure(const CaseFile& file, std::size_t position);

enum class Overlay { Pressure, Resistance, Reactance };

/// A line for each stage of each test: the mean of its accepted occlusions.
Figure overlayFigure(const std::vector<Review>& tests, Overlay overlay);

} // namespace pulmo
