#include "reports/figures/SpirometryFigures.h"

#include "core/records/Error.h"
#include "reports/figures/PredictedBand.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

#include <cmath>
#include <functional>

namespace pulmo {
namespace {

Role roleOf(const TrialReview& trial, Stage stage)
{
    if (trial.quality && trial.quality->verdicts == Verdicts()) {
        return Role::Unusable;
    }
    if (stage == Stage::Pre) {
        return trial.isBest ? Role::PreBest : Role::PreOther;
    }
    return trial.isBest ? Role::PostBest : Role::PostOther;
}

QString legendOf(Role role, bool hasPost)
{
    switch (role) {
    case Role::PreBest:
        return hasPost ? Text::tr("Pre, best") : Text::tr("Best trial");
    case Role::PostBest:
        return Text::tr("Post, best");
    case Role::Unusable:
        return Text::tr("Not usable");
    default:
        return Text::tr("Other trials");
    }
}

/// The best trials come last, so that they are drawn on top.
void addTrials(Figure& figure, const CaseFile& file, const CurveChoice& choice,
               const std::function<QPolygonF(const Blow&)>& pointsOf)
{
    const Review& review = file.review;
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        const TrialReview& trial = review.trials[i];
        const Stage stage = review.test.trials[i].stage;
        const std::optional<StageReview>& part = review.stages[stage];
        // With no best trial, the poor ones are all that there is to show.
        const bool hasBest = part && part->graded && part->graded->bestTrial;
        const Role role = roleOf(trial, stage);
        const bool wanted = choice.allTrials && (choice.unusable || role != Role::Unusable);
        const QString name = Text::tr("Trial %1").arg(trialName(review, i));
        if (trial.blow && choice.selected == i) {
            figure.series.push_back({name, Role::Selected, pointsOf(*trial.blow), name});
        } else if (trial.blow && (wanted || trial.isBest || !hasBest)) {
            figure.series.push_back(
                {name, role, pointsOf(*trial.blow), legendOf(role, review.stages.post.has_value())});
        }
    }
    for (std::size_t i = 0; choice.earlier != nullptr && i < choice.earlier->trials.size(); ++i) {
        const TrialReview& trial = choice.earlier->trials[i];
        if (trial.isBest && trial.blow && choice.earlier->test.trials[i].stage == choice.earlier->firstStage()) {
            const QString day = formatDate(choice.earlier->test.takenAt.date);
            figure.series.push_back({day, Role::Compared, pointsOf(*trial.blow), day, 2});
        }
    }
    const auto height = [](Role role) {
        return role == Role::Selected ? 2 : role == Role::PreBest || role == Role::PostBest;
    };
    std::stable_sort(figure.series.begin(), figure.series.end(),
                     [&](const Series& one, const Series& other) { return height(one.role) < height(other.role); });
    figure.mark = simulationMark(file.isSimulated());
    if (figure.series.empty()) {
        figure.message = Text::tr("This test has no forced curves.");
    }
}

/// Samples at about 100 Hz, always with the peak among them.
template <typename PointAt>
QPolygonF sampled(const Blow& blow, std::size_t from, std::size_t to, PointAt pointAt)
{
    const auto stride = std::max<std::size_t>(1, static_cast<std::size_t>(0.01 / blow.trace.intervalS));
    QPolygonF points;
    for (std::size_t i = from; i <= to; ++i) {
        if ((i - from) % stride == 0 || i == to || blow.trace.flow[i] == blow.values[Index::Pef]) {
            points << pointAt(i, blow.trace.volume[i] - blow.trace.volume[blow.start]);
        }
    }
    return points;
}

void addBand(Figure& figure, const QPolygonF& band)
{
    if (!band.isEmpty() && !figure.series.empty()) {
        figure.band = band;
        figure.bandLegend = Text::tr("Predicted range");
    }
}

} // namespace

Figure flowVolumeFigure(const CaseFile& file, const CurveChoice& choice)
{
    Figure figure{Text::tr("Flow-volume"), {Text::tr("Volume"), "L"}, {Text::tr("Flow"), "L/s"}, true};
    addTrials(figure, file, choice, [](const Blow& blow) {
        return sampled(blow, blow.start, blow.loopEnd,
                       [&](std::size_t i, double outL) { return QPointF(outL, blow.trace.flow[i]); });
    });
    addBand(figure, flowVolumeBand(file.review.predictions));
    // Beside the loop the upper corner is free. The volume-time curve has the same lines, and no legend.
    figure.legendAt = Qt::AlignRight | Qt::AlignTop;
    const QRectF extent = extentOf(figure);
    figure.x.range = {std::min(extent.left(), 0.0) - 0.02 * extent.width(), std::max(extent.right() * 1.05, 1.0)};
    figure.y.range = {std::min(extent.top() * 1.06, -0.04 * extent.bottom()), std::max(extent.bottom() * 1.08, 2.0)};
    return figure;
}

