#pragma once

#include "core/reference/Keyed.h"

#include <array>
#include <map>
#include <optional>

namespace pulmo {

/// In the order in which they come in a beat.
enum class WaveBound { POnset, QrsOnset, QrsOffset, TOffset };

constexpr auto keysOf(WaveBound /*tag*/)
{
    return std::to_array<Key<WaveBound>>({{WaveBound::POnset, "p_onset"},
                                          {WaveBound::QrsOnset, "qrs_onset"},
                                          {WaveBound::QrsOffset, "qrs_offset"},
                                          {WaveBound::TOffset, "t_offset"}});
}

inline constexpr std::array allWaveBounds{WaveBound::POnset, WaveBound::QrsOnset, WaveBound::QrsOffset,
                                          WaveBound::TOffset};

/// Where a physician has put bounds. They are kept as times in the recording, around one of its beats, so that they
/// stay in place if a later analysis aligns the beats differently.
struct MovedBounds {
    double beatS = 0;
    std::map<WaveBound, std::optional<double>> atS; ///< With no time, the physician finds no such bound.

    bool operator==(const MovedBounds&) const = default;
};

} // namespace pulmo
