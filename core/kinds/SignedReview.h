#pragma once

#include "core/kinds/Review.h"

namespace pulmo {

/// The review with the reported values of `summary` in place of its own, and the changes between stages that follow
/// from them. Its trials and its interpretation stay those of today's analysis.
Review withValuesOf(const Summary& summary, Review review);

} // namespace pulmo
