#pragma once

#include <span>
#include <vector>

namespace pulmo {

/// The 2 · halfLength + 1 taps of a low-pass under a Kaiser window, with a gain of exactly 1 at 0 Hz.
std::vector<double> kaiserLowPass(double cutoffHz, double rateHz, std::size_t halfLength, double beta);

/// Every `factor`th value of the signal filtered without delay. Beyond its ends the signal is zero.
std::vector<double> decimate(std::span<const double> values, std::span<const double> taps, std::size_t factor);

} // namespace pulmo
