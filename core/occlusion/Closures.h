#pragma once

#include "core/occlusion/MouthSignals.h"

namespace pulmo {

/// From each command to close up to the command to open: by the valve channel, or else estimated from the signals.
std::vector<SampleSpan> findClosures(const MouthSignals& mouth);

/// Above 0 if pressure rises when positive flow is stopped, as it must; below 0 if flow has the wrong sign;
/// 0 if no closure shows it.
int flowPolarity(const MouthSignals& mouth);

/// Whether a channel sits at the end of its converter's range within the span.
bool isClipped(const MouthSignals& mouth, SampleSpan span, const Range& pressureExtremes, const Range& flowExtremes);

} // namespace pulmo
