#pragma once

#include "core/records/Test.h"
#include "reports/figures/Figure.h"

class QPainter;

namespace pulmo {

/// A scale of z-scores with the normal range shaded: a disc before a bronchodilator, an open diamond after it,
/// and an arrowhead for a value beyond the scale. Draws nothing without a z-score.
void paintZScoreBar(QPainter& painter, const QRectF& area, const PerStage<std::optional<double>>& zScores,
                    const FigureStyle& style);

/// The labels that go above a column of bars.
void paintZScoreScale(QPainter& painter, const QRectF& area, const FigureStyle& style);

} // namespace pulmo
