#pragma once

#include "core/occlusion/Rint.h"
#include "core/occlusion/methods/Thresholds.h"

namespace pulmo {

// Times are those of Rint.h, and pressures and flows are positive in either phase.

/// The pressure late in the closure, over the flow before it.
struct EndInterruption {
    Range windowS;
    double pressure = 0;
    double resistance = 0;
    bool isEarly = false; ///< The valve reopened well before the time that was set.
};

/// Missing if the valve reopens while the pressure may still be ringing.
std::optional<EndInterruption> endInterruptionOf(const Transient& transient, const Thresholds& thresholds);

/// The fall of pressure as the valve reopens, over the flow that follows.
struct OpeningRint {
    Range heldWindowS;
    Range flowWindowS;
    double heldPressure = 0; ///< Above that before the closure, as is the next.
    double openPressure = 0;
    double flow = 0;
    double resistance = 0;
};

/// Missing if the closure is as short as that, or the flow does not return, or its samples are lost.
std::optional<OpeningRint> openingOf(const MouthSignals& mouth, const ClosureTiming& timing, const Transient& transient,
                                     const Thresholds& thresholds);

} // namespace pulmo
