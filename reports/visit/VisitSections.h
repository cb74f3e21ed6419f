#pragma once

#include "core/clinic/visits/VisitFile.h"
#include "reports/pages/PageFlow.h"

namespace pulmo {

/// What a visit's report may trade for room.
struct VisitFigureHeights {
    double curves = 0; ///< Of a spirometry.
    double others = 0; ///< With 0, they are left out.
};

/// One test's heading, values, figure and quality. `visit` must outlive the painting.
void addVisitSection(PageFlow& flow, const VisitFile& visit, const CaseFile& file, const VisitFigureHeights& heights);

/// The tests' cautions, each once, and under their test's name unless all share them.
QStringList cautionsOf(const VisitFile& visit);

} // namespace pulmo
