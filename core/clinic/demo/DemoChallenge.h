#pragma once

#include "core/records/Test.h"

namespace pulmo {

/// A positive methacholine challenge with its recovery, half an hour after a normal spirometry.
Test demoChallengeAfter(const Test& spirometry);

} // namespace pulmo
