#pragma once

#include "reports/pages/PageFlow.h"
#include "reports/tables/ResultTables.h"

namespace pulmo {

/// With a bar for each z-score. It stays with what follows.
void addResultTable(PageFlow& flow, const ResultTable& table);

} // namespace pulmo
