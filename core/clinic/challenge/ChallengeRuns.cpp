#include "core/clinic/challenge/ChallengeRuns.h"

#include "core/clinic/Validation.h"
#include "core/clinic/challenge/ChallengeMerge.h"
#include "core/clinic/lab/Doses.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/kinds/DoseInterval.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

ChallengeStep& stepAt(Challenge& challenge, int step)
{
    if (step < 0 || step >= std::ssize(challenge.steps)) {
        throw Error(Text::tr("The challenge has no such step."));
    }
    return challenge.steps[static_cast<std::size_t>(step)];
}

ChallengeStep& appendStep(Challenge& challenge, StepRole role)
{
    if (std::ssize(challenge.steps) >= mostChallengeSteps) {
        throw Error(Text::tr("A challenge has at most %1 steps.").arg(mostChallengeSteps));
    }
    ChallengeStep& step = challenge.steps.emplace_back();
    step.role = role;
    step.at = Timestamp::now();
    return step;
}

bool hadBronchodilatorThatDay(const Grant& grant, const Test& test)
{
    const auto relaxes = [&](const StoredEntry& entry) {
        const Test& other = entry.test;
        if (other.withdrawn || other.simulated != test.simulated || other.takenAt.date != test.takenAt.date) {
            return false;
        }
        const auto hasDrug = [](const ChallengeStep& step) { return step.bronchodilator != Bronchodilator(); };
        const bool hasPost = entry.summary && !entry.summary->stages.post.best.empty();
        return hasPost || other.bronchodilator != Bronchodilator() ||
               std::ranges::any_of(challengeOf(other).steps, hasDrug);
    };
    return std::ranges::any_of(grant.archive().tests().around(test.patientId, test.takenAt.date), relaxes);
}

QStringList objectionsToGiving(const Grant& grant, const Test& test, const ChallengeReview& review,
                               const Giving& giving)
{
    QStringList objections;
    if (!review.challenge.hasProvoked()) {
        objections = objectionsToStart(review, test);
        if (hadBronchodilatorThatDay(grant, test)) {
            objections << notice("challenge-after-bronchodilator");
        }
        if (giving.confirmed != allPrecautions()) {
            objections << notice("challenge-not-confirmed");
        }
    }
    constexpr int longestPauseS = 3600;
    const Timestamp& last = review.challenge.steps.back().at;
    if (QDateTime(last.date, last.time).secsTo(QDateTime::currentDateTime()) > longestPauseS) {
        objections << notice("challenge-interrupted");
    }
    return objections + objectionsToStep(review, giving.dose);
}

void requireGivable(const ChallengeReview& review, const Giving& giving)
{
    const Challenge& challenge = review.challenge;
    if (!acceptsDoses(review)) {
        throw Error(Text::tr("The challenge has been stopped, so nothing more can be given."));
    }
    if (!review.response.baseline) {
        throw Error(Text::tr("Measure the baseline first."));
    }
    if (giving.dose) {
        std::vector<double> doses = dosesGivenIn(challenge);
        doses.push_back(*giving.dose);
        validateDoses(challenge.schedule, doses);
    } else if (review.isExercise() || challenge.count(StepRole::Dose) > 0) {
        throw Error(Text::tr("The control step can only come before the first dose of an inhaled agent."));
    }
}

} // namespace

Test ChallengeRuns::change(const TestRef& ref, const Edit& edit)
{
    Transaction transaction = m_access.write();
    auto [grant, test] = loadToChange(m_access, ref, Right::RunTests);
    if (test.kind != TestKind::Challenge || test.protocol.isEmpty()) {
        throw Error(Text::tr("This test is not a challenge with steps."));
    }
    if (test.withdrawn) {
        throw Error(Text::tr("This challenge has been withdrawn."));
    }
    ChallengeReview whole = challengeReviewOf(review(test));
    if (const QString what = edit(grant, test, whole); !what.isEmpty()) {
        setChallenge(test, whole.challenge);
        storeTest(grant, test, what, "challenge");
    }
    transaction.commit();
    return test;
}

Test ChallengeRuns::changeUnfinished(const TestRef& ref, const Edit& edit)
{
    return change(ref, [&](const Grant& grant, Test& test, ChallengeReview& whole) {
        if (!whole.isUnfinished) {
            throw Error(Text::tr("This challenge has ended."));
        }
        return edit(grant, test, whole);
    });
}

Test ChallengeRuns::start(const QString& patientId, const ChallengeSchedule& schedule, std::optional<double> heightCm,
                          std::optional<double> ageYears)
{
    const Grant grant = m_access.grant(Right::RunTests, patientId);
    validate(schedule);
    validateAge(ageYears);
    Transaction transaction = m_access.write();
    const std::optional<Patient> patient = grant.archive().patients().byId(patientId);
    if (!patient) {
        throw Error(Text::tr("A challenge needs a patient or a study code."));
    }
    for (const StoredEntry& open : grant.archive().tests().unfinished()) {
        if (open.test.patientId == patient->id) {
            throw Error(Text::tr("This patient has an unfinished challenge. End that one first."));
        }
    }
    Challenge challenge;
    challenge.schedule = schedule;
    appendStep(challenge, StepRole::Baseline);
    Test test = testOfChallenge(challenge);
    test.id = newId();
    test.identity = "challenge|" + test.id;
    test.takenAt = Timestamp::now();
    test.body.heightCm = heightCm;
    test.ageYears = ageYears;
    test.reading = m_clinic.settings().reading;
    test.simulated = patient->simulated;
    test.flags.insert(TestFlag::Unfinished);
    validate(test.body);
    attachTo(test, *patient);
    storeTest(grant, test, notice("challenge-started", schedule.name), "challenge");
    transaction.commit();
    return test;
}

