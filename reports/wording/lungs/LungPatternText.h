#pragma once

#include "core/kinds/lungs/VisitPatterns.h"

namespace pulmo {

/// A paragraph on obstruction, restriction and air trapping, and one on gas transfer, each with what cannot be told.
/// Empty for a visit with none of the three tests. The bronchodilator response and GOLD are spirometry's to say.
QStringList describeVisitPatterns(const VisitPatterns& patterns);
/// The same in one line, such as "Restriction; TLCO moderately reduced".
QString visitPatternsInBrief(const VisitPatterns& patterns);

// The halves of those. Each is empty without its tests.
QString describeVentilation(const VisitPatterns& patterns);
QString ventilationInBrief(const VisitPatterns& patterns);
QString describeTransfer(const VisitPatterns& patterns);
QString transferInBrief(const VisitPatterns& patterns);

// For spirometry and the tests above to grade a value in the same words.
QString describeReduction(const QString& name, Severity severity, double z);
QString reductionInBrief(const QString& name, Severity severity);

} // namespace pulmo
