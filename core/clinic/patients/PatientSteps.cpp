#include "core/clinic/patients/PatientSteps.h"

#include "core/clinic/Validation.h"
#include "core/clinic/tests/TestSteps.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {
namespace {

/// Gives the patient's tests the age and sex that follow from the corrected record.
void carryIntoTests(const Grant& grant, const Patient& before, const Patient& patient)
{
    if (before.birthDate == patient.birthDate && before.body.sex == patient.body.sex) {
        return;
    }
    const auto describe = [](const Patient& person) {
        return joinPresent(
            {person.birthDate.toString(Qt::ISODate), person.body.sex ? keyText(*person.body.sex) : QString()}, ", ");
    };
    for (const StoredEntry& entry : grant.archive().tests().ofPatient(before.id)) {
        Test test = grant.archive().tests().load(entry.test.id);
        if (test.body.sex == before.body.sex) {
            test.body.sex = patient.body.sex;
        }
        attachTo(test, patient);
        storeTest(grant, test, notice("birth-or-sex-corrected", describe(before), describe(patient)), "patient");
    }
}

} // namespace

Patient requiredPatient(const Grant& grant, const QString& patientId)
{
    const std::optional<Patient> patient = grant.archive().patients().byId(patientId);
    if (!patient) {
        throw Error(Text::tr("The archive has no such patient."));
    }
    return *patient;
}

Patient storePatient(const Grant& grant, Patient patient)
{
    patient.familyName = patient.familyName.simplified();
    patient.givenName = patient.givenName.simplified();
    for (Identifier& identifier : patient.identifiers) {
        identifier = {identifier.issuer.simplified(), identifier.value.simplified()};
    }
    patient.identifiers.removeIf([](const Identifier& identifier) { return identifier.value.isEmpty(); });
    validate(patient);

    Transaction transaction = grant.access().write();
    const std::optional<Patient> before = grant.archive().patients().byId(patient.id);
    // One that is gone was merged or erased meanwhile, and must not come back.
    if (before ? before->revision != patient.revision : patient.revision > 0) {
        throw Conflict();
    }
    for (const Identifier& identifier : std::as_const(patient.identifiers)) {
        if (patient.identifiers.count(identifier) > 1) {
            throw Error(Text::tr("The ID %1 is listed twice.").arg(identifier.value));
        }
        // Files and people give the number without its issuer, so it must be unique by itself.
        for (const Patient& holder : grant.archive().patients().byIdentifier(identifier.value)) {
            const auto sameIssuer = [&](const Identifier& held) {
                return held.value.compare(identifier.value, Qt::CaseInsensitive) == 0 &&
                       (held.issuer == identifier.issuer || held.issuer.isEmpty() || identifier.issuer.isEmpty());
            };
            if (holder.id != patient.id &&
                std::any_of(holder.identifiers.begin(), holder.identifiers.end(), sameIssuer)) {
                throw Error(Text::tr("The ID %1 already belongs to %2.")
                                .arg(identifier.value, grant.access().may(Right::SeePatients, holder.id)
                                                           ? holder.label()
                                                           : Text::tr("another physician's patient")));
            }
        }
    }
    if (patient.id.isEmpty()) {
        patient.id = newId();
    }
    ++patient.revision;
    grant.archive().patients().save(patient);
    grant.access().record({AuditAction::Change, patient.id, {}, before ? "patient" : "new-patient"});
    if (before) {
        carryIntoTests(grant, *before, patient);
    }
    if (before && before->isBiologicalControl != patient.isBiologicalControl) {
        grant.archive().care().markStale(patient.id);
    }
    if (before && (before->label() != patient.label() || before->number() != patient.number())) {
        // A signed report that bears the old name must be open to signing anew.
        for (const auto& [testId, version] : grant.archive().signatures().versions(patient.id)) {
            if (Test test = grant.archive().tests().load(testId);
                test.patientId == patient.id &&
                grant.archive().signatures().of(testId, patient.id).back().revision == test.revision) {
                storeTest(grant, test, notice("name-or-id-changed"), "patient");
            }
        }
    }
    transaction.commit();
    return patient;
}

} // namespace pulmo