Test ChallengeRuns::addRecording(const QString& testId, int step, const Test& recorded)
{
    return changeUnfinished(testId, [&](const Grant& grant, Test& test, ChallengeReview& whole) {
        stepAt(whole.challenge, step);
        Trial trial = recorded.trials.at(0);
        if (whole.isByRint() ? trial.run() == nullptr : trial.recording() == nullptr) {
            throw Error(Text::tr("This challenge is measured with another instrument."));
        }
        if (std::ranges::count(test.trials, trial.contentHash(), &Trial::contentHash) > 0) {
            return QString();
        }
        requireSameReality(test, grant.archive().patients().byId(test.patientId).value_or(Patient()),
                           recorded.simulated);
        trial.id = newId();
        trial.stage = Stage::Pre;
        trial.step = step;
        test.trials.push_back(std::move(trial));
        test.simulated = test.simulated || recorded.simulated;
        test.deviceModel = recorded.deviceModel;
        test.deviceSerial = recorded.deviceSerial;
        (test.notes << recorded.notes).removeAll(QString());
        test.notes.removeDuplicates();
        return notice("challenge-recorded", step + 1, joinPresent({recorded.deviceModel, recorded.deviceSerial}, " "));
    });
}

Test ChallengeRuns::type(const TestRef& ref, int step, std::optional<double> value)
{
    return change(ref, [&](const Grant& /*grant*/, Test& /*test*/, ChallengeReview& whole) {
        const Range plausible = plausibleValues(whole.schedule().index);
        if (value && !plausible.contains(*value)) {
            throw Error(Text::tr("%1 is not plausible. It must be from %2 to %3 %4.")
                            .arg(decimal(*value), decimal(plausible.low), decimal(plausible.high),
                                 whole.isByRint() ? "kPa·s/L" : "L"));
        }
        const std::optional<double> before = std::exchange(stepAt(whole.challenge, step).typed, value);
        const auto spelled = [](std::optional<double> one) { return one ? noticeNumber(*one) : notice("none"); };
        return before == value ? QString() : notice("challenge-typed", step + 1, spelled(before), spelled(value));
    });
}

QStringList ChallengeRuns::objectionsTo(const QString& testId, const Giving& giving)
{
    const auto [grant, test] = m_access.loadTest(Right::RunTests, testId);
    const ChallengeReview whole = challengeReviewOf(review(test));
    requireGivable(whole, giving);
    return objectionsToGiving(grant, test, whole, giving);
}

Test ChallengeRuns::give(const TestRef& ref, const Giving& giving)
{
    return changeUnfinished(ref, [&](const Grant& grant, const Test& test, ChallengeReview& whole) {
        requireGivable(whole, giving);
        const QString objections = objectionsToGiving(grant, test, whole, giving).join(' ');
        const QString reason = giving.reason.simplified();
        if (!objections.isEmpty() && reason.isEmpty()) {
            throw Error(Text::tr("%1 To go on all the same, give a reason.").arg(inWords(objections)));
        }
        Challenge& challenge = whole.challenge;
        if (!challenge.hasProvoked()) {
            challenge.confirmed = giving.confirmed.value_or(std::set<Precaution>());
        }
        const ChallengeStep before = challenge.steps.back();
        ChallengeStep& step = appendStep(challenge, giving.dose ? StepRole::Dose : StepRole::Diluent);
        step.dose = giving.dose;
        step.againstAdvice = objections.isEmpty() ? QString() : notice("challenge-despite", objections, reason);
        if (whole.isExercise() && before.role == StepRole::Dose) {
            step.at = before.at; // Every measurement is timed from the one exercise.
            step.givingS = before.givingS;
        }
        const auto number = challenge.steps.size();
        const QString given = giving.dose
                                  ? notice("challenge-dose", number, *giving.dose, doseUnitOf(whole.schedule().agent))
                                  : notice("challenge-diluent", number);
        return joinPresent({given, step.againstAdvice}, " ");
    });
}

Test ChallengeRuns::endGiving(const TestRef& ref)
{
    return changeUnfinished(ref, [&](const Grant& /*grant*/, Test& /*test*/, ChallengeReview& whole) {
        const std::optional<Countdown> countdown = countdownOf(whole, QDateTime::currentDateTime());
        if (!countdown || countdown->until != Countdown::Until::GivingEnds) {
            return QString();
        }
        const int tookS = whole.schedule().givingS - countdown->leftS;
        whole.challenge.steps.back().givingS = tookS;
        return notice("challenge-giving-ended", whole.challenge.steps.size(), tookS);
    });
}

