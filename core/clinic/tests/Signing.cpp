#include "core/clinic/tests/Signing.h"

#include "core/archive/tests/DraftStore.h"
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
enum class Renewal { None, Reanalysed, Amended, Regrouped, Needless };

Renewal renewalOf(const CaseFile& file, const QByteArray& statement)
{
    const std::optional<Signature> current = file.currentSignature();
    if (!current) {
        return Renewal::None;
    }
    if (!current->values || current->values->analysisVersion != analysisVersion) {
        return Renewal::Reanalysed;
    }
    if (visitTestsIn(current->values->statement) != visitTestsIn(statement)) {
        return Renewal::Regrouped;
    }
    const bool isSameText = physicianTextIn(current->values->statement).text == physicianTextIn(statement).text;
    return isSameText ? Renewal::Needless : Renewal::Amended;
}

void storeRenewal(const Grant& grant, Test& test, Renewal renewal)
{
    if (renewal == Renewal::Reanalysed) {
        storeRevision(grant, test, notice("analysed-again"), "reanalysed");
    } else if (renewal == Renewal::Amended) {
        storeRevision(grant, test, notice("interpretation-amended"), "amended");
    } else if (renewal != Renewal::None) {
        storeRevision(grant, test, notice("visit-report-renewed"), "visit-report");
    }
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

/// The tests of one report on their way to being signed: one alone, or all those of a visit.
class ReportSigning {
public:
    ReportSigning(Clinic& clinic, const std::vector<TestRef>& refs) : m_access(clinic.access())
    {
        if (m_access.isSystem()) {
            throw Refusal(Text::tr("Only a physician who has signed in can sign."));
        }
        for (const TestRef& ref : refs) {
            const GrantedTest read = loadToChange(m_access, ref, Right::Decide);
            // Read before the earlier signatures, so that one which comes between the two gives a Conflict.
            m_parts.push_back({read.test, read.grant.archive().signatures().nextVersion(read.test.id)});
            requireOpenToSigning(m_report.tests.emplace_back(clinic.open(read.test.id)));
        }
    }

    /// A test that has come since would be missing from the report, and may bear on its interpretation.
    void requireWholeVisit() const
    {
        const auto idOfEntry = [](const TestEntry& entry) { return entry.test.id; };
        const auto idOfPart = [](const Part& part) { return part.asRead.id; };
        for (const CaseFile& file : m_report.tests) {
            if (!std::ranges::equal(testsOfVisitReport(file), m_parts, {}, idOfEntry, idOfPart)) {
                throw Conflict();
            }
        }
    }

    QByteArray draw(const SigningSteps& steps)
    {
        prepare(steps);
        return steps.render(m_report);
    }

    Signature sign(const SigningSteps& steps)
    {
        const QByteArray pdf = draw(steps);
        Transaction transaction = m_access.write();
        std::map<QString, QStringList> formerlyTogether;
        for (std::size_t i = 0; i < m_parts.size(); ++i) {
            auto [grant, test] = loadToChange(m_access, m_parts[i].asRead, Right::Decide);
            requireAsDrawn(grant, test, m_report.tests[i].person(), m_parts[i].version);
            grant.archive().patients().requireIntact(test.patientId);
            formerlyTogether[test.id] = signedTogetherWith(grant, test);
            storeRenewal(grant, test, m_parts[i].renewal);
            store(grant, test, m_report.tests[i].signing.value(), pdf);
        }
        const Grant grant = m_access.grant(Right::Decide, m_report.first().review.test.patientId);
        for (auto& [id, others] : formerlyTogether) {
            others.removeIf([&](const QString& other) { return formerlyTogether.contains(other); });
            outdateVisitReport(grant, others, id);
        }
        if (steps.afterwards) {
            steps.afterwards();
        }
        transaction.commit();
        return m_report.first().signing.value();
    }

private:
    struct Part {
        TestRef asRead;
        int version = 0;
        Renewal renewal = Renewal::None;
    };

    void prepare(const SigningSteps& steps)
    {
        std::vector<QByteArray> statements;
        for (std::size_t i = 0; i < m_parts.size(); ++i) {
            statements.push_back(steps.state ? steps.state(m_report, m_report.tests[i]) : QByteArray());
            m_parts[i].renewal = renewalOf(m_report.tests[i], statements.back());
        }
        if (std::ranges::count(m_parts, Renewal::Needless, &Part::renewal) == std::ssize(m_parts)) {
            throw Error(Text::tr("%1 has signed this version already.").arg(m_report.first().signatures.back().signer));
        }
        const Timestamp now = Timestamp::now();
        for (std::size_t i = 0; i < m_parts.size(); ++i) {
            CaseFile& file = m_report.tests[i];
            // Signed once more, it gets a revision of its own, so that it goes out as a correction.
            if (m_parts[i].renewal != Renewal::None) {
                ++file.review.test.revision;
            }
            Signature signature{m_parts[i].version, file.review.test.revision, now, m_access.account().name,
                                m_access.account().id};
            const Summary summary = file.review.summary();
            signature.values = {analysisVersion, summary, statements[i]};
            file.signing = signature;
        }
    }

    void store(const Grant& grant, const Test& test, const Signature& signature, const QByteArray& pdf)
    {
        const QByteArray statement = signature.values.value().statement;
        if (!physicianTextIn(statement).text.isEmpty()) {
            const QString line = notice("interpretation-replaced", automaticTextIn(statement).join(' '));
            grant.archive().addRemark(test.id, RemarkKind::Change, m_access.remarkNow(line));
        }
        DraftStore(grant.archive().database()).remove(test.id, m_access.actor());
        if (m_parts.size() > 1) {
            DraftStore(grant.archive().database(), TextScope::Visit).remove(test.id, m_access.actor());
        }
        grant.archive().signatures().add(test, signature, pdf);
        grant.archive().tests().setReviewed(test.id);
        grant.archive().addRemark(test.id, RemarkKind::Change, m_access.remarkNow(notice("signed", signature.version)));
        m_access.record({AuditAction::Sign, test.patientId, test.id, QString::number(signature.version)});
    }

    AccessControl& m_access;
    VisitFile m_report;
    std::vector<Part> m_parts; ///< One for each of its tests.
};

} // namespace

Signature Clinic::sign(const TestRef& ref, const std::function<QByteArray(const CaseFile&)>& render,
                       const std::function<void()>& afterwards, const std::function<QByteArray(const CaseFile&)>& state)
{
    SigningSteps steps;
    steps.state = [&](const VisitFile& /*all*/, const CaseFile& one) { return state ? state(one) : QByteArray(); };
    steps.render = [&](const VisitFile& all) { return render(all.first()); };
    steps.afterwards = afterwards;
    return ReportSigning(*this, {ref}).sign(steps);
}

Signature signVisit(Clinic& clinic, const std::vector<TestRef>& refs, const SigningSteps& steps)
{
    ReportSigning signing(clinic, refs);
    signing.requireWholeVisit();
    return signing.sign(steps);
}

QByteArray drawnForSigning(Clinic& clinic, const std::vector<TestRef>& refs, const SigningSteps& steps)
{
    ReportSigning signing(clinic, refs);
    signing.requireWholeVisit();
    return signing.draw(steps);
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
