#pragma once

#include "core/kinds/Review.h"

namespace pulmo {

// What should be checked before the values are trusted.
QStringList volumesCautionsOf(const Review& review);
QStringList transferCautionsOf(const Review& review);

} // namespace pulmo
