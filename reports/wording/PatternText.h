#pragma once

#include "core/kinds/QualityState.h"

namespace pulmo {

/// A paragraph for each stage. Each is read in the light of the other.
QStringList describeSpirometricPattern(const Review& review);

/// The pattern, its severity and a response to a bronchodilator, in one line.
QString spirometryFinding(const Review& review);

/// Empty unless COPD is the diagnosis or the question.
QString describeGold(const Review& review);

/// The caution on a comparison of two tests. Empty if both are good.
QString describeQualityOfBoth(QualityState one, QualityState other);

} // namespace pulmo