Figure volumeTimeFigure(const CaseFile& file, const CurveChoice& choice)
{
    Figure figure{Text::tr("Volume-time"), {Text::tr("Time"), "s"}, {Text::tr("Volume"), "L"}};
    addTrials(figure, file, choice, [](const Blow& blow) {
        // The standard shows the second before time zero, where a hesitant start is seen.
        const auto from = static_cast<std::size_t>(std::max(0.0, blow.timeZeroS - 1) / blow.trace.intervalS);
        const double lastS = blow.timeZeroS + blow.values[Index::Fet].value() + 3;
        const auto last = static_cast<std::size_t>(lastS / blow.trace.intervalS);
        return sampled(
            blow, from, std::min(last, blow.extraBreathS ? blow.trace.last() : blow.expirationEnd),
            [&](std::size_t i, double outL) { return QPointF(blow.trace.timeOf(i) - blow.timeZeroS, outL); });
    });
    const double endS = std::max(6.0, std::ceil(extentOf(figure).right()));
    addBand(figure, volumeTimeBand(file.review.predictions, endS));
    figure.x.range = {-1, endS};
    figure.y.range = {0, std::max(extentOf(figure).bottom() * 1.08, 1.0)};
    return figure;
}

Figure mvvFigure(const CaseFile& file, const CurveChoice& choice)
{
    const Review& review = file.review;
    Figure figure{Text::tr("Maximal voluntary ventilation"), {Text::tr("Time"), "s"}, {Text::tr("Volume in"), "L"}};
    const bool isMvvSelected = choice.selected && review.trials.at(*choice.selected).mvv;
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        const TrialReview& trial = review.trials[i];
        if (!trial.mvv || !(isMvvSelected ? choice.selected == i : trial.isBest)) {
            continue;
        }
        // Time counts from the first breath that gives the value.
        const Trace& trace = trial.mvv->trace;
        const Range counted = trial.mvv->countedS;
        Series series{Text::tr("Trial %1").arg(trialName(review, i)),
                      review.test.trials[i].stage == Stage::Pre ? Role::PreBest : Role::PostBest};
        for (int step = -150; 0.02 * step < counted.high - counted.low + 2; ++step) {
            const double atS = counted.low + 0.02 * step;
            if (Range{0, trace.timeOf(trace.last())}.contains(atS)) {
                series.points << QPointF(0.02 * step, trace.volumeAt(counted.low) - trace.volumeAt(atS));
            }
        }
        figure.shades = {{{0, counted.high - counted.low}, Text::tr("Breaths counted")}};
        series.legend = series.name;
        figure.series.push_back(std::move(series));
    }
    const QRectF extent = extentOf(figure);
    figure.x.range = {extent.left(), std::max(extent.right(), 1.0)};
    figure.y.range = {extent.top() - 0.1, extent.bottom() + 0.4 * extent.height() + 0.1};
    figure.legendAt = Qt::AlignRight | Qt::AlignTop;
    figure.mark = simulationMark(file.isSimulated());
    return figure;
}

Figure spirogramFigure(const CaseFile& file, const CurveChoice& choice)
{
    const Review& review = file.review;
    const bool hasSlow =
        std::ranges::any_of(review.trials, [](const TrialReview& trial) { return trial.slow.has_value(); });
    const bool hasMvv =
        std::ranges::any_of(review.trials, [](const TrialReview& trial) { return trial.mvv.has_value(); });
    if ((hasMvv && !hasSlow) || (choice.selected && review.trials.at(*choice.selected).mvv)) {
        return mvvFigure(file, choice);
    }
    return slowFigure(file, choice);
}

Figure slowFigure(const CaseFile& file, const CurveChoice& choice)
{
    const Review& review = file.review;
    Figure figure{Text::tr("Slow manoeuvre"), {Text::tr("Time"), "s"}, {Text::tr("Volume in"), "L"}};
    const bool isSlowSelected = choice.selected && review.trials.at(*choice.selected).slow;
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        const TrialReview& trial = review.trials[i];
        if (!trial.slow || !(isSlowSelected ? choice.selected == i : trial.isBest)) {
            continue;
        }
        // Lungs fill upwards from empty, as a spirogram is always drawn.
        const Trace& trace = trial.slow->trace;
        const double emptyL = trace.volume[trial.slow->full] + trial.slow->values[Index::Vc].value_or(0);
        Series series{Text::tr("Trial %1").arg(trialName(review, i)),
                      review.test.trials[i].stage == Stage::Pre ? Role::PreBest : Role::PostBest};
        for (std::size_t at = 0; at <= trace.last();
             at += static_cast<std::size_t>(std::max(1.0, 0.04 / trace.intervalS))) {
            series.points << QPointF(trace.timeOf(at), emptyL - trace.volume[at]);
        }
        series.legend = series.name;
        figure.series.push_back(std::move(series));
    }
    const QRectF extent = extentOf(figure);
    figure.x.range = {0, std::max(extent.right(), 1.0)};
    figure.y.range = {std::min(extent.top(), 0.0) - 0.1, std::max(extent.bottom() * 1.08, 1.0)};
    figure.legendAt = Qt::AlignLeft | Qt::AlignTop;
    figure.mark = simulationMark(file.isSimulated());
    return figure;
}

} // namespace pulmo
