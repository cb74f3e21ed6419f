#pragma once

#include "core/clinic/visits/VisitFile.h"
#include "reports/pages/Report.h"

namespace pulmo {

enum class VisitParts {
    All,
    Results ///< Without the interpretation, for reading beside its editor.
};

/// Every test of the visit, with one interpretation and one signature.
Printout visitReport(VisitFile visit, VisitParts parts = VisitParts::All);

} // namespace pulmo
