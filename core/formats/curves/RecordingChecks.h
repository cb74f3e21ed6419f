#pragma once

#include "core/spirometry/Blow.h"

namespace pulmo {

inline constexpr std::size_t mostTrialSamples = 4'000'000;

// Each throws InputError, naming the value that no spirometer or no lung can have produced.

void checkTiming(double intervalS, double durationS, double longestS = 1800);
/// A finite number can still overflow in its conversion, or in the analysis. A missing sample passes.
void checkSamples(std::span<const double> samples);
void checkSampling(const Recording& recording);
void checkMagnitude(const Blow& blow);

} // namespace pulmo
