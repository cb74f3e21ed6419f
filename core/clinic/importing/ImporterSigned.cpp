// How Importer keeps a signed test from changing unasked.
#include "core/clinic/importing/Importer.h"

#include "core/clinic/importing/TestMerge.h"
#include "core/records/Strings.h"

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

} // namespace

bool waitsBesideSigned(const Test& test)
{
    return test.patientId.isEmpty() && test.identity.contains(besideSignedMark);
}

bool Importer::isSigned(const Test& test)
{
    return !m_clinic.m_archive.signatures().of(test.id, test.patientId).empty();
}

/// The test was chosen before the recording began, and may have been signed, withdrawn or moved since.
bool Importer::canJoinLive(const QString& testId)
{
    if (!m_clinic.hasTest(testId)) {
        return false;
    }
    const Test test = m_clinic.m_archive.tests().entry(testId).test;
    const std::vector<Patient> chosen = m_clinic.findPatients(m_chosenPatient);
    const QString patientId = chosen.empty() ? m_chosenPatient : chosen.front().id;
    return !test.withdrawn && test.patientId == patientId && (m_ifSigned == IfSigned::Change || !isSigned(test));
}

ImportOutcome Importer::plan(Test test, bool isLive)
{
    if (isLive && !m_targetTest.isEmpty() && !canJoinLive(m_targetTest)) {
        ImportOutcome outcome = Importer(m_clinic, m_chosenPatient).preview(std::move(test));
        outcome.caution = Text::tr("The test that it was to join has been signed, withdrawn or moved, so it is "
                                   "stored as a test of its own.");
        return outcome;
    }
    ImportOutcome outcome = preview(test);
    if (!outcome.changesSignedTest) {
        return outcome;
    }
    if (m_ifSigned == IfSigned::Refuse) {
        throw SignedTestError();
    }
    if (m_ifSigned == IfSigned::Change) {
        withdrawCopyBesideSigned(test);
    } else if (outcome.newTrials > 0) {
        return planBesideSigned(std::move(test), outcome);
    }
    return outcome;
}

ImportOutcome Importer::planBesideSigned(Test test, const ImportOutcome& refused)
{
    TestStore tests = m_clinic.m_archive.tests();
    test.identity = identityBesideSigned(test);
    if (const QString id = tests.idByIdentity(test.identity); !id.isEmpty()) {
        ImportOutcome outcome{.action = ImportAction::AlreadyStored, .test = tests.load(id)};
        outcome.patient = m_clinic.m_archive.patients().byId(outcome.test.patientId);
        return outcome;
    }
    std::vector<Trial> trials = std::exchange(test.trials, {});
    ImportOutcome outcome{.test = std::move(test)};
    outcome.test.id = newId();
    outcome.test.unassignedReason =
        Text::tr("It has new trials for the signed test of %1, which was left as it is. To add them, import the "
                 "file in the window. Or assign this as a test of its own.")
            .arg(refused.test.takenAt.date.toString(Qt::ISODate));
    outcome.newTrials = mergeTrials(outcome.test, std::move(trials));
    return outcome;
}

void Importer::withdrawCopyBesideSigned(const Test& incoming)
{
    TestStore tests = m_clinic.m_archive.tests();
    const QString id = tests.idByIdentity(identityBesideSigned(incoming));
    if (id.isEmpty()) {
        return;
    }
    if (Test copy = tests.load(id); waitsBesideSigned(copy) && !copy.withdrawn) {
        copy.withdrawn = true;
        m_clinic.store(copy, Text::tr("Withdrawn, since its trials were added to the signed test."), "withdrawal");
    }
}

} // namespace pulmo
