#include "reports/figures/BreathingFigures.h"

#include "core/records/Error.h"
#include "core/signal/Series.h"
#include "reports/figures/OcclusionFigures.h"
#include "reports/wording/Names.h"
#include "reports/wording/occlusion/BreathingText.h"

namespace pulmo {
namespace {

/// Against time, with 4,000 points at most.
QPolygonF traceOver(const std::vector<double>& values, double intervalS, Range timesS)
{
    const auto first = static_cast<std::size_t>(std::max(timesS.low, 0.0) / intervalS);
    const std::size_t end = std::min(values.size(), static_cast<std::size_t>(timesS.high / intervalS) + 2);
    QPolygonF points;
    for (std::size_t i = first; i < end; i += (end - first) / 4000 + 1) {
        points << QPointF(static_cast<double>(i) * intervalS, values[i]);
    }
    return points;
}

void fitAxesToTrace(Figure& figure)
{
    const QRectF extent = extentOf(figure);
    figure.x.range = {extent.left(), extent.right()};
    figure.y.range = paddedRange(extent);
}

QString holdTitle(const QString& title, const MechanicsReview& stage, std::size_t position)
{
    const QString name = stage.stage == Stage::Post ? Text::tr("post occlusion %1") : Text::tr("occlusion %1");
    return QString("%1 · %2").arg(title, name.arg(position + 1));
}

} // namespace

Figure tidalVolumeFigure(const TidalRun& run)
{
    Figure figure{Text::tr("Volume without drift"), {Text::tr("Time"), "s"}, {Text::tr("Volume"), "L"}};
    if (run.breaths.empty()) {
        figure.message = Text::tr("The recording holds no whole breath.");
        return figure;
    }
    std::vector<double> levels;
    for (const TidalBreath& breath : run.breaths) {
        levels.push_back(valueAt(run.volume, breath.startS / run.intervalS));
        if (breath.fault) {
            figure.shades.push_back({{breath.startS, breath.endS}, "✕"});
        }
    }
    const double durationS = static_cast<double>(run.volume.size()) * run.intervalS;
    figure.series.push_back({Text::tr("Volume"), Role::Signal,
                             traceOver(run.volume, run.intervalS, {0, durationS}).translated(0, -middleOf(levels))});
    fitAxesToTrace(figure);
    return figure;
}

Figure breathFigure(const TidalRun& run, std::size_t breath)
{
    Figure figure{Text::tr("One breath"), {Text::tr("Time"), "s"}, {Text::tr("Flow out"), "L/s"}};
    if (breath >= run.breaths.size()) {
        figure.message = Text::tr("The recording holds no whole breath.");
        return figure;
    }
    const TidalBreath& shown = run.breaths[breath];
    const double marginS = 0.08 * (shown.endS - shown.startS);
    const QPolygonF flow = traceOver(run.flow, run.intervalS, {shown.startS - marginS, shown.endS + marginS});
    figure.series.push_back(
        {Text::tr("No flow"), Role::PreOther, QPolygonF{{flow.front().x(), 0}, {flow.back().x(), 0}}});
    figure.series.push_back({Text::tr("Flow"), Role::Signal, flow});
    figure.shades.push_back({{shown.startS, shown.turnS}, "tI"});
    figure.points.push_back({{}, {shown.startS, 0}, 1, {}});
    figure.points.push_back({{}, {shown.turnS, 0}, 1, {}});
    figure.points.push_back({"tPTEF", {shown.peakS, 0}, 1, Qt::AlignRight | Qt::AlignBottom});
    figure.points.push_back({"tE", {shown.endS, 0}, 1, Qt::AlignLeft | Qt::AlignBottom});
    figure.markers.push_back({shown.peakS});
    figure.points.push_back({"PTEF", {shown.peakS, shown.peakExpiratoryFlow}, 2, Qt::AlignRight | Qt::AlignTop});
    fitAxesToTrace(figure);
    figure.y.range.high += 0.25 * (figure.y.range.high - figure.y.range.low);
    return figure;
}

Figure plateauFigure(const MechanicsReview& stage, std::size_t position)
{
    Figure figure{Text::tr("Plateau"), {Text::tr("Time"), "s"}, {Text::tr("Pressure"), "kPa"}};
    if (position >= stage.occlusions.size()) {
        figure.message = Text::tr("The recording holds no occlusion\nof 200 ms or more.");
        return figure;
    }
    figure.title = holdTitle(figure.title, stage, position);
    const auto& [run, occlusion] = stage.occlusions[position];
    const MouthSignals& mouth = stage.runs[run];
    const SampleSpan span = occlusion.hold.span;
    const QPolygonF pressure =
        traceOver(mouth.pressure, mouth.intervalS, {mouth.timeOf(span.first) - 0.3, mouth.timeOf(span.end) + 0.5});
    figure.series.push_back({Text::tr("Pressure"), Role::Signal, pressure});
    if (occlusion.plateau && occlusion.expiration) {
        const Range timesS{mouth.timeOf(occlusion.plateau->span.first), mouth.timeOf(occlusion.plateau->span.end)};
        const double resting = occlusion.expiration->restingPressure;
        figure.series.push_back({Text::tr("At rest"),
                                 Role::Compared,
                                 QPolygonF{{pressure.front().x(), resting}, {pressure.back().x(), resting}},
                                 {},
                                 1});
        figure.shades.push_back({timesS});
        figure.points.push_back({QString("P = %1 kPa").arg(formatNumber(occlusion.recoil(), 3)),
                                 {(timesS.low + timesS.high) / 2, occlusion.plateau->pressure},
                                 2,
                                 Qt::AlignTop});
    }
    fitAxesToTrace(figure);
    figure.y.range.high += 0.2 * (figure.y.range.high - figure.y.range.low);
    return figure;
}

Figure passiveFlowFigure(const MechanicsReview& stage, std::size_t position)
{
    Figure figure{Text::tr("Passive expiration"), {Text::tr("Volume out"), "mL"}, {Text::tr("Flow"), "L/s"}};
    const PassiveOcclusion occlusion =
        position < stage.occlusions.size() ? stage.occlusions[position].occlusion : PassiveOcclusion();
    if (!occlusion.expiration) {
        figure.message = Text::tr("There is no expiration to draw.");
        return figure;
    }
    figure.title = holdTitle(figure.title, stage, position);
    const PassiveExpiration& expiration = *occlusion.expiration;
    QPolygonF curve;
    for (std::size_t i = 0; i < expiration.flow.size(); ++i) {
        curve << QPointF(1000 * expiration.volume[i], expiration.flow[i]);
    }
    const Range drawnL = occlusion.fault ? expiration.fittedL : Range{0, expiration.extrapolatedL()};
    const QString name = occlusion.fault ? QString("r² = %1").arg(formatNumber(expiration.line.rSquared, 3))
                                         : QString("τ = %1 s").arg(formatNumber(expiration.timeConstantS(), 3));
    addNamedLine(figure, name, Role::Compared,
                 QPolygonF{{1000 * drawnL.low, expiration.line.at(drawnL.low)},
                           {1000 * drawnL.high, expiration.line.at(drawnL.high)}},
                 1);
    addNamedLine(figure, Text::tr("Flow"), Role::Signal, curve);
    figure.shades.push_back({{1000 * expiration.fittedL.low, 1000 * expiration.fittedL.high}});
    if (!occlusion.fault) {
        figure.points.push_back({"V", {1000 * drawnL.high, 0}, 1, Qt::AlignTop});
    }
    fitAxesToTrace(figure);
    figure.x.range.high *= 1.05;
    figure.legendAt = Qt::AlignRight | Qt::AlignTop;
    return figure;
}

Figure multipleOcclusionFigure(const MechanicsReview& stage)
{
    Figure figure{
        Text::tr("Multiple occlusion"), {Text::tr("Plateau pressure"), "kPa"}, {Text::tr("Volume held"), "mL"}};
    const MechanicsReview::Multiple& multiple = stage.multiple;
    if (!multiple.line) {
        figure.message = Text::tr("No line: it needs plateaus\nat three or more different volumes.");
        return figure;
    }
    for (std::size_t i = 0; i < multiple.pressures.size(); ++i) {
        figure.points.push_back({{}, {multiple.pressures[i], 1000 * multiple.volumes[i]}, 2, {}});
    }
    const double highest = 1.1 * extremesOf(multiple.pressures).high;
    addNamedLine(figure, QString("r² = %1").arg(formatNumber(multiple.line->rSquared, 3)), Role::Compared,
                 QPolygonF{{0, 1000 * multiple.line->at(0)}, {highest, 1000 * multiple.line->at(highest)}}, 1);
    const Range volumes = extremesOf(multiple.volumes);
    figure.x.range = {0, highest};
    figure.y.range =
        paddedRange(extentOf(figure).united({QPointF(0, 1000 * volumes.low), QPointF(highest, 1000 * volumes.high)}));
    figure.legendAt = Qt::AlignLeft | Qt::AlignTop;
    return figure;
}

} // namespace pulmo
