#pragma once

#include "core/kinds/Review.h"

namespace pulmo {

/// Pattern, bronchodilator response and GOLD grade, a paragraph each, or why they cannot be told.
QStringList interpretationOf(const Review& review);

/// Why a set gives no value. Empty if it gives one.
QString describeGap(const Prediction& prediction, Index index, const Subject& subject);

/// The reference sets in use, with their citations.
QString describeReference(const Review& review, bool withSecondSet = true);

/// A line for each stage that both tests have, with the change of the main indices.
QStringList describeChangeSince(const Review& earlier, const Review& review);

} // namespace pulmo
