#pragma once

#include "core/records/lab/SyringeCheck.h"
#include "reports/figures/Figure.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// The verdict, and what stood against a pass.
QString describeCheck(const SyringeResult& result);

// Both take the checks of one device, newest first.

TextTable syringeTable(const std::vector<SyringeCheck>& checks);
Figure syringeFigure(const std::vector<SyringeCheck>& checks);

} // namespace pulmo
