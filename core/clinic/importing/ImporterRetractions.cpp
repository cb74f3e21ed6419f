// How Importer withdraws stored tests that their source cancels, or shows to be steps of a bronchial challenge.
#include "core/clinic/importing/Importer.h"

#include "core/clinic/importing/Challenges.h"
#include "core/clinic/importing/EarlierResults.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/importing/ValueChanges.h"
#include "core/formats/messages/Provocation.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"
#include "core/reference/ValueIndex.h"

namespace pulmo {
namespace {

/// What is left of a result once the values that a cancellation names are gone. Missing if nothing of it stands.
std::optional<Test> remainderOf(Test stored, const Test& cancellation)
{
    const Transmission sent = cancellation.transmission.value_or(Transmission());
    if (sent.takenBack.empty() && sent.othersTakenBack.empty()) {
        return std::nullopt;
    }
    const bool hadPre = stored.device.pre.hasValues();
    for (const auto& [stage, index] : sent.takenBack) {
        const bool isMainValue = index == Index::Fev1 || index == Index::Fvc;
        if (isMainValue && stored.device[stage].values[index]) {
            stored.device[stage] = {};
        }
    }
    for (const auto& [stage, key] : sent.othersTakenBack) {
        const ValueIndex* index = findValueIndex(key);
        if (index != nullptr ? index->isEssential : key == kindOf(stored).parameters().front().key) {
            stored.device[stage] = {};
        }
    }
    applyCorrection(stored, {.transmission = cancellation.transmission});
    const bool stands = hadPre ? stored.device.pre.hasValues() : stored.device.post.hasValues();
    return stands ? std::optional(std::move(stored)) : std::nullopt;
}

/// The patient's own half of a test that also holds the recovery from a challenge.
Test baselineOf(const Test& stored)
{
    Test baseline = withoutPost(stored);
    baseline.id = newId();
    baseline.revision = 0;
    baseline.notes << challengeNote();
    for (Trial& trial : baseline.trials) {
        trial.id = newId();
    }
    return baseline;
}

/// The first test that changes is the outcome's own, and any other goes with it.
void addChange(ImportOutcome& outcome, ImportAction action, Test test, const QStringList& sentences)
{
    if (outcome.action == ImportAction::LeftOut || outcome.action == ImportAction::AlreadyStored) {
        outcome.action = action;
        outcome.test = std::move(test);
        outcome.changes = sentences;
    } else {
        outcome.related.push_back({std::move(test), sentences.join(' ')});
    }
}

void addUnchanged(ImportOutcome& outcome, const Test& test)
{
    if (outcome.action == ImportAction::LeftOut) {
        outcome.action = ImportAction::AlreadyStored;
        outcome.test = test;
    }
}

} // namespace

Importer::Plan Importer::planRetraction(const Test& incoming)
{
    Test dated{.kind = incoming.kind, .identity = incoming.identity, .claimed = incoming.claimed};
    dated.takenAt = incoming.takenAt.isValid() ? incoming.takenAt : Timestamp::now();
    const PatientMatch match = ownerOf(dated);
    const Grant grant = m_access.grant(Right::RunTests, QString());
    const EarlierResults earlier(grant.archive(), incoming, match.patient);

    ImportOutcome outcome{.action = ImportAction::LeftOut,
                          .test = {.takenAt = incoming.takenAt, .flags = incoming.flags}};
    if (incoming.flags.contains(TestFlag::Provoked)) {
        planChallengeStep(grant, outcome, incoming, earlier);
    } else {
        planCancellation(grant, outcome, incoming, earlier);
    }
    outcome.patient = grant.archive().patients().byId(outcome.test.patientId);
    const bool withdraws = outcome.action == ImportAction::Withdrawn;
    if (withdraws && isSigned(grant, outcome.test)) {
        outcome.caution = notice("had-been-signed");
    }
    outcome.changesSignedTest = outcome.action == ImportAction::Extended && isSigned(grant, outcome.test);
    return {grant, std::move(outcome)};
}

void Importer::planCancellation(const Grant& grant, ImportOutcome& outcome, const Test& cancellation,
                                const EarlierResults& earlier)
{
    for (const EarlierResult& found : earlier.cancelled()) {
        m_access.require(Right::RunTests, found.test.patientId);
        Test stored = grant.archive().tests().load(found.test.id);
        outcome.related.push_back({{.id = stored.id}, {}, EarlierResults::marksOf(cancellation)});
        // A physician who has restored it has seen this message.
        if (earlier.hasSeenMessage(found) || stored.flags.contains(TestFlag::Cancelled)) {
            addUnchanged(outcome, stored);
            continue;
        }
        std::optional<Test> remainder = remainderOf(stored, cancellation);
        if (!remainder) {
            stored.withdrawn = true;
            stored.flags.insert(TestFlag::Cancelled);
            stored.notes << cancellation.notes;
            addChange(outcome, ImportAction::Withdrawn, std::move(stored),
                      QStringList{notice("cancelled")} + cancellation.notes);
        } else if (remainder->device != stored.device) {
            const QStringList sentences{notice("partly-cancelled"), describeChanges(stored, *remainder)};
            addChange(outcome, ImportAction::Extended, std::move(*remainder), sentences);
        } else {
            addUnchanged(outcome, stored);
        }
    }
    if (outcome.action == ImportAction::LeftOut) {
        outcome.changes << notice("cancels-nothing");
    }
}

void Importer::planChallengeStep(const Grant& grant, ImportOutcome& outcome, const Test& step,
                                 const EarlierResults& earlier)
{
    const QString blown = step.takenAt.toIso();
    const QString start = std::min(earlier.challengeStart().value_or(blown), blown);
    for (const EarlierResult& found : earlier.all()) {
        // The recovery may yet come in a file of its own.
        outcome.related.push_back({{.id = found.test.id}, {}, {EarlierResults::challengeMark(step.takenAt)}});
        Test stored = grant.archive().tests().load(found.test.id);
        const std::optional<Stage> stage = stageHolding(stored, step);
        if (!stage) {
            continue;
        }
        m_access.require(Right::RunTests, stored.patientId);
        if (stored.flags.contains(TestFlag::Provoked)) {
            addUnchanged(outcome, stored);
            continue;
        }
        QStringList sentences{notice("holds-challenge")};
        std::optional<Test> baseline;
        if (stage == Stage::Post && hasStage(stored, Stage::Pre) && stored.takenAt.toIso() <= start) {
            baseline = baselineOf(stored);
            sentences << notice("baseline-stays");
        }
        stored.withdrawn = true;
        stored.flags.insert(TestFlag::Provoked);
        stored.identity += "|provoked|" + stored.id; // The patient's own test takes its place.
        addChange(outcome, ImportAction::Withdrawn, std::move(stored), sentences);
        if (baseline) {
            outcome.related.push_back({std::move(*baseline), notice("taken-out-of-challenge"),
                                       found.marks + QStringList{EarlierResults::challengeMark(step.takenAt)}});
        }
    }
    if (outcome.action == ImportAction::LeftOut) {
        outcome.changes << notice(hasNotice(step.notes, "step-of-challenge") ? "step-of-challenge"
                                                                             : "left-out-as-challenge");
    }
}

bool Importer::followsChallenge(const Grant& grant, const Test& incoming, const std::optional<Patient>& patient)
{
    if (incoming.identity.isEmpty() || !hasStage(incoming, Stage::Post)) {
        return false;
    }
    const std::optional<QString> start = EarlierResults(grant.archive(), incoming, patient).challengeStart();
    const std::optional<QString> blown = postTimeOf(incoming);
    return start && (!blown || *blown >= *start);
}

} // namespace pulmo
