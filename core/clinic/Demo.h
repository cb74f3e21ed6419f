#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

struct DemoSize {
    int patients = 12;
    int testsEach = 6;
};

/// Adds simulated patients, each whole or not at all, and returns how many.
int addDemoPatients(Clinic& clinic, DemoSize size, const Progress& progress = {});

/// Makes an empty archive the demo clinic, and leaves any other as it is.
void setUpDemoClinic(Clinic& clinic, const Progress& progress = {});

} // namespace pulmo
