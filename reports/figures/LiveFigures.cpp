#include "reports/figures/LiveFigures.h"

#include "core/records/Error.h"
#include <cmath>

namespace pulmo {

namespace {

/// In whole steps, so that the axis does not creep.
void widen(Range& range, double low, double high, double step)
{
    range = {low < range.low - 0.02 * step ? step * std::floor(low / step) : range.low,
             high > range.high ? step * std::ceil(high / step) : range.high};
}

Figure withCurve(Figure figure, const LiveBreath& live, std::size_t from, QPointF steps,
                 const std::function<QPointF(std::size_t)>& pointAt)
{
    for (Series& series : figure.series) {
        if (series.role == Role::PostBest) {
            series.role = Role::PostOther;
        } else if (series.role == Role::PreBest || series.role == Role::Selected) {
            series.role = Role::PreOther;
        }
    }
    Series curve{Text::tr("Now"), Role::PreBest};
    const auto stride = static_cast<std::size_t>(std::max(1.0, 0.01 / live.trace().intervalS));
    for (std::size_t i = from; i <= live.trace().last(); i += stride) {
        curve.points << pointAt(i);
    }
    const QRectF extent = curve.points.boundingRect();
    widen(figure.x.range, extent.left(), extent.right(), steps.x());
    widen(figure.y.range, extent.top(), extent.bottom(), steps.y());
    figure.series.push_back(std::move(curve));
    figure.message.clear();
    figure.legendAt = {};
    return figure;
}

} // namespace

Figure withLiveLoop(Figure figure, const LiveBreath& live)
{
    const Trace& trace = live.trace();
    // Until the blow shows where the lungs are full, the deepest breath so far stands in for that.
    const double fullL = live.start() ? trace.volume[*live.start()] : std::ranges::min(trace.volume);
    return withCurve(std::move(figure), live, live.exercise() == Exercise::Forced ? live.start().value_or(0) : 0,
                     {1, 2}, [&](std::size_t i) { return QPointF(trace.volume[i] - fullL, trace.flow[i]); });
}

Figure withLiveVolume(Figure figure, const LiveBreath& live)
{
    const Trace& trace = live.trace();
    const std::size_t start = live.exercise() == Exercise::Forced ? live.start().value_or(0) : 0;
    const double sign = live.exercise() == Exercise::Slow || live.exercise() == Exercise::Mvv ? -1 : 1;
    return withCurve(std::move(figure), live, start, {5, 1}, [&](std::size_t i) {
        return QPointF(trace.timeOf(i - start), sign * (trace.volume[i] - trace.volume[start]));
    });
}

} // namespace pulmo
