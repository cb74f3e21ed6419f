#include "reports/kinds/challenge/ChallengeViews.h"

#include "core/kinds/challenge/ChallengeKind.h"
#include "core/records/Json.h"
#include "core/records/notices/Notice.h"
#include "reports/kinds/challenge/ChallengeText.h"
#include "reports/wording/Names.h"

#include <QJsonArray>

namespace pulmo {
namespace {

QString describeEvidence(const ChallengeReview& review, std::size_t step)
{
    const StepEvidence& evidence = review.evidence[step];
    if (evidence.source == StepEvidence::Source::Typed) {
        return Text::tr("typed");
    }
    if (evidence.source == StepEvidence::Source::Reported) {
        return Text::tr("as reported");
    }
    return evidence.tried > 0 ? Text::tr("%1 of %2").arg(evidence.accepted).arg(evidence.tried) : QString();
}

QString describeGiven(const ChallengeReview& review, std::size_t position)
{
    const ChallengeStep& step = review.challenge.steps[position];
    if (step.dose) {
        return formatDose(*step.dose, review.schedule().agent);
    }
    return step.role == StepRole::Dose ? "?" : joinPresent({step.bronchodilator.drug, step.bronchodilator.dose}, " ");
}

QJsonObject stepJson(const ChallengeReview& review, std::size_t position)
{
    const ChallengeStep& step = review.challenge.steps[position];
    const StepResponse& response = review.response.steps[position];
    const bool isByRint = review.isByRint();
    return {{"step", keyText(step.role)},
            {"at", textOrNull(step.at.toIso())},
            {"dose", toJson(response.dose)},
            {"dose_given", toJson(step.dose)},
            {isByRint ? "rint" : "fev1_l", toJson(response.value)},
            {isByRint ? "rise" : "fall", toJson(response.change)},
            {"tried", review.evidence[position].tried},
            {"accepted", review.evidence[position].accepted},
            {"typed", review.evidence[position].source == StepEvidence::Source::Typed},
            {"bronchodilator", textOrNull(joinPresent({step.bronchodilator.drug, step.bronchodilator.dose}, " "))},
            {"against_advice", textOrNull(inWords(step.againstAdvice))}};
}

} // namespace

TextTable challengeTable(const ChallengeReview& review)
{
    using Tone = TextTable::Tone;
    const ChallengeSchedule& schedule = review.schedule();
    const std::vector<ChallengeStep>& steps = review.challenge.steps;
    const bool hasTimes = std::ranges::any_of(steps, [](const ChallengeStep& step) { return step.at.time.isValid(); });
    const bool hasTries = std::ranges::any_of(review.evidence, [](const StepEvidence& evidence) {
        return evidence.tried > 0 || evidence.source == StepEvidence::Source::Typed;
    });
    TextTable table;
    table.rows.resize(steps.size());
    const auto addColumn = [&](const TextTable::Column& column, const std::function<QString(std::size_t)>& textOf) {
        table.columns.push_back(column);
        for (std::size_t i = 0; i < steps.size(); ++i) {
            const bool isOnlyName = table.rows[i].empty();
            const bool isFlagged = review.response.steps[i].isResponse && !isOnlyName;
            table.rows[i].push_back({textOf(i), isFlagged ? Tone::Flagged : Tone::Plain});
        }
    };
    addColumn({Text::tr("Test step"), false}, [&](std::size_t i) { return stepName(review.challenge, i); });
    if (hasTimes && !review.isExercise()) {
        addColumn({Text::tr("Time")}, [&](std::size_t i) { return steps[i].at.time.toString("HH:mm"); });
    }
    addColumn({review.isExercise() ? Text::tr("Time") : Text::tr("Dose")},
              [&](std::size_t i) { return describeGiven(review, i); });
    if (schedule.isCumulative()) {
        addColumn({Text::tr("Cumulative")}, [&](std::size_t i) {
            const std::optional<double>& dose = review.response.steps[i].dose;
            return dose ? formatDose(*dose, schedule.agent) : QString();
        });
    }
    addColumn({QString("%1 (%2)").arg(nameOf(schedule.index), unitName(schedule.index))},
              [&](std::size_t i) { return formatNumber(review.response.steps[i].value, 2); });
    addColumn({review.isByRint() ? Text::tr("Rise (%)") : Text::tr("Fall (%)")}, [&](std::size_t i) {
        const StepResponse& step = review.response.steps[i];
        const QString mark = step.isResponse ? "* " : "";
        return steps[i].role == StepRole::Baseline ? QString() : mark + formatChallengePercent(step.change);
    });
    if (hasTries) {
        addColumn({review.isByRint() ? Text::tr("Good occlusions") : Text::tr("Good blows")},
                  [&](std::size_t i) { return describeEvidence(review, i); });
    }
    return table;
}

QJsonObject challengeJson(const ChallengeReview& review)
{
    const ChallengeSchedule& schedule = review.schedule();
    const DoseResponse& response = review.response;
    QJsonArray steps;
    for (std::size_t i = 0; i < response.steps.size(); ++i) {
        steps.append(stepJson(review, i));
    }
    // Until it has ended, a further blow can still change these.
    const DoseResponse result = review.isUnfinished ? DoseResponse() : response;
    return {{"agent", keyText(schedule.agent)},
            {"index", keyText(schedule.index)},
            {"finished", !review.isUnfinished},
            {"outcome", keyText(result.outcome)},
            {"positive", toJson(result.isPositive())},
            {"provocative_dose", toJson(result.provocativeDose)},
            {"provocative_dose_below", toJson(result.belowDose)},
            {"provocative_dose_above", toJson(result.aboveDose)},
            {"dose_unit", textOrNull(doseUnitOf(schedule.agent))},
            {"cumulative", schedule.isCumulative()},
            {"threshold", toJson(response.threshold)},
            {review.isByRint() ? "largest_rise" : "largest_fall", toJson(response.largestChange)},
            {"fall_between_doses", toJson(response.fallBetweenDoses)},
            {"response_dose_ratio", toJson(result.responseDoseRatio)},
            {"responsiveness", toJson(result.responsiveness)},
            {"recovered", toJson(response.isRecovered)},
            {"steps", steps},
            {"interpretation", QJsonArray::fromStringList(challengeVerdicts(review))}};
}

} // namespace pulmo
