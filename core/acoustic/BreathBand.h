#pragma once

#include "core/acoustic/Sound.h"

#include <span>

namespace pulmo {

constexpr double breathRateHz = 2450;

/// How many samples of the breath band last this long.
constexpr std::size_t breathSamples(double seconds)
{
    return static_cast<std::size_t>(seconds * breathRateHz);
}

/// A sound of a usable rate at `breathRateHz`, without delay, less its mean and as a share of its largest excursion.
/// Samples that are not finite count as silence. What would fold to below 900 Hz is at least 70 dB down.
std::vector<float> resampleForBreath(const Sound& sound);

/// The causal seventh-order elliptic low-pass at 800 Hz, with 0.1 dB of ripple and a stop band at -60 dB.
std::vector<float> ellipticLowPass(std::span<const float> values);

/// Both in turn.
std::vector<float> breathBand(const Sound& sound);

} // namespace pulmo
