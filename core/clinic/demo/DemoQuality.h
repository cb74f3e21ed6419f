#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// A simulated spirometer's syringe checks and its biological control. Both show the same leak, and its repair.
void addDemoQualityControl(Clinic& clinic);

} // namespace pulmo
