#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

enum class Extent { Full, Brief };

/// The indices that a result shows: the main ones always, the others where they were measured.
std::vector<Index> reportedIndices(const Review& review, Extent extent = Extent::Full);

struct ResultTable {
    TextTable text;
    std::vector<PerStage<std::optional<double>>> zScores; ///< One for each row, for its bar.
};

/// Value, predicted, LLN, z and % predicted, before and after a bronchodilator.
ResultTable resultTable(const CaseFile& file, Extent extent = Extent::Full);

/// A row for each trial, with its verdicts and their reasons.
TextTable trialTable(const Review& review);

/// Every index of every trial of a stage, with the device's own values and flags beside ours.
TextTable trialDetailTable(const CaseFile& file, Stage stage);

/// A row for each test, with z-scores by `reading`.
TextTable historyTable(const std::vector<TestEntry>& tests, const InterpretationSettings& reading);

} // namespace pulmo
