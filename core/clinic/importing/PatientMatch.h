#pragma once

#include "core/clinic/Clinic.h"
#include "core/clinic/importing/KnownPatients.h"

namespace pulmo {

/// Whose a test is. With no patient, it goes to the Unassigned tray for the reason given.
struct PatientMatch {
    std::optional<Patient> patient; ///< With no id yet, if the source brings someone new.
    QString doubt;
    QStringList notes; ///< What the source says otherwise of the patient, too little for a doubt.
};

/// `chosen` is the UUID or identifier that a user gave, and may be empty. Any contradiction is a doubt.
PatientMatch matchPatient(PatientStore stored, const Test& test, const QString& chosen,
                          const PlannedPatients& planned = {});

/// What speaks against `claimed` being `patient`, or nothing.
QString contradiction(const Patient& claimed, const Patient& patient);

/// What speaks against giving a file that names `claimed` to the patient whom a user chose, or nothing.
QString doubtOnChoice(const Patient& claimed, const Patient& chosen);

/// For a test that is stored although its source spells the patient's name otherwise. Empty if the names are the same.
QString noteOnName(const Patient& claimed, const Patient& patient);

} // namespace pulmo
