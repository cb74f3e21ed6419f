#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// Writes all that is stored about a patient into a folder that is new or empty, and returns the number of tests.
/// The folder appears whole or not at all.
int exportPatient(Clinic& clinic, const QString& patientId, const QString& folder, const Progress& progress = {});

} // namespace pulmo
