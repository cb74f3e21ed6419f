#include "core/clinic/exchange/IncomingMessages.h"

#include "core/archive/orders/OrderStore.h"
#include "core/clinic/importing/NameMatch.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/clinic/orders/OrderSteps.h"
#include "core/formats/messages/ResultMessages.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

namespace {

/// The one for whom the peer has confirmed the number, unless what it says now speaks against them.
std::optional<Patient> confirmedPatient(const Grant& grant, const Patient& claimed, const QString& peer)
{
    const QStringList ids = OrderStore(grant.archive().database()).confirmedFor(peer, claimed.number());
    if (claimed.birthDate.isValid() || ids.size() != 1) {
        return std::nullopt;
    }
    const std::optional<Patient> patient = grant.archive().patients().byId(ids.front());
    const bool fits = patient && patient->birthDate.isValid() && holdsAnyId(*patient, claimed.identifiers) &&
                      contradiction(claimed, *patient).isEmpty() && compareNames(claimed, *patient) == NameMatch::Same;
    return fits ? patient : std::nullopt;
}

/// A number that comes with a birth date and fits nobody is no longer trusted either.
void confirmNumber(const Grant& grant, const Patient& claimed, const QString& peer, const QString& patientId)
{
    if (!peer.isEmpty() && claimed.birthDate.isValid() && !claimed.number().isEmpty()) {
        OrderStore(grant.archive().database()).confirm(peer, claimed.number(), patientId);
    }
}

/// The names stay, since GDT cannot spell all of them.
Patient withCalledDetails(Patient patient, const Patient& claimed)
{
    patient.body = plausiblePartOf(claimed.body, patient.birthDate).filledFrom(patient.body);
    // The number that the result must go back under.
    if (patient.number().compare(claimed.number(), Qt::CaseInsensitive) != 0 &&
        !patient.identifiers.contains(claimed.identifiers.front())) {
        for (Identifier& identifier : patient.identifiers) {
            identifier.issuer =
                identifier.issuer.isEmpty() && identifier.value == claimed.number() ? gdtIssuer : identifier.issuer;
        }
        if (!patient.identifiers.contains(claimed.identifiers.front())) {
            patient.identifiers << claimed.identifiers.front();
        }
    }
    return patient;
}

/// The one of that minute, or else the only one of that day.
QString testNamedIn(const Grant& grant, const GdtRecord& record, const QString& patientId)
{
    const QDate day = QDate::fromString(record.text(GdtId::Date), "ddMMyyyy");
    const QString minute = record.text(GdtId::Time).left(4);
    QStringList ofDay;
    for (const StoredEntry& entry : grant.archive().tests().around(patientId, day)) {
        const Test& test = entry.test;
        if (test.takenAt.date != day || test.withdrawn) {
            continue;
        }
        if (!minute.isEmpty() && test.takenAt.time.toString("HHmm") == minute) {
            return test.id;
        }
        ofDay << test.id;
    }
    return ofDay.size() == 1 ? ofDay.front() : QString();
}

} // namespace

PracticeCall IncomingMessages::takeCall(const GdtRecord& record, const QString& peer)
{
    const Grant grant = m_access.grant(Right::EditPatients);
    PracticeCall call;
    call.wantsTest = record.type == GdtType::TestRequest;
    if (!call.wantsTest && record.type != GdtType::PatientData && record.type != GdtType::ShowTest) {
        throw InputError(Text::tr("GDT records of type %1 are not supported").arg(static_cast<int>(record.type)));
    }
    const Patient claimed = record.patient();
    Transaction transaction = m_access.write();
    QString doubt;
    std::optional<Patient> matched = confirmedPatient(grant, claimed, peer);
    if (!matched) {
        matched = matchSentPatient(grant, claimed, doubt);
    }
    if (matched) {
        const Patient patient = withCalledDetails(*matched, claimed);
        call.patientId = patient.id.isEmpty() || patient != *matched ? m_clinic.savePatient(patient).id : patient.id;
    }
    call.doubt = inWords(doubt);
    confirmNumber(grant, claimed, peer, call.patientId);
    if (call.wantsTest) {
        call.order = placeRequest(grant, record, call.patientId, doubt);
    }
    call.namesTest = record.type == GdtType::ShowTest && !record.text(GdtId::Date).isEmpty();
    if (matched && call.namesTest) {
        call.testId = testNamedIn(grant, record, call.patientId);
    }
    transaction.commit();
    return call;
}

std::vector<ImportOutcome> IncomingMessages::takeResults(const GdtRecord& record, const QString& peer)
{
    const Grant grant = m_access.grant(Right::RunTests);
    const Patient claimed = record.patient();
    std::vector<Test> tests = resultsOf(record);
    Transaction transaction = m_access.write();
    if (const std::optional<Patient> patient = confirmedPatient(grant, claimed, peer)) {
        for (Test& test : tests) {
            test.claimed.birthDate = patient->birthDate;
            test.notes << notice("known-by-confirmed-number", claimed.number());
        }
    }
    std::vector<ImportOutcome> outcomes = takeTests(std::move(tests));
    QString doubt;
    confirmNumber(grant, claimed, peer, matchSentPatient(grant, claimed, doubt).value_or(Patient()).id);
    transaction.commit();
    return outcomes;
}

std::vector<IntakeOutcome> IncomingMessages::takeOrderMessage(const OrderMessage& message, const QByteArray& bytes)
{
    Transaction transaction = m_access.write();
    std::vector<IntakeOutcome> outcomes = OrderIntake(m_clinic).take(message);
    std::vector<Test> cancellations;
    try {
        cancellations = message.cancelsAnOrder() ? readHl7Results(bytes).tests : cancellations;
    } catch (const InputError&) {
        // It cancels no result.
    }
    takeTests(std::move(cancellations));
    transaction.commit();
    return outcomes;
}

std::vector<ImportOutcome> IncomingMessages::takeTests(std::vector<Test> tests, const QString& fileMark,
                                                       const std::function<void(Test&)>& loadCurves)
{
    const InterpretationSettings reading = m_clinic.settings().reading;
    std::vector<ImportOutcome> outcomes;
    Transaction transaction = m_access.write();
    for (Test& test : tests) {
        if (loadCurves) {
            loadCurves(test);
        }
        test.reading = reading;
        Importer importer(m_clinic, {});
        importer.setIfSigned(IfSigned::Unattended);
        outcomes.push_back(importer.take(std::move(test)));
        outcomes.back().test.trials.clear();
    }
    // A cancellation that came before its result is tried again.
    const bool isUnused = std::ranges::all_of(outcomes, [](const ImportOutcome& outcome) {
        return outcome.action == ImportAction::LeftOut && !outcome.isStep();
    });
    if (!fileMark.isEmpty() && (outcomes.empty() || !isUnused)) {
        m_access.grant(Right::RunTests).archive().exchange().markTaken(fileMark);
    }
    transaction.commit();
    return outcomes;
}

} // namespace pulmo
