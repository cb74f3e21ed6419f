#pragma once

#include "core/clinic/CaseFile.h"
#include "core/kinds/Kinds.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

enum class ValueColumns { Plain, WithPercent };

/// Each value of the test, with its limits and its z-score where it has them.
TextTable valueTable(const Review& review, ValueColumns columns = ValueColumns::Plain);
/// One parameter over these tests.
TextTable valueHistoryTable(const std::vector<TestEntry>& tests, const Parameter& parameter);

} // namespace pulmo
