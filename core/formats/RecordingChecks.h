#pragma once

#include "core/spirometry/Blow.h"

namespace pulmo {

// Each throws InputError, naming the value that no spirometer or no lung can have produced.

void checkTiming(double intervalS, double durationS, double longestS = 1800);
void checkSampling(const Recording& recording);
void checkMagnitude(const Blow& blow);

} // namespace pulmo
