#pragma once

#include "core/clinic/visits/VisitFile.h"
#include "reports/exchange/SignedResult.h"

namespace pulmo {

/// Whose it is, and on a second line its day and its tests.
QString describeVisit(const VisitFile& visit);
/// The kind's name, with a number if the visit has several of that kind.
QString nameInVisit(const VisitFile& visit, const CaseFile& file);

/// By today's analysis, each finding once. `ownTexts`, by test id, stand in place of those tests' automatic text.
QStringList automaticInterpretation(const VisitFile& visit, const QMap<QString, QString>& ownTexts = {});
/// Differs once the visit has other tests, or the basis of one differs.
QString interpretationBasis(const VisitFile& visit);
/// The text that is signed for the visit, or is being signed, and else the automatic one.
ShownInterpretation shownInterpretation(const VisitFile& visit);
/// The physician's own words of the last time that these tests, or some of them, were signed together.
PhysicianText lastSignedText(const VisitFile& visit);

/// Whether a later analysis differs from what was signed of any of its tests.
bool isReanalysed(const VisitFile& visit);

/// To keep with the signature of one of its tests: that test's values, and the interpretation of the visit.
QByteArray statementOf(const VisitFile& visit, const CaseFile& file, const QString& physicianText);

} // namespace pulmo
