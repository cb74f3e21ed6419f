#include "reports/ecg/MedianBeatPlot.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/signal/Series.h"
#include "reports/ecg/IntervalText.h"
#include "reports/figures/EcgGrid.h"

#include <QFontMetricsF>
#include <QPainter>

#include <cmath>

namespace pulmo {
namespace {

QString boundLabel(WaveBound bound, const Measured& place)
{
    return nameOf(bound) + (place.isMoved ? "*" : "");
}

/// In seconds and mV, level just before the complex as it was found.
QPolygonF pointsOfMedianLead(const MedianLead& lead, const Bounds& bounds, Range timeS)
{
    const double onset = MedianBeat::sampleOf(bounds[WaveBound::QrsOnset].value.value_or(-0.08));
    const double level = meanBetween(lead.mv, onset - 8, onset);
    QPolygonF points;
    for (std::size_t i = 0; i < lead.mv.size(); ++i) {
        if (const double seconds = MedianBeat::secondsOf(static_cast<double>(i)); timeS.contains(seconds)) {
            points << QPointF(seconds, lead.mv[i] - level);
        }
    }
    return points;
}

void paintMedianRuling(QPainter& painter, const MedianBeatPlot& plot, const FigureStyle& style)
{
    const QRectF& box = plot.box;
    for (const int squares : {1, 5}) {
        painter.setPen(QPen(ecgRulingInk(style, squares), squares == 1 ? 0.5 : 0.8));
        for (int line = 0; plot.timeS.low + 0.04 * line <= plot.timeS.high; line += squares) {
            const double x = plot.xOf(plot.timeS.low + 0.04 * line);
            painter.drawLine(QLineF(x, box.top(), x, box.bottom()));
        }
        for (int line = 0; 0.1 * line * plot.unitsPerMv <= box.height() / 2; line += squares) {
            for (const double sign : {-1, 1}) {
                const double y = box.center().y() + sign * 0.1 * line * plot.unitsPerMv;
                painter.drawLine(QLineF(box.left(), y, box.right(), y));
            }
        }
    }
}

/// The labels of the complex stand a line lower than the others, to keep them apart.
void paintMedianBounds(QPainter& painter, const MedianBeatPlot& plot, const Bounds& bounds, const FigureStyle& style)
{
    const QFontMetricsF metrics(painter.font());
    for (const WaveBound bound : allWaveBounds) {
        const Measured& place = bounds[bound];
        if (!place.value) {
            continue;
        }
        const double x = plot.xOf(*place.value);
        const double width = bound == plot.chosen ? 2.5 : 0.9;
        painter.setPen(QPen(style.pre, width, place.isMoved ? Qt::SolidLine : Qt::DashLine));
        const bool isOfComplex = bound == WaveBound::QrsOnset || bound == WaveBound::QrsOffset;
        const double foot = plot.box.bottom() - (isOfComplex ? 0 : metrics.height() + 1);
        painter.drawLine(QLineF(x, plot.box.top() + metrics.height() + 1, x, foot));
        const QString label = boundLabel(bound, place);
        const double length = metrics.horizontalAdvance(label);
        const double left = bound < WaveBound::QrsOffset ? x - length - 3 : x + 3;
        painter.setPen(style.text);
        painter.drawText(QPointF(std::max(plot.box.left() + 1, std::min(left, plot.box.right() - length - 1)),
                                 foot - metrics.descent() - 1),
                         label);
    }
}

} // namespace

Range MedianBeatPlot::usualTimeS(const MedianBeat& beat, const Bounds& bounds)
{
    const double first = std::min(-0.4, bounds[WaveBound::POnset].value.value_or(0) - 0.2);
    const double last = std::max(0.64 * std::sqrt(beat.cycleS), bounds[WaveBound::TOffset].value.value_or(0) + 0.12);
    return {std::max(first, MedianBeat::secondsOf(0)), std::min(last, MedianBeat::secondsOf(MedianBeat::size - 1))};
}

double MedianBeatPlot::xOf(double seconds) const
{
    return box.left() + (seconds - timeS.low) / (timeS.high - timeS.low) * box.width();
}

double MedianBeatPlot::secondsAt(double x) const
{
    return std::lerp(timeS.low, timeS.high, (x - box.left()) / box.width());
}

void MedianBeatPlot::paint(QPainter& painter, const MedianBeat& beat, const Bounds& bounds,
                           const FigureStyle& style) const
{
    painter.save();
    painter.setClipRect(box.adjusted(-1, -1, 1, 1), Qt::IntersectClip);
    paintMedianRuling(painter, *this, style);
    // A pen over one pixel wide is many times slower.
    painter.setPen(QPen(style.text, std::min(1.0, box.width() / 400)));
    for (const MedianLead& lead : beat.leads) {
        QPolygonF line = shows(lead) ? pointsOfMedianLead(lead, bounds, timeS) : QPolygonF();
        for (QPointF& point : line) {
            point = {xOf(point.x()), box.center().y() - std::clamp(point.y() * unitsPerMv, -1e4, 1e4)};
        }
        painter.drawPolyline(line);
    }
    painter.setFont(uiFont(textSize));
    painter.setBackground(style.background);
    painter.setBackgroundMode(Qt::OpaqueMode);
    painter.setPen(style.text);
    painter.drawText(box.topLeft() + QPointF(2, textSize), caption);
    painter.setBackgroundMode(Qt::TransparentMode);
    paintMedianBounds(painter, *this, bounds, style);
    painter.restore();
}

Figure medianBeatFigure(const EcgMeasurement& measurement)
{
    const Range timeS = MedianBeatPlot::usualTimeS(measurement.beat, measurement.bounds);
    Figure figure{Text::tr("Median beat"), {Text::tr("Time"), "s", timeS}, {Text::tr("Voltage"), "mV"}};
    for (const MedianLead& lead : measurement.beat.leads) {
        if (lead.isUsable()) {
            figure.series.push_back(
                {toQString(lead.name), Role::Signal, pointsOfMedianLead(lead, measurement.bounds, timeS)});
        }
    }
    for (const WaveBound bound : allWaveBounds) {
        if (const Measured& place = measurement.bounds[bound]; place.value) {
            figure.markers.push_back({*place.value, boundLabel(bound, place)});
        }
    }
    figure.y.range = paddedRange(extentOf(figure));
    figure.message = figure.series.empty() ? Text::tr("No median beat") : QString();
    return figure;
}

} // namespace pulmo
