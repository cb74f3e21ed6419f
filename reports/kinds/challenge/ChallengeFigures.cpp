#include "reports/kinds/challenge/ChallengeViews.h"

#include "core/kinds/challenge/ChallengeKind.h"
#include "reports/figures/SpirometryFigures.h"
#include "reports/kinds/challenge/ChallengeText.h"
#include "reports/wording/Names.h"

#include <cmath>

namespace pulmo {
namespace {

Axis stepAxisOf(const ChallengeReview& review)
{
    const ChallengeSchedule& schedule = review.schedule();
    const auto count = static_cast<double>(review.challenge.steps.size());
    Axis axis{Text::tr("Test step"), doseUnitOf(schedule.agent), {0.5, std::max(count, 3.0) + 0.5}};
    if (review.isExercise()) {
        axis.quantity = Text::tr("Time after exercise");
    } else if (schedule.isCumulative()) {
        axis.quantity = Text::tr("Cumulative dose");
    } else if (schedule.agent != Agent::Unknown) {
        axis.quantity = schedule.agent == Agent::Methacholine ? Text::tr("Dose") : Text::tr("Concentration");
    }
    for (std::size_t i = 0; i < review.challenge.steps.size(); ++i) {
        switch (review.challenge.steps[i].role) {
        case StepRole::Baseline:
            axis.categories << Text::tr("Before");
            break;
        case StepRole::Diluent:
            axis.categories << "0";
            break;
        case StepRole::Recovery:
            axis.categories << Text::tr("After");
            break;
        case StepRole::Dose:
            const std::optional<double>& dose = review.response.steps[i].dose;
            axis.categories << (dose ? formatDose(*dose, Agent::Unknown) : stepName(review.challenge, i));
        }
    }
    return axis;
}

/// Where the line crosses `level` on its way to the first dose that reaches the threshold.
std::optional<double> crossingPlace(const ChallengeReview& review, const QPolygonF& line, double level)
{
    for (qsizetype i = 1; i < line.size(); ++i) {
        const auto step = static_cast<std::size_t>(line[i].x()) - 1;
        const bool isDose = review.challenge.steps[step].role == StepRole::Dose;
        if (isDose && reaches(line[i].y() / level, 1)) {
            const QPointF rise = line[i] - line[i - 1];
            return line[i - 1].x() + rise.x() * (level - line[i - 1].y()) / rise.y();
        }
    }
    return std::nullopt;
}

void addThreshold(Figure& figure, const ChallengeReview& review, const QPolygonF& line, double threshold)
{
    const double level = review.isByRint() ? threshold : -threshold;
    const QString name = Text::tr("Threshold, %1 %").arg(decimal(threshold));
    figure.series.push_back({name, Role::Limit, {{figure.x.range.low, level}, {figure.x.range.high, level}}, name});
    const std::optional<double>& dose = review.response.provocativeDose;
    const std::optional<double> place = dose ? crossingPlace(review, line, level) : std::nullopt;
    if (dose && place && !review.isUnfinished) {
        const QString label =
            provocativeDoseParameter(review.schedule())->name() + ' ' + formatDose(*dose, review.schedule().agent, 3);
        figure.points.push_back(
            {label, {*place, level}, 3, Qt::AlignLeft | (level < 0 ? Qt::AlignBottom : Qt::AlignTop)});
    }
}

/// As the figure of a spirometry draws it.
QPolygonF loopOfTrial(const Review& review, std::size_t trial)
{
    CaseFile alone;
    alone.review.test.trials.resize(1);
    alone.review.trials = {review.trials[trial]};
    const Figure figure = flowVolumeFigure(alone);
    return figure.series.empty() ? QPolygonF() : figure.series.front().points;
}

} // namespace

Figure doseResponseFigure(const CaseFile& file)
{
    const ChallengeReview review = challengeReviewOf(file.review);
    const DoseResponse& response = review.response;
    const QString index = nameOf(review.schedule().index);
    Figure figure{review.isExercise() ? Text::tr("Response to exercise") : Text::tr("Dose-response"),
                  stepAxisOf(review),
                  {Text::tr("Change of %1").arg(index), "%"}};
    figure.mark = simulationMark(file.isSimulated());
    QPolygonF line;
    QPolygonF recovery;
    for (std::size_t i = 0; i < response.steps.size(); ++i) {
        if (const std::optional<double>& value = response.steps[i].value; value && response.reference) {
            const QPointF point(static_cast<double>(i + 1), 100 * (*value / *response.reference - 1));
            (review.challenge.steps[i].role == StepRole::Recovery ? recovery : line) << point;
        }
    }
    if (line.isEmpty()) {
        figure.message = Text::tr("Nothing has been measured yet.");
        return figure;
    }
    if (response.threshold) {
        addThreshold(figure, review, line, *response.threshold);
    }
    if (!recovery.isEmpty()) {
        figure.series.push_back(
            {Text::tr("Recovery"), Role::PostBest, QPolygonF{line.last()} + recovery, Text::tr("Recovery")});
        figure.series.push_back({.name = Text::tr("Recovery"),
                                 .role = Role::Compared,
                                 .points = recovery,
                                 .variant = 1,
                                 .isScatter = true});
    }
    figure.series.push_back({index, Role::PreBest, line});
    figure.series.push_back({.name = index, .points = line, .isScatter = true});
    const QRectF extent = extentOf(figure);
    figure.y.range = {std::min(extent.top(), 0.0) - 7, std::max(extent.bottom(), 0.0) + 5};
    figure.legendAt = Qt::AlignLeft | (review.isByRint() ? Qt::AlignTop : Qt::AlignBottom);
    if (review.isByRint()) {
        figure.y.range.high += 0.25 * extent.height();
    } else {
        figure.y.range.low -= 0.15 * extent.height();
    }
    return figure;
}

Figure challengeLoopFigure(const CaseFile& file, std::optional<std::size_t> selected)
{
    const ChallengeReview review = challengeReviewOf(file.review);
    Figure figure{Text::tr("Flow-volume"), {Text::tr("Volume"), "L"}, {Text::tr("Flow"), "L/s"}, true};
    const std::vector<ChallengeStep>& steps = review.challenge.steps;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const bool isWorst =
            steps[i].role == StepRole::Dose && review.response.steps[i].change == review.response.largestChange;
        const bool isLastRecovery = steps[i].role == StepRole::Recovery && i + 1 == steps.size();
        const std::optional<std::size_t>& trial = review.evidence[i].bestTrial;
        if (!trial || !(i == 0 || isWorst || isLastRecovery)) {
            continue;
        }
        const QString name = isWorst ? Text::tr("Lowest") : stepName(review.challenge, i);
        Series series{name, Role::Compared, loopOfTrial(file.review, *trial), name};
        series.variant = (isWorst ? 3 : 0) + (isLastRecovery ? 1 : 0);
        figure.series.push_back(std::move(series));
    }
    if (selected && file.review.trials.at(*selected).blow) {
        const QString name = Text::tr("Last blow");
        figure.series.push_back({name, Role::Selected, loopOfTrial(file.review, *selected), name});
    }
    figure.mark = simulationMark(file.isSimulated());
    figure.legendAt = Qt::AlignRight | Qt::AlignTop;
    if (figure.series.empty()) {
        const double fvcL = file.review.predictions[Index::Fvc].norm.value_or(Norm{4}).predicted;
        figure.x.range = {-0.1, 1.15 * fvcL};
        figure.y.range = {-1.3 * fvcL, 2.2 * fvcL};
        return figure;
    }
    const QRectF extent = extentOf(figure);
    figure.x.range = {std::min(extent.left(), 0.0) - 0.1, 1.1 * extent.right()};
    figure.y.range = {std::min(1.06 * extent.top(), -0.3), 1.1 * extent.bottom()};
    return figure;
}

} // namespace pulmo
