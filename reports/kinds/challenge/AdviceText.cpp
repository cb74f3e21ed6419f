#include "reports/kinds/challenge/ChallengeText.h"

#include "reports/wording/Coaching.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/QualityText.h"

namespace pulmo {
namespace {

/// The change at the last step that has one.
QString describeLastChange(const ChallengeReview& review)
{
    const std::vector<StepResponse>& steps = review.response.steps;
    if (steps.empty() || !steps.back().change) {
        return {};
    }
    const QString change = formatChallengePercent(steps.back().change);
    // A slip upwards hides a fall, or makes the next step look like one.
    constexpr double unusualRisePercent = 10;
    const double rise = -steps.back().change.value_or(0);
    const bool isRecovery = review.challenge.steps.back().role == StepRole::Recovery;
    if (!review.isByRint() && !isRecovery && reaches(rise, unusualRisePercent)) {
        return Text::tr("FEV1 has risen by %1 %, which is unusual. Check the values before going on.")
            .arg(formatChallengePercent(rise));
    }
    if (steps.back().change <= 0.0) {
        return review.isByRint() ? Text::tr("Rint did not rise.") : Text::tr("FEV1 did not fall.");
    }
    return (review.isByRint() ? Text::tr("Rint has risen by %1 %.") : Text::tr("FEV1 has fallen by %1 %.")).arg(change);
}

AdviceText adviceToMeasure(const ChallengeReview& review)
{
    const std::size_t last = review.challenge.steps.size() - 1;
    const QString name = stepName(review.challenge, last);
    const QString index = nameOf(review.schedule().index);
    const QString cue =
        review.response.steps.back().value ? Text::tr("%1: measure %2 again") : Text::tr("%1: measure %2");
    const QString need = review.isByRint() ? Text::tr("Each step needs five accepted occlusions, or a typed value.")
                                           : Text::tr("Each step needs two acceptable blows, or a typed value.");
    return {cue.arg(name, index), joinPresent({describeLastChange(review), need}, " ")};
}

AdviceText adviceToGive(const ChallengeReview& review)
{
    const QString dose = formatDose(nextDoseOf(review.challenge).value_or(0), review.schedule().agent);
    if (!review.isExercise()) {
        QString detail = describeLastChange(review);
        const std::optional<double>& threshold = review.response.threshold;
        const bool isAfterDose = review.challenge.steps.back().role == StepRole::Dose;
        if (isAfterDose && threshold && review.response.steps.back().change >= 0.75 * *threshold) {
            detail +=
                ' ' +
                Text::tr("That is close to the threshold of %1 %. Consider a smaller dose.").arg(decimal(*threshold));
        }
        return {Text::tr("Next dose: %1").arg(dose), detail};
    }
    if (!review.challenge.hasProvoked()) {
        return {Text::tr("Next: the exercise"), Text::tr("6 to 8 minutes at 80 to 90 % of the maximal heart rate.")};
    }
    const QString response = review.response.hasResponded()
                                 ? Text::tr("The test is positive. Measure on to find the largest fall, but stop and "
                                            "give a bronchodilator if the patient is distressed.")
                                 : QString();
    return {Text::tr("Next: measure at %1").arg(dose), joinPresent({describeLastChange(review), response}, " "),
            review.response.hasResponded()};
}

AdviceText adviceToStop(const ChallengeReview& review)
{
    const DoseResponse& response = review.response;
    QStringList detail{describeLastChange(review)};
    if (response.fallBetweenDoses) {
        detail << Text::tr("It fell by %1 % between two consecutive doses.")
                      .arg(formatChallengePercent(response.fallBetweenDoses));
    }
    detail << Text::tr("Give no more. Give a bronchodilator, stay with the patient and measure the recovery.");
    const std::size_t last = response.steps.size() - 1;
    if (response.steps.back().isResponse && !review.isWellMeasured(last)) {
        detail << Text::tr("If the patient is well enough, first confirm the value with another measurement.");
    }
    const QString cue = response.hasResponded() ? Text::tr("STOP: the airways have narrowed") : Text::tr("Stopped");
    return {cue, joinPresent(detail, " "), true};
}

} // namespace

AdviceText describeAdvice(const ChallengeReview& review)
{
    const bool isMannitol = review.schedule().agent == Agent::Mannitol;
    switch (adviceFor(review)) {
    case Advice::Measure:
        return adviceToMeasure(review);
    case Advice::GiveDiluent:
        return {isMannitol ? Text::tr("Next: the empty capsule") : Text::tr("Next: the diluent"),
                Text::tr("The check before starting comes first.")};
    case Advice::RepeatDiluent:
        return {Text::tr("Repeat the diluent"), describeLastChange(review)};
    case Advice::GiveDose:
        return adviceToGive(review);
    case Advice::Stop:
        return adviceToStop(review);
    case Advice::Recover:
        return {
            Text::tr("The schedule is done"),
            joinPresent({describeLastChange(review), Text::tr("Measure the recovery before the patient leaves.")}, " "),
            review.response.hasResponded()};
    case Advice::RecoverAgain:
        return {Text::tr("Not yet recovered"),
                Text::tr("%1 is not back within 10 % of baseline. Measure again, repeat the bronchodilator, or call "
                         "the physician.")
                    .arg(nameOf(review.schedule().index)),
                true};
    case Advice::End:
        break;
    }
    if (!review.challenge.hasProvoked()) {
        return {Text::tr("Stopped"), Text::tr("Nothing was given. End the challenge.")};
    }
    return {Text::tr("Recovered"),
            Text::tr("%1 is back within 10 % of baseline. End the challenge once the patient feels well.")
                .arg(nameOf(review.schedule().index))};
}

QString describeLastTrial(const Review& review)
{
    const TrialReview& last = review.trials.back();
    if (last.blow && last.quality) {
        return Text::tr("Last blow: FEV1 %1 L, %2.")
            .arg(formatValue(Index::Fev1, last.blow->values[Index::Fev1]),
                 nameOf(last.quality->verdicts.fev1).toLower());
    }
    int tried = 0;
    int accepted = 0;
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        if (occlusion.trial + 1 == review.trials.size()) {
            ++tried;
            accepted += occlusion.isAccepted() ? 1 : 0;
        }
    }
    return Text::tr("Occlusions accepted in the last run: %1 of %2.").arg(accepted).arg(tried);
}

QString adviceOnLastTrial(const Review& review)
{
    const std::size_t last = review.trials.size() - 1;
    QStringList advice;
    if (const std::optional<TrialQuality>& quality = review.trials[last].quality;
        quality && quality->verdicts.fev1 != Verdict::Acceptable) {
        advice << describeTrial(review, last) + '.' << adviceOn(review, last);
    }
    for (const OcclusionReview& occlusion : review.interrupter.occlusions) {
        if (occlusion.trial == last && !occlusion.isAccepted()) {
            advice << describeVerdict(occlusion) + '.';
        }
    }
    advice.removeDuplicates();
    return advice.mid(0, 3).join(' ');
}

} // namespace pulmo
