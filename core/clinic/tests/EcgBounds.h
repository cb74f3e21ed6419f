#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// Replaces the bounds that a physician has set on an ECG's median beat. With none, the automatic ones apply again.
/// Throws Error if they are out of order, or off the beat.
void moveEcgBounds(Clinic& clinic, const TestRef& ref, const MovedBounds& moved);

} // namespace pulmo
