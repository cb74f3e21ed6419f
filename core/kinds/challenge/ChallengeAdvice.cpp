#include "core/kinds/challenge/ChallengeAdvice.h"

#include "core/records/notices/Notice.h"

#include <cmath>

namespace pulmo {
namespace {

constexpr double repeatDiluentPercent = 10;

Advice adviceInRecovery(const DoseResponse& response)
{
    if (!response.isRecovered) {
        return Advice::Measure;
    }
    return *response.isRecovered ? Advice::End : Advice::RecoverAgain;
}

/// After exercise nothing more is given, so measuring goes on to find the largest fall.
bool callsForStop(const ChallengeReview& review)
{
    return review.challenge.isStopped || (review.response.hasResponded() && !review.isExercise());
}

bool shouldRepeatDiluent(const ChallengeReview& review)
{
    const Challenge& challenge = review.challenge;
    const bool isAfterFirst =
        challenge.steps.back().role == StepRole::Diluent && challenge.count(StepRole::Diluent) == 1;
    return isAfterFirst && !review.isByRint() &&
           reaches(review.response.diluentChange.value_or(0), repeatDiluentPercent);
}

QStringList objectionsToFev1(const ChallengeReview& review, const Test& test, double fev1)
{
    constexpr double leastAdultL = 1.5;
    const int leastPercent = review.schedule().agent == Agent::Mannitol ? 70 : 60;
    QStringList objections;
    if (!review.baselinePercent) {
        objections << notice("challenge-no-prediction");
    } else if (!reaches(*review.baselinePercent, leastPercent)) {
        objections << notice("challenge-low-percent", std::floor(*review.baselinePercent), leastPercent);
    }
    if (test.ageYears.value_or(18) >= 18 && fev1 < leastAdultL) {
        objections << notice("challenge-low-volume");
    }
    if (test.ageYears.value_or(5) < 5) {
        objections << notice("challenge-too-young");
    }
    const StepEvidence& baseline = review.evidence.front();
    if (baseline.source == StepEvidence::Source::Recorded && !baseline.isRepeatable) {
        objections << notice("challenge-not-repeatable");
    }
    return objections;
}

Countdown countdownAfterDose(const ChallengeReview& review, int sinceS)
{
    const ChallengeSchedule& schedule = review.schedule();
    const int givingS = review.challenge.steps.back().givingS.value_or(schedule.givingS);
    if (sinceS < givingS) {
        return {Countdown::Until::GivingEnds, givingS - sinceS};
    }
    int dueS = 0;
    if (review.isExercise()) {
        dueS = qRound(60 * review.challenge.steps.back().dose.value_or(0));
    } else if (!schedule.measureAtS.empty()) {
        const auto done = static_cast<std::size_t>(review.evidence.back().tried);
        dueS = schedule.measureAtS[std::min(done, schedule.measureAtS.size() - 1)];
    }
    return {Countdown::Until::Measurement, givingS + dueS - sinceS};
}

} // namespace

Advice adviceFor(const ChallengeReview& review)
{
    const Challenge& challenge = review.challenge;
    if (challenge.steps.empty()) {
        return Advice::End;
    }
    const std::size_t last = challenge.steps.size() - 1;
    const StepRole role = challenge.steps.back().role;
    if (role == StepRole::Recovery) {
        return adviceInRecovery(review.response);
    }
    if (callsForStop(review)) {
        return challenge.hasProvoked() ? Advice::Stop : Advice::End;
    }
    if (!review.isWellMeasured(last)) {
        return Advice::Measure;
    }
    if (role == StepRole::Baseline && review.schedule().hasDiluent) {
        return Advice::GiveDiluent;
    }
    if (shouldRepeatDiluent(review)) {
        return Advice::RepeatDiluent;
    }
    return nextDoseOf(challenge) ? Advice::GiveDose : Advice::Recover;
}

std::optional<double> nextDoseOf(const Challenge& challenge)
{
    const ChallengeSchedule& schedule = challenge.schedule;
    std::optional<double> given;
    for (const ChallengeStep& step : challenge.steps) {
        if (step.dose) {
            given = schedule.isCumulative() ? given.value_or(0) + *step.dose : *step.dose;
        }
    }
    double planned = 0;
    for (const double dose : schedule.doses) {
        planned = schedule.isCumulative() ? planned + dose : dose;
        if (!given || !reaches(*given, planned)) {
            // After a departure from the schedule, a cumulative one is made up and never overshot.
            const double missing = planned - given.value_or(0);
            return schedule.isCumulative() && !reaches(missing, dose) ? missing : dose;
        }
    }
    return std::nullopt;
}

bool acceptsDoses(const ChallengeReview& review)
{
    const Challenge& challenge = review.challenge;
    return review.isUnfinished && !challenge.isStopped && challenge.count(StepRole::Recovery) == 0;
}

bool lacksRecovery(const ChallengeReview& review)
{
    return review.challenge.hasProvoked() && review.response.isRecovered != true;
}

QStringList objectionsToStart(const ChallengeReview& review, const Test& test)
{
    const std::optional<double>& baseline = review.response.baseline;
    return baseline && !review.isByRint() ? objectionsToFev1(review, test, *baseline) : QStringList();
}

QStringList objectionsToStep(const ChallengeReview& review, std::optional<double> dose)
{
    const Advice advice = adviceFor(review);
    QStringList objections;
    if (advice == Advice::Stop) {
        objections << notice("challenge-has-responded");
    }
    if (review.isExercise()) {
        return objections;
    }
    if (!review.response.steps.empty() && !review.response.steps.back().value) {
        objections << notice("challenge-not-measured");
    }
    if (!dose) {
        return objections;
    }
    if (review.schedule().hasDiluent && !review.challenge.hasProvoked()) {
        objections << notice("challenge-no-diluent");
    }
    if (advice == Advice::RepeatDiluent) {
        objections << notice("challenge-repeat-diluent");
    }
    if (!reaches(nextDoseOf(review.challenge).value_or(0), *dose)) {
        objections << notice("challenge-above-schedule");
    }
    return objections;
}

std::optional<Countdown> countdownOf(const ChallengeReview& review, const QDateTime& now)
{
    if (!review.isUnfinished || adviceFor(review) != Advice::Measure) {
        return std::nullopt;
    }
    const ChallengeStep& step = review.challenge.steps.back();
    if (step.role == StepRole::Baseline || !step.at.time.isValid()) {
        return std::nullopt;
    }
    const auto sinceS = static_cast<int>(QDateTime(step.at.date, step.at.time).secsTo(now));
    if (step.role != StepRole::Recovery) {
        return countdownAfterDose(review, sinceS);
    }
    if (const std::optional<int>& waitMinutes = step.bronchodilator.waitMinutes) {
        return Countdown{Countdown::Until::DrugActs, 60 * *waitMinutes - sinceS};
    }
    return std::nullopt;
}

} // namespace pulmo
