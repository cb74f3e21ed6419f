#include "core/clinic/challenge/ChallengeMerge.h"

#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

/// Where each of the steps of `part` stands in `whole`. Missing unless all are there, in their order.
std::optional<std::vector<std::size_t>> placesOfSteps(const Challenge& part, const Challenge& whole)
{
    std::vector<std::size_t> places;
    auto next = whole.steps.begin();
    for (const ChallengeStep& step : part.steps) {
        next = std::find_if(next, whole.steps.end(),
                            [&](const ChallengeStep& other) { return other.role == step.role && other.at == step.at; });
        if (next == whole.steps.end()) {
            return std::nullopt;
        }
        places.push_back(static_cast<std::size_t>(next++ - whole.steps.begin()));
    }
    return places;
}

} // namespace

ProtocolMerge mergeProtocol(Test& stored, const Test& incoming)
{
    if (incoming.protocol.isEmpty()) {
        return {};
    }
    const Challenge held = challengeOf(stored);
    Challenge merged = challengeOf(incoming);
    const std::optional<std::vector<std::size_t>> places = placesOfSteps(held, merged);
    if (!places) {
        return {.caution = notice("challenge-steps-kept"), .takesTrials = false};
    }
    const bool namesDoses = merged.schedule.agent != Agent::Unknown;
    if (!namesDoses) {
        merged.schedule = held.schedule;
    }
    ProtocolMerge result;
    for (std::size_t i = 0; i < held.steps.size(); ++i) {
        const ChallengeStep& old = held.steps[i];
        ChallengeStep& step = merged.steps[(*places)[i]];
        step.typed = old.typed;
        if (!namesDoses) {
            step.dose = old.dose;
        }
        if (!step.reported) {
            step.reported = old.reported;
        } else if (step.reported != old.reported) {
            result.changes << notice("challenge-reported", (*places)[i] + 1,
                                     old.reported ? noticeNumber(*old.reported) : notice("none"), *step.reported);
        }
    }
    for (Trial& trial : stored.trials) {
        trial.step = static_cast<int>(places->at(static_cast<std::size_t>(trial.step.value_or(0))));
    }
    if (merged.steps.size() > held.steps.size()) {
        result.changes << notice("challenge-steps-added");
    }
    if (spellDoses(merged) != spellDoses(held)) {
        result.changes << notice("challenge-doses-set", spellDoses(held), spellDoses(merged));
    }
    setChallenge(stored, merged);
    return result;
}

std::vector<double> dosesGivenIn(const Challenge& challenge)
{
    std::vector<double> doses;
    for (const ChallengeStep& step : challenge.steps) {
        if (step.dose) {
            doses.push_back(*step.dose);
        }
    }
    return doses;
}

QString spellDoses(const Challenge& challenge)
{
    QStringList doses;
    for (const double dose : dosesGivenIn(challenge)) {
        doses << noticeNumber(dose);
    }
    const ChallengeSchedule& schedule = challenge.schedule;
    const QString list = doses.join(schedule.isCumulative() ? " + " : "; ");
    return doses.isEmpty() ? notice("none")
                           : joinPresent({keyText(schedule.agent), list, doseUnitOf(schedule.agent)}, " ");
}

} // namespace pulmo
