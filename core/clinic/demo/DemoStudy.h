#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// Simulated preschool children with and without wheeze, before and after a bronchodilator, some still under way.
void addDemoStudy(Clinic& clinic, const Progress& progress = {});

} // namespace pulmo
