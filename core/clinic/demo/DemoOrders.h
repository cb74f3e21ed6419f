#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// A morning's orders, as a record system would send them. One is for a new patient, and one is in doubt.
void addDemoOrders(Clinic& clinic);

} // namespace pulmo
