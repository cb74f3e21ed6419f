#pragma once

#include "core/clinic/studies/Comparison.h"
#include "reports/pages/Report.h"

namespace pulmo {

/// The design, the chosen comparison, and then each step's results under every condition. It names no subject.
Printout studyReport(Settings settings, StudyResults results, const ComparisonChoice& choice);

} // namespace pulmo
