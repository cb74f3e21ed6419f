#pragma once

#include "core/ecg/intervals/Intervals.h"
#include "reports/figures/Figure.h"

#include <functional>

class QPainter;

namespace pulmo {

/// Leads of the median beat laid over each other, with the bounds, for screen and paper. Whatever the scale, a small
/// square is 40 ms by 0.1 mV, as on the tracing.
struct MedianBeatPlot {
    QRectF box;
    Range timeS;
    double unitsPerMv = 1;
    int textSize = 11;
    QString caption;
    std::function<bool(const MedianLead&)> shows = &MedianLead::isUsable;
    std::optional<WaveBound> chosen; ///< Drawn heavier.

    /// From before the P wave to after the T wave, wherever the bounds are.
    static Range usualTimeS(const MedianBeat& beat, const Bounds& bounds);

    double xOf(double seconds) const;
    double secondsAt(double x) const;
    void paint(QPainter& painter, const MedianBeat& beat, const Bounds& bounds, const FigureStyle& style) const;
};

/// The same as a figure, for the portal.
Figure medianBeatFigure(const EcgMeasurement& measurement);

} // namespace pulmo