Test ChallengeRuns::takeBackStep(const TestRef& ref)
{
    return changeUnfinished(ref, [&](const Grant& /*grant*/, const Test& test, ChallengeReview& whole) {
        std::vector<ChallengeStep>& steps = whole.challenge.steps;
        const auto last = static_cast<int>(steps.size()) - 1;
        if (last < 1 || steps.back().typed || std::ranges::count(test.trials, last, &Trial::step) > 0) {
            throw Error(Text::tr("Only a last step that has no measurement can be taken back."));
        }
        steps.pop_back();
        return notice("challenge-taken-back", last + 1);
    });
}

Test ChallengeRuns::stop(const QString& testId)
{
    return changeUnfinished(testId, [](const Grant& /*grant*/, Test& /*test*/, ChallengeReview& whole) {
        return std::exchange(whole.challenge.isStopped, true) ? QString() : notice("challenge-stopped");
    });
}

Test ChallengeRuns::beginRecovery(const TestRef& ref, const Bronchodilator& bronchodilator)
{
    return changeUnfinished(ref, [&](const Grant& /*grant*/, Test& /*test*/, ChallengeReview& whole) {
        validate(bronchodilator);
        if (!whole.challenge.hasProvoked()) {
            throw Error(Text::tr("Nothing has been given, so there is nothing to recover from."));
        }
        ChallengeStep& step = appendStep(whole.challenge, StepRole::Recovery);
        step.bronchodilator = bronchodilator;
        if (bronchodilator.givenAt.isValid()) {
            const QDateTime now(step.at.date, step.at.time);
            const QDateTime given = now.addSecs(-secondsAfterDose(bronchodilator.givenAt, now.time()));
            step.at.date = given.date();
            step.at.time = given.time();
        }
        const QString drug = joinPresent({bronchodilator.drug, bronchodilator.dose}, " ");
        return notice("challenge-recovery", whole.challenge.steps.size(), drug.isEmpty() ? notice("none") : drug);
    });
}

Test ChallengeRuns::end(const TestRef& ref, const QString& explanation, const QString& stopReason)
{
    return changeUnfinished(ref, [&](const Grant& /*grant*/, Test& test, ChallengeReview& whole) {
        test.flags.erase(TestFlag::Unfinished);
        QString stopped;
        if (whole.challenge.isStopped && !stopReason.simplified().isEmpty()) {
            whole.challenge.stopReason = stopReason.simplified();
            stopped = '\n' + notice("challenge-stop-reason", whole.challenge.stopReason);
        }
        if (!lacksRecovery(whole)) {
            return QString(notice("challenge-ended") + stopped);
        }
        const QString why = explanation.simplified();
        if (why.isEmpty()) {
            throw Error(Text::tr("No recovery has been shown. Measure it, or explain why the challenge ends without."));
        }
        whole.challenge.recoveryExplanation = why;
        return QString(notice("challenge-ended-unrecovered", why) + stopped);
    });
}

Test ChallengeRuns::setDoses(const TestRef& ref, Agent agent, const std::vector<double>& doses, bool addsUp)
{
    return change(ref, [&](const Grant& /*grant*/, Test& /*test*/, ChallengeReview& whole) {
        if (whole.isUnfinished) {
            throw Error(Text::tr("End the challenge before correcting its doses."));
        }
        const Challenge before = whole.challenge;
        assignDoses(whole.challenge, agent, doses, addsUp);
        return whole.challenge == before
                   ? QString()
                   : notice("challenge-doses-set", spellDoses(before), spellDoses(whole.challenge));
    });
}

std::vector<OpenChallenge> ChallengeRuns::unfinished()
{
    const Grant grant = m_access.grantList(Right::RunTests).grant;
    std::vector<OpenChallenge> open;
    for (StoredEntry& entry : grant.archive().tests().unfinished()) {
        std::optional<Patient> patient = grant.archive().patients().byId(entry.test.patientId);
        if (patient && m_access.may(Right::RunTests, patient->id)) {
            open.insert(open.begin(), {std::move(*patient), std::move(entry.test)});
        }
    }
    return open;
}

void requireSameReality(const Test& challenge, const Patient& patient, bool isSimulated)
{
    const auto isTyped = [](const ChallengeStep& step) { return step.typed.has_value(); };
    const bool isBegun = !challenge.trials.empty() || std::ranges::any_of(challengeOf(challenge).steps, isTyped);
    if (!patient.simulated && isBegun && challenge.simulated != isSimulated) {
        throw Error(Text::tr("Simulated recordings and real ones cannot be mixed in one challenge."));
    }
}

bool provokesOn(const Test& test, QDate day)
{
    const bool isOfThatDay = test.takenAt.date == day || test.flags.contains(TestFlag::Unfinished);
    return isOfThatDay && !test.withdrawn && challengeOf(test).hasProvoked();
}

bool lacksDoses(const Test& test)
{
    return std::ranges::any_of(challengeOf(test).steps,
                               [](const ChallengeStep& step) { return step.role == StepRole::Dose && !step.dose; });
}

} // namespace pulmo
