#pragma once

#include "core/kinds/lungs/VisitPatterns.h"
#include "core/reference/LungIndex.h"

namespace pulmo {

// What the paragraphs on ventilation and on transfer share.

QString formatScore(const Score& score);
/// Empty unless the score is low.
QString gradeIfLow(const QString& name, const Score& score);
/// Why that value of the test has no score, in a sentence.
QString whyNoScore(const PatternSource& source, LungIndex index);
/// Asks for the units to be checked if TLCO or KCO is far above predicted. Otherwise empty.
QString unitsCaution(const VisitPatterns& patterns);

} // namespace pulmo
