#pragma once

#include "core/clinic/exchange/Cohort.h"

namespace pulmo {

/// Writes one row for each test: as XLSX if `path` ends so, and else as CSV. Returns how many rows. Throws Error.
int exportCohort(Clinic& clinic, const CohortChoice& choice, const QString& path, const Progress& progress = {});

} // namespace pulmo
