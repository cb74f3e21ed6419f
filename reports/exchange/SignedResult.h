#pragma once

#include "reports/exchange/Findings.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// The coded values of a test, and what was concluded from them in the current language.
struct StatedResult {
    std::vector<Finding> values;
    QStringList verdicts;
};

/// To keep with a signature: today's values, and the verdicts in every language.
QByteArray statementOf(const CaseFile& file);
/// As it was signed, if the test's signature is current. Otherwise by today's analysis.
StatedResult reportedResult(const CaseFile& file);

/// Each signed value beside today's. It has no rows unless some value or grade differs.
TextTable reanalysisTable(const CaseFile& file);
/// The values that differ, in a sentence. Empty if none does.
QString describeReanalysis(const CaseFile& file);

} // namespace pulmo
