#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/figures/Figure.h"

namespace pulmo {

// Each of these shows the occlusion at `position` in the review, or says why it cannot.

/// The pressure close up, with t_cl, the windows and the four constructions.
Figure constructionFigure(const CaseFile& file, std::size_t position);
/// The measured and the modelled pressure within the fit's band, and what is left between them.
Figure fitFigure(const CaseFile& file, std::size_t position, LungModel model = LungModel::DuBois);
Figure impedanceFigure(const CaseFile& file, std::size_t position);
/// The impedance; or, where a delay between the channels withholds that, the two channels that show the delay;
/// or, for a closure too short or too slowly sampled to have one, the methods that it has.
Figure impedanceOrClosureFigure(const CaseFile& file, std::size_t position);
Figure oscillationFigure(const CaseFile& file, std::size_t position);

/// The whole closure and the flow after it, with the windows of the end-interruption and the opening Rint.
Figure endMethodsFigure(const CaseFile& file, std::size_t position);
/// The first peak and trough, and the damped sine.
Figure ringingFigure(const CaseFile& file, std::size_t position);

using OcclusionDrawing = std::function<void(Figure&, const Occlusion&, const MouthSignals&)>;
/// Draws into a figure that is titled and marked for one occlusion.
Figure ofOcclusion(const CaseFile& file, std::size_t position, Figure figure, const OcclusionDrawing& draw);
Axis closureAxis(const Occlusion& occlusion);
/// A series that is in the legend.
void addNamedLine(Figure& figure, const QString& name, Role role, QPolygonF points, int variant = 0);

enum class Overlay { Pressure, Resistance, Reactance };

/// A line for each stage of each test: the mean of its accepted occlusions.
Figure overlayFigure(const std::vector<Review>& tests, Overlay overlay);

} // namespace pulmo
