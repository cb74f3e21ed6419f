#pragma once

#include "core/clinic/exchange/Cohort.h"
#include "reports/exports/SheetFile.h"

namespace pulmo {

/// What a row of a table for research stands for.
enum class TableRows { Tests, Occlusions };

constexpr auto keysOf(TableRows /*tag*/)
{
    return std::to_array<Key<TableRows>>({{TableRows::Tests, "tests"}, {TableRows::Occlusions, "occlusions"}});
}

std::string_view stageEndingOf(Stage stage);
void addBtpsColumns(SheetRow& row, const Summary& summary);

/// Whether tests of the kind are made of occlusions.
bool hasOcclusionRows(const TestKind& kind);

/// The rows of one test in a table of its kind alone. Each starts as `start`, which says whose test it is.
/// A test that has only its kind, and no way to a review, gives one row with the headings of all.
std::vector<SheetRow> kindRowsOf(const CohortRow& test, const SheetRow& start, TableRows rows);

} // namespace pulmo
