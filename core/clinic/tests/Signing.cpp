#include "core/clinic/Clinic.h"
#include "core/clinic/tests/BodyCheck.h"
#include "core/clinic/tests/TestSteps.h"

namespace pulmo {

Signature Clinic::sign(const TestRef& ref, const std::function<QByteArray(const CaseFile&)>& render,
                       const std::function<void()>& afterwards, const std::function<QByteArray(const CaseFile&)>& state)
{
    if (m_access.isSystem()) {
        throw Refusal(Text::tr("Only a physician who has signed in can sign."));
    }
    Transaction transaction = m_access.write();
    auto [grant, test] = loadToChange(m_access, ref, Right::Decide);
    requireResults(test);
    if (test.patientId.isEmpty() || test.withdrawn) {
        throw Error(test.withdrawn ? Text::tr("A withdrawn test cannot be signed.")
                                   : Text::tr("Assign the test to its patient first."));
    }
    CaseFile file = open(test.id);
    requireSignable(test, file.person());
    if (const std::optional<Signature> current = file.currentSignature()) {
        if (current->values && current->values->analysisVersion == analysisVersion) {
            throw Error(Text::tr("%1 has signed this version already.").arg(current->signer));
        }
        // A revision of its own, so that it goes out as a correction.
        storeTest(grant, test, Text::tr("Analysed again by a later version, to be signed anew."), "reanalysed");
        file = open(test.id);
    }
    grant.archive().patients().requireIntact(test.patientId);
    Signature signature{grant.archive().signatures().nextVersion(test.id), test.revision, Timestamp::now(), user().name,
                        user().id};
    signature.values = {analysisVersion, file.review.summary(), state ? state(file) : QByteArray()};
    file.signing = signature;
    grant.archive().signatures().add(test, signature, render(file));
    grant.archive().tests().setReviewed(test.id);
    grant.archive().addRemark(test.id, RemarkKind::Change,
                              m_access.remarkNow(Text::tr("Signed as version %1.").arg(signature.version)));
    m_access.record({AuditAction::Sign, test.patientId, test.id, QString::number(signature.version)});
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
