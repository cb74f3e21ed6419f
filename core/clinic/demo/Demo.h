#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

struct DemoSize {
    int patients = 13;
    std::optional<int> testsEach; ///< If missing, six visits and the home tests that each story has.
};

struct DemoCount {
    int patients = 0;
    qint64 tests = 0;
};

/// Adds simulated patients, each whole or not at all, and returns how many.
DemoCount addDemoPatients(Clinic& clinic, DemoSize size, const Progress& progress = {});

/// Makes an empty archive the demo clinic, and leaves any other as it is. Returns whether it was empty.
bool setUpDemoClinic(Clinic& clinic, const Progress& progress = {});

} // namespace pulmo
