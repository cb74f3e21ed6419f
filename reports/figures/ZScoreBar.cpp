#include "reports/figures/ZScoreBar.h"

#include "core/records/Error.h"
#include "core/reference/Norm.h"
#include "reports/wording/Names.h"

#include <QPainter>

namespace pulmo {
namespace {

constexpr Range scale{-5, 3};

double positionOf(double z, const QRectF& area)
{
    constexpr double inset = 8;
    const double share = (std::clamp(z, scale.low, scale.high) - scale.low) / (scale.high - scale.low);
    return area.left() + inset + share * (area.width() - 2 * inset);
}

void paintMarker(QPainter& painter, QPointF at, double z, Stage stage, const FigureStyle& style)
{
    const QColor colour = stage == Stage::Pre ? style.pre : style.post;
    painter.setPen(QPen(colour, 1.3));
    painter.setBrush(stage == Stage::Pre ? colour : style.background);
    if (!scale.contains(z)) {
        const double tip = z < 0 ? -6 : 6;
        painter.drawPolygon(QPolygonF({at + QPointF(tip, 0), at + QPointF(0, -4), at + QPointF(0, 4)}));
    } else if (stage == Stage::Pre) {
        painter.drawEllipse(at, 3.4, 3.4);
    } else {
        painter.drawPolygon(
            QPolygonF({at + QPointF(-4, 0), at + QPointF(0, -4), at + QPointF(4, 0), at + QPointF(0, 4)}));
    }
}

} // namespace

void paintZScoreBar(QPainter& painter, const QRectF& area, const PerStage<std::optional<double>>& zScores,
                    const FigureStyle& style, BarLimits limits)
{
    if (!zScores.pre && !zScores.post) {
        return;
    }
    const double middle = area.center().y();
    const auto at = [&](double z, double offset = 0) { return QPointF(positionOf(z, area), middle + offset); };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF(at(lowerLimitZ, -5), at(-lowerLimitZ, 5)), style.band);
    painter.setPen(QPen(style.quiet, 0.6));
    painter.drawLine(at(scale.low), at(scale.high));
    for (const double tick : {-4.0, -2.5, 0.0}) {
        painter.drawLine(at(tick, -2.5), at(tick, 2.5));
    }
    painter.setPen(QPen(style.text, 1));
    painter.drawLine(at(lowerLimitZ, -5.5), at(lowerLimitZ, 5.5));
    if (limits == BarLimits::Both) {
        painter.drawLine(at(-lowerLimitZ, -5.5), at(-lowerLimitZ, 5.5));
    }
    const double apart = zScores.pre && zScores.post ? 2 : 0;
    for (const Stage stage : bothStages) {
        if (const std::optional<double> z = zScores[stage]) {
            paintMarker(painter, at(*z, stage == Stage::Pre ? -apart : apart), *z, stage, style);
        }
    }
    painter.restore();
}

void paintZScoreScale(QPainter& painter, const QRectF& area, const FigureStyle& style, BarLimits limits)
{
    painter.save();
    painter.setFont(uiFont(style.font.pixelSize() - 1));
    painter.setPen(style.quiet);
    const auto label = [&](double z, const QString& text) {
        painter.drawText(QRectF(positionOf(z, area) - 20, area.top(), 40, area.height()), Qt::AlignCenter, text);
    };
    label(-4, formatSigned(-4, 0));
    label(lowerLimitZ, Text::tr("LLN"));
    label(0, formatSigned(0, 0));
    if (limits == BarLimits::Both) {
        label(-lowerLimitZ, Text::tr("ULN"));
    } else {
        label(2, formatSigned(2, 0));
    }
    painter.restore();
}

} // namespace pulmo
