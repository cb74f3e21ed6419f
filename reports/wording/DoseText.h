#pragma once

#include "core/kinds/Review.h"

namespace pulmo {

/// "15–18 min after the dose", of the post trials. Empty if that is not known.
QString describeDoseInterval(const Review& review);

/// "Salbutamol 400 µg at 10:15; post trials 15–18 min after the dose", or as much of it as is known.
QString describeDoseAndInterval(const Review& review);

/// A sentence on post trials that all came before the wait was over. Otherwise empty.
QString describeShortWait(const Review& review);

} // namespace pulmo
