#pragma once

#include "core/clinic/Review.h"

namespace pulmo {

/// Pattern, bronchodilator response and GOLD grade, a paragraph each, or why they cannot be told.
QStringList interpretationOf(const Review& review);

/// Why a set gives no value. Empty if it gives one.
QString describeGap(const Prediction& prediction, Index index, const Subject& subject);

/// The reference sets in use, with their citations.
QString describeReference(const Review& review);

} // namespace pulmo
