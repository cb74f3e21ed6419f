#include "core/clinic/exchange/IncomingMessages.h"

#include "core/clinic/Validation.h"
#include "core/clinic/exchange/ExchangeSettings.h"
#include "core/clinic/importing/PatientMatch.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

PracticeCall IncomingMessages::takeCall(const GdtRecord& record)
{
    const Grant grant = m_access.grant(Right::EditPatients);
    const bool wantsTest = record.type == GdtType::TestRequest;
    if (!wantsTest && record.type != GdtType::PatientData && record.type != GdtType::ShowTest) {
        throw InputError(Text::tr("GDT records of type %1 are not supported").arg(static_cast<int>(record.type)));
    }
    Patient claimed = record.patient();
    try {
        validate(claimed.body);
        validateHeightForAge(claimed.body.heightCm, decimalAge(claimed.birthDate, QDate::currentDate()));
    } catch (const Error&) {
        claimed.body = {claimed.body.sex}; // They are asked for at the test.
    }
    if (!claimed.birthDate.isValid()) {
        return {.doubt = Text::tr("It gives the ID %1, and no birth date to confirm it.").arg(claimed.number())};
    }
    Transaction transaction = m_access.write();
    const PatientMatch match =
        matchPatient(grant.archive().patients(), {.takenAt = Timestamp::now(), .claimed = claimed}, {});
    if (!match.patient) {
        return {.doubt = inWords(match.doubt)};
    }
    // The names stay, since GDT cannot spell all of them.
    Patient patient = *match.patient;
    patient.body = claimed.body.filledFrom(patient.body);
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
    if (patient.id.isEmpty() || patient != *match.patient) {
        patient = m_clinic.savePatient(patient);
    }
    if (wantsTest) {
        grant.archive().exchange().saveOrder(
            {newId(), patient.id, ExchangeSettings::thisComputer(), QDate::currentDate()});
    }
    transaction.commit();
    return {patient.id, {}, wantsTest};
}

std::vector<ImportOutcome> IncomingMessages::takeTests(std::vector<Test> tests, const QString& fileMark)
{
    const InterpretationSettings reading = m_clinic.settings().reading;
    std::vector<ImportOutcome> outcomes;
    Transaction transaction = m_access.write();
    for (Test& test : tests) {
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
    if (!fileMark.isEmpty() && !isUnused) {
        m_access.grant(Right::RunTests).archive().exchange().markTaken(fileMark);
    }
    transaction.commit();
    return outcomes;
}

} // namespace pulmo
