#pragma once

#include "core/kinds/Review.h"

namespace pulmo {

/// Fills in the trials, the stages and the response.
void reviewSpirometry(Review& whole);

} // namespace pulmo
