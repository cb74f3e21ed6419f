#pragma once

#include <span>
#include <vector>

namespace pulmo {

// Variable-frequency complex demodulation. A first pass around a fixed centre finds the local frequency of each band.
// A second follows that frequency with a filter of half the width.

/// In cycles per sample. The centres are 2, 4 … 14 times this.
constexpr double vfcdmBandwidth = 0.03;

/// One band, with a value for each sample.
struct SoundComponent {
    std::vector<float> power;     ///< The squared amplitude.
    std::vector<float> frequency; ///< In cycles per sample.
};

/// The seven bands from the lowest up, without delay. The values are finite and of order 1, and zero beyond the ends.
std::vector<SoundComponent> vfcdm(std::span<const float> values);

/// The largest power among the components at each sample.
std::vector<double> strongestPower(std::span<const SoundComponent> components);

} // namespace pulmo
