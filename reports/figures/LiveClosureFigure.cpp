#include "reports/figures/LiveClosureFigure.h"

#include "core/records/Error.h"

namespace pulmo {

Figure liveClosureFigure(const ClosureExcerpt& closure)
{
    const auto& [occlusion, mouth] = closure;
    Figure figure{
        Text::tr("The last closure"), {Text::tr("Time from the command"), "ms"}, {Text::tr("Pressure"), "kPa"}};
    const auto millisecondsAt = [&](std::size_t i) {
        return 1000 * (closure.mouth.timeOf(i) - closure.mouth.timeOf(closure.analysis.closure.first));
    };
    QPolygonF pressure;
    for (std::size_t i = 0; i < mouth.size(); ++i) {
        pressure << QPointF(millisecondsAt(i), mouth.pressure[i]);
    }
    figure.series.push_back({Text::tr("Pressure"), Role::Signal, pressure});
    figure.shades.push_back(
        {{millisecondsAt(occlusion.timing.flow.first), millisecondsAt(occlusion.timing.flow.end)}, Text::tr("Shut")});
    figure.x.range = {millisecondsAt(0), millisecondsAt(mouth.size())};
    figure.y.range = paddedRange(extentOf(figure));
    if (!occlusion.rint || !occlusion.transient) {
        return figure;
    }
    const Transient& transient = *occlusion.transient;
    const Rint& rint = *occlusion.rint;
    const double startMs = millisecondsAt(occlusion.timing.pressure.first);
    const auto onLine = [&](double timeS) {
        return QPointF(startMs + 1000 * timeS,
                       transient.prePressure + transient.direction() * rint.twoPointLine.at(timeS));
    };
    const QPointF reading = onLine(rint.readings.front().timeS);
    const QPolygonF line{reading, onLine(transient.shutS + secondWindowS.high)};
    figure.series.push_back({Text::tr("A, B: two points"), Role::Compared, line, {}, 1});
    figure.points.push_back({"A", reading, 1, Qt::AlignTop});
    return figure;
}

} // namespace pulmo
