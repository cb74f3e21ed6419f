#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// Adds lung volumes and transfer factor to the last visits of the demo's patients with fibrosis and with emphysema,
/// to fit the spirometry of each visit. Returns how many tests are new.
int addDemoLungTests(Clinic& clinic);

} // namespace pulmo
