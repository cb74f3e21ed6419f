#include "core/clinic/PatientMerge.h"

#include "core/clinic/PatientMatch.h"
#include "core/clinic/Validation.h"
#include "core/records/Strings.h"

namespace pulmo {

Patient PatientMerge::permitted(const QString& patientId)
{
    m_guard.require(Right::AnswerFor, patientId);
    const std::optional<Patient> patient = m_archive.patients().byId(patientId);
    if (!patient) {
        throw Error(Text::tr("The archive has no such patient."));
    }
    return *patient;
}

void PatientMerge::merge(const QString& duplicateId, const QString& keptId, const QString& reason)
{
    Transaction transaction = m_guard.write();
    const Patient duplicate = permitted(duplicateId);
    const Patient before = permitted(keptId);
    if (duplicateId == keptId) {
        throw Error(Text::tr("Choose two different records."));
    }
    const Patient nameless{.birthDate = duplicate.birthDate, .body = duplicate.body};
    if (!contradiction(nameless, before).isEmpty() || duplicate.simulated != before.simulated) {
        throw Error(duplicate.simulated != before.simulated
                        ? Text::tr("A simulated patient cannot be merged with a real one.")
                        : Text::tr("The birth dates or sexes of the two differ. If they are one person, correct the "
                                   "wrong one first."));
    }
    Patient kept = before;
    if (kept.name().isEmpty()) {
        kept.familyName = duplicate.familyName;
        kept.givenName = duplicate.givenName;
    }
    kept.birthDate = kept.birthDate.isValid() ? kept.birthDate : duplicate.birthDate;
    kept.body = kept.body.filledFrom(duplicate.body);
    kept.diagnosis = joinPresent(
        {kept.diagnosis, kept.diagnosis.contains(duplicate.diagnosis) ? QString() : duplicate.diagnosis}, "; ");
    kept.identifiers << duplicate.identifiers;
    m_clinic.carryIntoTests(duplicate, kept);
    m_archive.patients().merge(duplicate, keptId);
    m_clinic.storePatient(kept);
    m_archive.care().markStale(keptId);
    m_guard.record({AuditAction::Merge, keptId, {}, duplicateId, auditReason(reason)});
    transaction.commit();
}

} // namespace pulmo
