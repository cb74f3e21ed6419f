#pragma once

#include "core/spirometry/Trace.h"

namespace pulmo {

// The standards name these faults and give no thresholds; docs/methods.md states ours.
// Times count from the first sample of the trace.

/// The first deep notch from which flow springs back.
std::optional<double> findCough(const Trace& trace, double fromS, double toS, double peakFlow);

/// The first moment at which a clear flow stops dead and stays stopped.
std::optional<double> findGlotticClosure(const Trace& trace, double fromS, double toS);

/// The first fresh blast after the flow has all but stopped, as after a breath through the nose.
std::optional<double> findSecondBlast(const Trace& trace, double fromS, double toS);

} // namespace pulmo
