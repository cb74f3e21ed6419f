#pragma once

#include "core/records/Test.h"
#include "reports/figures/Figure.h"

class QPainter;

namespace pulmo {

/// The limits of normal that a bar marks.
enum class BarLimits { Lower, Both };

/// A scale of z-scores with the normal range shaded: a disc before a bronchodilator, an open diamond after it,
/// and an arrowhead for a value beyond the scale. Draws nothing without a z-score.
void paintZScoreBar(QPainter& painter, const QRectF& area, const PerStage<std::optional<double>>& zScores,
                    const FigureStyle& style, BarLimits limits = BarLimits::Lower);

/// The labels that go above a column of bars.
void paintZScoreScale(QPainter& painter, const QRectF& area, const FigureStyle& style,
                      BarLimits limits = BarLimits::Lower);

} // namespace pulmo
