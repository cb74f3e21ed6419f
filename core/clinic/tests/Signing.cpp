#include "core/archive/tests/DraftStore.h"
#include "core/clinic/Clinic.h"
#include "core/clinic/tests/BodyCheck.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/PhysicianText.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

/// Throws Error if the test cannot be signed as it is.
void requireOpenToSigning(const CaseFile& file)
{
    const Test& test = file.review.test;
    requireResults(test);
    if (test.withdrawn) {
        throw Error(Text::tr("A withdrawn test cannot be signed."));
    }
    if (test.patientId.isEmpty()) {
        throw Error(Text::tr("Assign the test to its patient first."));
    }
    requireSignable(test, file.person());
}

/// Why a test whose signature is current is signed once more.
enum class Renewal { None, Reanalysed, Amended };

Renewal renewalOf(const CaseFile& file, const QByteArray& statement)
{
    const std::optional<Signature> current = file.currentSignature();
    if (!current) {
        return Renewal::None;
    }
    if (!current->values || current->values->analysisVersion != analysisVersion) {
        return Renewal::Reanalysed;
    }
    if (physicianTextIn(current->values->statement).text == physicianTextIn(statement).text) {
        throw Error(Text::tr("%1 has signed this version already.").arg(current->signer));
    }
    return Renewal::Amended;
}

/// Under the write lock. A merge or another signature leaves the test's revision as it is, so that is not enough.
void requireAsDrawn(const Grant& grant, const Test& test, const Patient& drawnPatient, int drawnVersion)
{
    const std::optional<Patient> patient = grant.archive().patients().byId(test.patientId);
    const bool isSamePatient = patient && patient->id == drawnPatient.id && patient->revision == drawnPatient.revision;
    if (!isSamePatient || grant.archive().signatures().nextVersion(test.id) != drawnVersion) {
        throw Conflict();
    }
}

} // namespace

Signature Clinic::sign(const TestRef& ref, const std::function<QByteArray(const CaseFile&)>& render,
                       const std::function<void()>& afterwards, const std::function<QByteArray(const CaseFile&)>& state)
{
    if (m_access.isSystem()) {
        throw Refusal(Text::tr("Only a physician who has signed in can sign."));
    }
    const GrantedTest read = loadToChange(m_access, ref, Right::Decide);
    // Read before the earlier signatures, so that one which comes between the two gives a Conflict.
    const int version = read.grant.archive().signatures().nextVersion(read.test.id);
    CaseFile file = open(read.test.id);
    requireOpenToSigning(file);
    const QByteArray statement = state ? state(file) : QByteArray();
    // Signed once more, it gets a revision of its own, so that it goes out as a correction.
    const Renewal renewal = renewalOf(file, statement);
    if (renewal != Renewal::None) {
        ++file.review.test.revision;
    }
    Signature signature{version, file.review.test.revision, Timestamp::now(), user().name, user().id};
    signature.values = {analysisVersion, file.review.summary(), statement};
    file.signing = signature;
    const QByteArray report = render(file);

    Transaction transaction = m_access.write();
    auto [grant, test] = loadToChange(m_access, read.test, Right::Decide);
    requireAsDrawn(grant, test, file.person(), version);
    grant.archive().patients().requireIntact(test.patientId);
    if (renewal == Renewal::Reanalysed) {
        storeTest(grant, test, notice("analysed-again"), "reanalysed");
    } else if (renewal == Renewal::Amended) {
        storeTest(grant, test, notice("interpretation-amended"), "amended");
    }
    if (!physicianTextIn(statement).text.isEmpty()) {
        const QString line = notice("interpretation-replaced", automaticTextIn(statement).join(' '));
        grant.archive().addRemark(test.id, RemarkKind::Change, m_access.remarkNow(line));
    }
    DraftStore(grant.archive().database()).remove(test.id, m_access.actor());
    grant.archive().signatures().add(test, signature, report);
    grant.archive().tests().setReviewed(test.id);
    grant.archive().addRemark(test.id, RemarkKind::Change, m_access.remarkNow(notice("signed", version)));
    m_access.record({AuditAction::Sign, test.patientId, test.id, QString::number(version)});
    if (afterwards) {
        afterwards();
    }
    transaction.commit();
    return signature;
}

QByteArray Clinic::signedReport(const QString& testId, int version)
{
    const Test test = m_access.exempt(Exemption::FindOwner).archive().tests().entry(testId).test;
    const Grant grant = m_access.grantOrAtHome(Right::Decide, test.patientId);
    SignatureStore signatures = grant.archive().signatures();
    if (std::ranges::count(signatures.of(test.id, test.patientId), version, &Signature::version) == 0) {
        throw Error(Text::tr("The test has no signed version %1.").arg(version));
    }
    m_access.note({AuditAction::View, test.patientId, test.id, "signed-report"});
    return signatures.report(test.id, version);
}

void Clinic::markReviewed(const TestRef& ref)
{
    Transaction transaction = m_access.write();
    const auto [grant, test] = loadToChange(m_access, ref, Right::Decide);
    grant.archive().tests().setReviewed(test.id);
    m_access.record({AuditAction::Change, test.patientId, test.id, "reviewed"});
    transaction.commit();
}

} // namespace pulmo
