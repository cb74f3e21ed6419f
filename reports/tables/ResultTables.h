#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

enum class Extent { Full, Brief };

/// "FVC (L)".
QString nameWithUnit(Index index, FlowNames names);

/// The indices that a result shows: the main ones always, the others where they were measured.
std::vector<Index> reportedIndices(const Review& review, Extent extent = Extent::Full);

struct ResultTable {
    TextTable text;
    std::vector<PerStage<std::optional<double>>> zScores; ///< One for each row, for its bar.
};

/// In the order of ATS 2017: the value, LLN, z and % predicted, then the same after a bronchodilator, and the change.
/// Only the full table has the predicted value, and the change in per cent of it.
ResultTable resultTable(const CaseFile& file, Extent extent = Extent::Full);

/// For a template: FVC, FEV1, their ratio, and those of `wanted` that were measured.
std::vector<Index> printedIndices(const Review& review, const std::vector<Index>& wanted);

struct PrintedResults {
    ResultTable table;
    /// "FET 9.1 → 8.4 s", for each that would have a row of empty reference cells.
    QStringList withoutReference;
    QString key; ///< What the table's marks and its columns of change mean.
    bool usesSecondSet = false;
};
PrintedResults printedResults(const CaseFile& file, const std::vector<Index>& wanted, bool showsPredicted);

/// A row for each trial, with its verdicts and their reasons.
TextTable trialTable(const Review& review);

/// Every index of every trial of a stage, with the device's own values and flags beside ours.
TextTable trialDetailTable(const CaseFile& file, Stage stage);

/// A row for each test, with z-scores by `reading`.
TextTable historyTable(const std::vector<TestEntry>& tests, const InterpretationSettings& reading);
/// This test over those visits, without the columns that would be empty.
TextTable visitHistoryTable(const CaseFile& file, std::vector<TestEntry> visits);

} // namespace pulmo
