#pragma once

#include "core/occlusion/MouthSignals.h"

namespace pulmo {

struct FlowPeak {
    double position = 0;
    double height = 0;
};

/// Noise moves the highest sample of a flat peak far, and smoothing moves a skewed peak towards its gentler side.
/// So a few shapes are fitted to as much of the top as the noise needs, and the best gives the apex.
class PeakFinder {
public:
    /// Both must outlive this.
    PeakFinder(const std::vector<double>& flow, const std::vector<double>& smoothed);

    /// Of the flow times `sign`, between two fractional positions.
    FlowPeak between(double sign, double from, double to) const;

private:
    const std::vector<double>& m_flow;
    const std::vector<double>& m_smoothed;
    double m_noise;
};

} // namespace pulmo
