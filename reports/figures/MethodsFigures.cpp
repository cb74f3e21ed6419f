#include "core/records/Error.h"
#include "reports/figures/OcclusionFigures.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/occlusion/MethodsText.h"

namespace pulmo {
namespace {

void drawEndMethods(Figure& figure, const Occlusion& occlusion, const MouthSignals& mouth)
{
    if (!occlusion.transient || !occlusion.endInterruption) {
        figure.message = whyNoRint(occlusion);
        return;
    }
    const Transient& transient = *occlusion.transient;
    const EndInterruption& end = *occlusion.endInterruption;
    const std::size_t shut = occlusion.timing.pressure.first;
    const std::size_t first = std::min(shut, occlusion.timing.flow.first);
    const std::size_t last = std::min(mouth.size(), occlusion.timing.flow.end + mouth.samplesIn(0.070));
    QPolygonF pressure;
    QPolygonF flow;
    for (std::size_t i = first - std::min(first, mouth.samplesIn(0.020)); i < last; ++i) {
        const double ms = 1000 * (mouth.timeOf(i) - mouth.timeOf(shut));
        pressure << QPointF(ms, transient.direction() * (mouth.pressure[i] - transient.prePressure));
        flow << QPointF(ms, transient.direction() * mouth.flow[i]);
    }
    figure.x = closureAxis(occlusion);
    figure.x.range = {flow.front().x(), flow.back().x()};
    addNamedLine(figure, Text::tr("Flow"), Role::Compared, flow, 1);
    addNamedLine(figure, Text::tr("Pressure"), Role::Signal, pressure);
    const auto mark = [&](const QString& name, Range windowS, double value, int variant, Qt::Alignment side) {
        figure.points.push_back({name, {500 * (windowS.low + windowS.high), value}, variant, side});
    };
    figure.shades.push_back({{1000 * end.windowS.low, 1000 * end.windowS.high}});
    mark(Text::tr("End"), end.windowS, end.pressure, 2, Qt::AlignLeft | Qt::AlignTop);
    if (const std::optional<OpeningRint>& opening = occlusion.opening) {
        figure.shades.push_back({{1000 * opening->flowWindowS.low, 1000 * opening->flowWindowS.high}});
        mark(Text::tr("Opening"), opening->flowWindowS, opening->flow, 1, Qt::AlignTop);
        mark({}, opening->heldWindowS, opening->heldPressure, 1, {});
        if (occlusion.timing.skewS() == 0) {
            mark({}, opening->flowWindowS, opening->openPressure, 1, {});
        }
    }
    figure.y.range = paddedRange(extentOf(figure));
    // Room for the names, and for the legend above the flow before the closure.
    figure.y.range.high = std::max(1.2 * figure.y.range.high, 1.9 * std::abs(transient.preFlow));
    figure.legendAt = Qt::AlignLeft | Qt::AlignTop;
}

void drawRinging(Figure& figure, const Occlusion& occlusion, const MouthSignals& mouth)
{
    if (!occlusion.transient || !occlusion.ringing) {
        figure.message = whyNoRinging(occlusion);
        return;
    }
    const Ringing& ringing = *occlusion.ringing;
    const std::vector<double>& rise = occlusion.transient->rise;
    const double endS = std::max(0.040, ringing.sine ? ringing.sine->spanS.high : ringing.trough.timeS + 0.010);
    QPolygonF pressure;
    for (std::size_t i = 0; i < rise.size() && mouth.timeOf(i) <= endS; ++i) {
        pressure << QPointF(1000 * mouth.timeOf(i), rise[i]);
    }
    if (const std::optional<DampedSine>& sine = ringing.sine) {
        QPolygonF fitted;
        for (int step = 0; step <= 120; ++step) {
            const double timeS = std::lerp(sine->spanS.low, sine->spanS.high, step / 120.0);
            fitted << QPointF(1000 * timeS, sine->at(timeS));
        }
        addNamedLine(figure, Text::tr("Damped sine"), Role::Compared, fitted, 1);
    }
    addNamedLine(figure, Text::tr("Pressure"), Role::Signal, pressure);
    figure.points.push_back(
        {Text::tr("First peak"), {1000 * ringing.peak.timeS, ringing.peak.pressure}, 2, Qt::AlignRight});
    figure.points.push_back(
        {Text::tr("First trough"), {1000 * ringing.trough.timeS, ringing.trough.pressure}, 2, Qt::AlignRight});
    figure.x = closureAxis(occlusion);
    figure.x.range = {0, pressure.back().x()};
    figure.y.range = paddedRange(extentOf(figure));
    figure.legendAt = Qt::AlignRight | Qt::AlignTop;
}

} // namespace

Figure endMethodsFigure(const CaseFile& file, std::size_t position)
{
    return ofOcclusion(
        file, position,
        {Text::tr("End-interruption and opening"), closureAxis({}), {Text::tr("Pressure, flow"), "kPa, L/s"}},
        drawEndMethods);
}

Figure ringingFigure(const CaseFile& file, std::size_t position)
{
    return ofOcclusion(file, position, {Text::tr("Oscillation"), closureAxis({}), {Text::tr("Pressure change"), "kPa"}},
                       drawRinging);
}

} // namespace pulmo
