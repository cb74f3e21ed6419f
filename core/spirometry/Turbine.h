#pragma once

#include "core/spirometry/Recording.h"

#include <cstdint>

namespace pulmo {

/// What a turbine gives: a pulse for each 10 mL that passes.
struct PulseTrain {
    static constexpr double litresPerPulse = 0.01;

    /// Since the pulse before, or since the start. Never zero, and negative for a pulse of inspiration.
    std::vector<std::int32_t> periodsUs;
    std::uint32_t durationUs = 0; ///< Of the whole recording, which goes on after its last pulse.

    bool operator==(const PulseTrain&) const = default;
};

/// PulmoTel's chain: flow interpolated linearly to 2.2 kHz, a Kaiser low-pass at 50 Hz, and decimation to 100 Hz.
/// The flow is that at the sensor, not yet at BTPS.
Recording flowOf(const PulseTrain& pulses);

/// What an ideal turbine would give for these samples.
PulseTrain pulsesOf(const Recording& recording);

} // namespace pulmo
