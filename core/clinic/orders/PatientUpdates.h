#pragma once

#include "core/clinic/orders/OrderIntake.h"

namespace pulmo {

/// An update that waits, with the records that it may be about.
struct UpdateLine {
    PatientUpdate update;
    std::vector<Patient> candidates; ///< Those who hold one of its IDs, and then those of the same name and birth date.
    std::vector<Patient> former;     ///< Those who hold an ID that a merge ends.
};

/// A record system's registrations, changes and merges of patients. What is doubtful waits for a person.
class PatientUpdates {
public:
    explicit PatientUpdates(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    IntakeOutcome take(const PatientUpdate& update);

    /// Oldest first, and without those that concern another physician's patient.
    std::vector<UpdateLine> waiting();
    /// A person says that the update is about this patient, whose details become the sender's. A merge also gives them
    /// the former record. With an empty id the patient is new.
    Patient accept(const QString& updateId, const QString& patientId);
    /// Changes no patient.
    void dismiss(const QString& updateId, const QString& reason);

private:
    IntakeOutcome takeDetails(const Grant& grant, const PatientUpdate& update);
    IntakeOutcome takeMerge(const Grant& grant, const PatientUpdate& update);
    QString doubtOnMerge(const Grant& grant, const PatientUpdate& update, const Patient& former, const Patient& kept);
    IntakeOutcome wait(const Grant& grant, PatientUpdate update, const QString& doubt);
    UpdateLine requiredLine(const Grant& grant, const QString& updateId);

    Clinic& m_clinic;
    AccessControl& m_access;
};

/// Whether a record system has merged its record with this ID into another, whatever became of that message here.
bool wasEndedBySender(Archive& archive, const QString& number);

/// Those who hold one of the IDs, and then those of the same name or the same family name and birth date.
std::vector<Patient> candidatesFor(const Grant& grant, const Patient& claimed);

} // namespace pulmo
