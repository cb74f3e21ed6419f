#pragma once

#include "core/occlusion/MouthSignals.h"

namespace pulmo {

/// Means of as many samples as fit into 5 ms, which is fine enough for whole breaths. A lost sample spoils its mean.
MouthSignals thinnedOut(const MouthSignals& mouth);

/// The mean of each value and `halfWidth` on either side, as far as those are numbers. A lost value stays lost.
std::vector<double> movingMean(std::span<const double> values, std::size_t halfWidth);

/// The value that this share of the numbers among the values lies below. 0 if there are none.
double quantileOf(std::span<const double> values, double share);

/// The SD of a signal's noise, from its second differences.
double noiseIn(std::span<const double> values);

/// The mean of the values that are numbers. 0 if there are none.
double meanOfPresent(std::span<const double> values);

/// In L above the first sample, with inspiration upwards. Lost samples add nothing.
std::vector<double> lungVolumeOf(std::span<const double> flow, double intervalS);

/// The start of a phase, as a fractional position.
struct PhaseStart {
    BreathPhase phase = BreathPhase::Inspiration;
    double position = 0;
};

/// The phases of breathing in a flow, which alternate. A pause belongs to the phase before it, and a phase that
/// moves less than 15 % of the usual volume is not counted.
struct BreathPattern {
    std::vector<PhaseStart> starts;
    std::vector<double> flow; ///< Smoothed as far as its noise needs.

    BreathPattern(std::span<const double> measuredFlow, double intervalS);
};

/// The closures after which the flow goes on as before. With a valve channel, all that it shows.
std::vector<SampleSpan> interruptionsIn(const MouthSignals& mouth);

} // namespace pulmo
