#include "reports/figures/ModelFigures.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/wording/Names.h"

#include <cmath>
#include <numbers>

namespace pulmo {

namespace {

const Blow* modelledBlow(const CaseFile& file, const ModelReview& model)
{
    const std::optional<Blow>* blow = model.trial ? &file.review.trials[*model.trial].blow : nullptr;
    return blow != nullptr && *blow ? &**blow : nullptr;
}

/// Closer together at the start, where the flow changes fastest. Empty without a fit.
std::vector<double> modelTimes(const ModelAnalysis& analysis)
{
    constexpr int count = 300;
    std::vector<double> times;
    for (int i = 0; i <= count && analysis.model.hasFit(); ++i) {
        times.push_back((analysis.model.timeZeroS + analysis.inputs.fetS) *
                        std::pow(static_cast<double>(i) / count, 3));
    }
    if (!times.empty()) {
        times.insert(std::ranges::upper_bound(times, FlowModel::peakS), FlowModel::peakS);
    }
    return times;
}

Figure withCurves(Figure figure, const CaseFile& file, const QPolygonF& measured, const QPolygonF& modelled)
{
    for (const Series& series : {Series{Text::tr("Measured"), Role::PreBest, measured, Text::tr("Measured")},
                                 Series{Text::tr("Model"), Role::PostBest, modelled, Text::tr("Model")}}) {
        if (!series.points.isEmpty()) {
            figure.series.push_back(series);
        }
    }
    const QRectF extent = extentOf(figure);
    figure.x.range = {std::min(extent.left(), 0.0) - 0.02 * extent.width(), 1.04 * extent.right()};
    figure.y.range = paddedRange(extent);
    figure.message = figure.series.empty() ? Text::tr("Nothing to draw.") : QString();
    figure.mark = joinPresent({Text::tr("Research aid"), simulationMark(file.isSimulated())}, " · ");
    return figure;
}

} // namespace

Figure modelLoopFigure(const CaseFile& file, const ModelReview& model)
{
    QPolygonF measured;
    if (const Blow* blow = modelledBlow(file, model)) {
        for (std::size_t i = blow->start; i <= blow->loopEnd; ++i) {
            measured << QPointF(blow->trace.volume[i] - blow->trace.volume[blow->start], blow->trace.flow[i]);
        }
    }
    const FlowModel& fit = model.analysis.model;
    QPolygonF modelled;
    for (int step = 0; step <= 60 && fit.hasFit(); ++step) {
        const double phase = std::numbers::pi * step / 60;
        modelled << QPointF(fit.aIn / fit.omega * (1 + std::cos(phase)), -fit.aIn * std::sin(phase));
    }
    for (const double timeS : modelTimes(model.analysis)) {
        modelled << QPointF(fit.volumeAt(timeS), fit.flowAt(timeS));
    }
    return withCurves({.title = Text::tr("Flow-volume"),
                       .x = {Text::tr("Volume"), "L"},
                       .y = {Text::tr("Flow"), "L/s"},
                       .twoToOne = true,
                       .legendAt = Qt::AlignRight | Qt::AlignTop},
                      file, measured, modelled);
}

Figure modelVolumeFigure(const CaseFile& file, const ModelReview& model)
{
    QPolygonF measured;
    if (const Blow* blow = modelledBlow(file, model)) {
        for (std::size_t i = blow->start; i <= blow->expirationEnd; ++i) {
            if (const double timeS = blow->trace.timeOf(i) - blow->timeZeroS;
                timeS > -0.3 && timeS <= blow->values[Index::Fet]) {
                measured << QPointF(timeS, blow->trace.volume[i] - blow->trace.volume[blow->start]);
            }
        }
    }
    QPolygonF modelled;
    for (const double timeS : modelTimes(model.analysis)) {
        modelled << QPointF(timeS - model.analysis.model.timeZeroS, model.analysis.model.volumeAt(timeS));
    }
    return withCurves({Text::tr("Volume-time"), {Text::tr("Time"), "s"}, {Text::tr("Volume"), "L"}}, file, measured,
                      modelled);
}

Figure modelResidualFigure(const CaseFile& file, const ModelReview& model)
{
    QPolygonF residual;
    const FlowModel& fit = model.analysis.model;
    if (const Blow* blow = modelledBlow(file, model)) {
        for (const double timeS : modelTimes(model.analysis)) {
            residual << QPointF(timeS - fit.timeZeroS, volumeResidualL(fit, *blow, timeS - fit.timeZeroS));
        }
    }
    Figure figure =
        withCurves({Text::tr("Residual: model − measured"), {Text::tr("Time"), "s"}, {Text::tr("Volume"), "L"}}, file,
                   residual, {});
    const double reach = std::max({0.1, figure.y.range.high, -figure.y.range.low});
    figure.y.range = {-1.5 * reach, reach}; // With room for the stamp.
    figure.x.range = modelVolumeFigure(file, model).x.range;
    for (Series& series : figure.series) {
        series.name = Text::tr("Residual");
    }
    return figure;
}

} // namespace pulmo
