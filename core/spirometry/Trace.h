#pragma once

#include "core/signal/Series.h"
#include "core/spirometry/Recording.h"

namespace pulmo {

/// Flow and volume at BTPS on one even grid. Times count from the first sample.
struct Trace {
    double intervalS = 0;
    std::vector<double> flow;
    std::vector<double> volume;

    std::size_t last() const { return volume.size() - 1; }
    double timeOf(std::size_t sample) const { return static_cast<double>(sample) * intervalS; }
    double volumeAt(double timeS) const { return valueAt(volume, timeS / intervalS); }
    double meanFlow(double fromS, double toS) const { return (volumeAt(toS) - volumeAt(fromS)) / (toS - fromS); }
};

/// The recording has at least two samples and a positive interval. `flowOffset` is what the trace shows at no flow. It
/// is taken off before the directions are told apart, or their two BTPS factors would leave a drift.
Trace traceOf(const Recording& recording, double flowOffset = 0);

} // namespace pulmo
