#pragma once

#include "core/clinic/access/Grant.h"

// The steps on a patient's record that several operations share.

namespace pulmo {

/// Throws Error if there is none.
Patient requiredPatient(const Grant& grant, const QString& patientId);

/// Adds one who has no id yet. A corrected birth date or sex carries into the patient's tests.
Patient storePatient(const Grant& grant, Patient patient);

} // namespace pulmo
