#pragma once

#include <array>

#include "core/ecg/Ecg.h"

#include <span>

namespace pulmo {

inline constexpr std::size_t ecgCyclePoints = 256;
inline constexpr std::size_t ecgHarmonics = 60;

/// Fewer cycles cannot show whether a lead repeats itself.
inline constexpr int fewestEcgCycles = 3;

/// `Derived` is a limb lead that was missing and is worked out from two good ones.
enum class LeadState { Good, Derived, Missing, Flat, Noisy };

constexpr auto keysOf(LeadState /*tag*/)
{
    return std::to_array<Key<LeadState>>({{LeadState::Good, "good"},
                                          {LeadState::Derived, "derived"},
                                          {LeadState::Missing, "missing"},
                                          {LeadState::Flat, "flat"},
                                          {LeadState::Noisy, "noisy"}});
}

/// A missing lead has no cycle and no periodogram; a flat or noisy one has them only to be shown.
struct LeadFeatures {
    LeadState state = LeadState::Missing;
    std::vector<double> cycleMv;     ///< `ecgCyclePoints` from the middle of one QRS complex to that of the next.
    std::vector<double> periodogram; ///< `ecgHarmonics` points in mV², from the first harmonic.

    /// Good or derived, with all its numbers.
    bool isUsable() const;
    bool operator==(const LeadFeatures&) const = default;
};

/// All that the classifiers need of a recording, in about 30 kB.
struct EcgFeatures {
    PerLead<LeadFeatures> leads;
    double cycleSeconds = 0; ///< The mean of the cycles used; harmonic k lies at k / cycleSeconds Hz.
    int cyclesUsed = 0;
    int cyclesLeftOut = 0; ///< Too far from the median R-R interval.

    bool operator==(const EcgFeatures&) const = default;
};

/// Averages the cycles of the first five minutes. `beats` are rising sample numbers, anywhere within each QRS complex.
EcgFeatures featuresOf(const Ecg& ecg, std::span<const std::size_t> beats);

/// Harmonics 1 to `count` of one period of n values, as (a² + b²) · n / 2 with a and b their cosine and sine
/// amplitudes. Those from n / 2 up are 0.
std::vector<double> periodogramOf(std::span<const double> cycle, std::size_t count = ecgHarmonics);

} // namespace pulmo
