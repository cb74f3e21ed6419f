#pragma once

#include "core/occlusion/MouthSignals.h"

namespace pulmo {

/// Pressure and flow that change within this of each other are timed together.
inline constexpr double longestSharedLagS = 0.004;

/// When a valve was really shut, as each channel shows it. A span runs from just before the channel starts to change
/// until just before it changes back. With a fast valve and channels in step, both are the span that was commanded.
struct ClosureTiming {
    SampleSpan flow;
    SampleSpan pressure;
    double peakWithinS = 0.030; ///< How far into its span the pressure has its first peak at the latest.
    /// From the command until the flow is half way. Missing where the flow shows no such step.
    std::optional<double> closingLagS;
    std::optional<double> openingLagS;
    /// From half of the flow's fall to half of the pressure's step. Negative if the pressure comes first.
    std::optional<double> pressureLagS;

    /// That lag, where it is more than lungs and cheeks account for; or else 0.
    double skewS() const;
};

/// The command only says where to look: from 60 ms before it until 100 ms after it, and not before `openSince`.
ClosureTiming timeClosure(const MouthSignals& mouth, SampleSpan command, std::size_t openSince);

/// The sample at which the flow has half stopped, whichever its sign. Missing if it does not fall near the command.
std::optional<std::size_t> flowStopNear(const MouthSignals& mouth, SampleSpan command, std::size_t openSince);

} // namespace pulmo
