#pragma once

#include "core/records/PhysicianText.h"
#include "reports/exchange/Findings.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// The coded values of a test, and what was concluded from them in the current language.
struct StatedResult {
    std::vector<Finding> values;
    QStringList verdicts;
};

/// To keep with a signature: today's values, the verdicts in every language, and the physician's own text, if any.
QByteArray statementOf(const CaseFile& file, const QString& physicianText = {});
/// As it was signed, if the test's signature is current. Otherwise by today's analysis.
StatedResult reportedResult(const CaseFile& file);

/// Without what is said of the test's quality.
struct ShownInterpretation {
    QStringList paragraphs;
    bool isPhysicians = false; ///< In the signer's own words, and not the automatic text.
};

/// For every screen and page: the text that is signed, or is being signed, and else the automatic one. Never a draft.
ShownInterpretation shownInterpretation(const CaseFile& file);
/// By today's analysis, whatever was signed.
QStringList automaticInterpretation(const CaseFile& file);
/// Differs once a value, a limit, a grade or the automatic text differs. A comment leaves it as it is.
QString interpretationBasis(const CaseFile& file);

/// Each signed value beside today's. It has no rows unless some value or grade differs.
TextTable reanalysisTable(const CaseFile& file);
/// The values that differ, in a sentence. Empty if none does.
QString describeReanalysis(const CaseFile& file);

} // namespace pulmo
