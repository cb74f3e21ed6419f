#pragma once

#include "core/occlusion/MouthSignals.h"

namespace pulmo {

/// A closure that is long enough for the pressure to settle.
struct Hold {
    SampleSpan span;        ///< It ends before either signal starts to answer the release.
    double durationS = 0;   ///< As commanded, where there is a valve channel.
    double releaseFlow = 0; ///< Shortly after the release, less that during the hold.
    double releaseFall = 0; ///< Of the pressure, likewise.
};

/// Shorter closures are those of the interrupter technique.
inline constexpr double shortestHoldS = 0.2;

/// By the valve channel; or else where a raised pressure collapses as a flow starts that had stood still.
/// The flow may have either sign. The signals must have been thinned out.
std::vector<Hold> findHolds(const MouthSignals& mouth);

} // namespace pulmo
