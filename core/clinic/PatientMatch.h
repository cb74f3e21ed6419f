#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// Whose a test is. With no patient, it goes to the Unassigned tray for the reason given.
struct PatientMatch {
    std::optional<Patient> patient; ///< With no id yet, if the source brings someone new.
    QString doubt;
};

/// `chosen` is the UUID or identifier that a user gave, and may be empty. Any contradiction is a doubt.
PatientMatch matchPatient(PatientStore patients, const Test& test, const QString& chosen);

/// What speaks against `claimed` being `patient`, or nothing.
QString contradiction(const Patient& claimed, const Patient& patient);

} // namespace pulmo
