#pragma once

#include "core/clinic/studies/StudyAnalyses.h"
#include "reports/kinds/KindColumns.h"

namespace pulmo {

/// Writes a study by one of its analyses: as XLSX if `path` ends so, and else as CSV. Subjects appear by their codes
/// alone. Returns how many rows. Throws Error.
int exportStudy(Clinic& clinic, const QString& studyId, const QString& analysisId, TableRows rows, const QString& path,
                const Progress& progress = {});

} // namespace pulmo
