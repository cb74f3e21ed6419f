// How Importer keeps a signed test from changing unasked.
#include "core/clinic/importing/Importer.h"

#include "core/clinic/importing/Challenges.h"
#include "core/clinic/importing/TestMerge.h"
#include "core/clinic/importing/ValueChanges.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

#include <QCryptographicHash>

namespace pulmo {
namespace {

constexpr QLatin1String besideSignedMark("|beside-signed|");

/// Differs from the signed test's identity, and is the same whenever these trials arrive again.
QString identityBesideSigned(const Test& incoming)
{
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const Trial& trial : incoming.trials) {
        hash.addData(trial.contentHash().toLatin1());
    }
    return incoming.identity + besideSignedMark + hash.result().toHex().left(16);
}

/// New trials are one, and so are the values of a new stage that come with no trials and correct nothing.
bool isAddition(TestStore tests, const ImportOutcome& outcome)
{
    if (outcome.newTrials > 0) {
        return true;
    }
    const Test& after = outcome.test;
    const Test before = tests.load(after.id);
    const auto isNew = [&](Stage stage) { return hasStage(after, stage) && !hasStage(before, stage); };
    return std::ranges::any_of(bothStages, isNew) && valueChanges(before, after).isEmpty();
}

QString whyBesideSigned(const ImportOutcome& refused)
{
    const QString day = refused.test.takenAt.date.toString(Qt::ISODate);
    if (refused.newTrials == 0) {
        return notice("values-for-signed-test", day);
    }
    return notice("trials-for-signed-test", day);
}

} // namespace

bool waitsBesideSigned(const Test& test)
{
    return test.patientId.isEmpty() && test.identity.contains(besideSignedMark);
}

bool Importer::isSigned(const Grant& grant, const Test& test)
{
    return !grant.archive().signatures().of(test.id, test.patientId).empty();
}

/// The test was chosen before the recording began, and may have been signed, withdrawn or moved since.
bool Importer::canJoinLive(const QString& testId)
{
    if (!m_clinic.hasTest(testId)) {
        return false;
    }
    const Grant grant = m_access.exempt(Exemption::FindOwner);
    const Test test = grant.archive().tests().entry(testId).test;
    const std::vector<Patient> chosen = m_clinic.findPatients(m_chosenPatient);
    const QString patientId = chosen.empty() ? m_chosenPatient : chosen.front().id;
    return !test.withdrawn && test.patientId == patientId && (m_ifSigned == IfSigned::Change || !isSigned(grant, test));
}

Importer::Plan Importer::plan(Test test, bool isLive)
{
    if (isLive && !m_targetTest.isEmpty() && !canJoinLive(m_targetTest)) {
        Plan planned = Importer(m_clinic, m_chosenPatient).planAsIfUnsigned(std::move(test));
        planned.outcome.caution = notice("could-not-join");
        return planned;
    }
    Plan planned = planAsIfUnsigned(test);
    if (!planned.outcome.changesSignedTest) {
        return planned;
    }
    if (m_ifSigned == IfSigned::Refuse) {
        throw SignedTestError();
    }
    if (m_ifSigned == IfSigned::Change) {
        withdrawCopyBesideSigned(planned.grant, test);
    } else if (isAddition(planned.grant.archive().tests(), planned.outcome)) {
        return {planned.grant, planBesideSigned(planned.grant, std::move(test), planned.outcome)};
    }
    return planned;
}

ImportOutcome Importer::planBesideSigned(const Grant& grant, Test test, const ImportOutcome& refused)
{
    TestStore tests = grant.archive().tests();
    test.identity = identityBesideSigned(test);
    if (const QString id = tests.idByIdentity(test.identity); !id.isEmpty()) {
        ImportOutcome outcome{.action = ImportAction::AlreadyStored, .test = tests.load(id)};
        outcome.patient = grant.archive().patients().byId(outcome.test.patientId);
        return outcome;
    }
    std::vector<Trial> trials = std::exchange(test.trials, {});
    ImportOutcome outcome{.test = std::move(test)};
    outcome.test.id = newId();
    outcome.test.transmission.reset();
    outcome.test.unassignedReason = whyBesideSigned(refused);
    outcome.newTrials = mergeTrials(outcome.test, std::move(trials));
    return outcome;
}

void Importer::withdrawCopyBesideSigned(const Grant& grant, const Test& incoming)
{
    TestStore tests = grant.archive().tests();
    const QString id = tests.idByIdentity(identityBesideSigned(incoming));
    if (id.isEmpty()) {
        return;
    }
    if (Test copy = tests.load(id); waitsBesideSigned(copy) && !copy.withdrawn) {
        copy.withdrawn = true;
        storeTest(grant, copy, notice("joined-signed-test"), "withdrawal");
    }
}

} // namespace pulmo
