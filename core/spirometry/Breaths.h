#pragma once

#include "core/spirometry/Trace.h"

namespace pulmo {

/// One breath out or in, from one turn of the volume curve to the next.
struct Leg {
    std::size_t from = 0;
    std::size_t to = 0;
    double volumeL = 0; ///< Negative for an inspiration.
};

/// Reversals under 50 mL are taken as noise.
std::vector<Leg> legsOf(std::span<const double> volume);
/// The fractional sample at which that share of the leg's volume has passed.
double positionOfShare(const Trace& trace, const Leg& leg, double share);

/// A trace cut into alternating legs, with the forced expiration picked out.
struct Breaths {
    std::vector<Leg> legs;
    std::size_t forced = 0; ///< Position in `legs`.
    std::size_t peak = 0;   ///< The sample of its peak flow.
    int rivals = 0;         ///< Other expirations that are nearly as forceful.

    const Leg& blow() const { return legs[forced]; }
    const Leg* before() const { return forced > 0 ? &legs[forced - 1] : nullptr; }
    const Leg* after(std::size_t steps = 1) const
    {
        return forced + steps < legs.size() ? &legs[forced + steps] : nullptr;
    }
};

/// Missing when the trace holds no expiration, or quiet breathing only.
std::optional<Breaths> findBreaths(const Trace& trace);

/// Whether the strongest expiration is only one of a run of like breaths, as from a ventilator. Passive breaths are
/// fastest at their start, so the shape of one does not tell it from a small blow.
bool isRegularBreathing(const Trace& trace);

enum class Direction { Positive, Negative, Unclear, NoBlow };

/// Which sign the forced expiration has in samples of unknown polarity.
Direction expirationDirection(const Recording& recording);

} // namespace pulmo
