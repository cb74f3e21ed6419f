#pragma once

#include "core/signal/Series.h"

#include <cmath>

namespace pulmo {

/// A lead within the band that a recording at 100 Hz also holds, sampled finely enough to interpolate linearly.
struct BandLimitedLead {
    std::vector<double> mv;
    double rateHz = 0;

    double at(double seconds) const { return valueAt(mv, seconds * rateHz); }
};

inline bool isEcgSample(double mv)
{
    return std::abs(mv) < 1e6; // False for NaN too.
}

/// Keeps 0.5 to 40 Hz without shifting any wave. Empty if every sample is missing.
BandLimitedLead bandLimited(std::span<const double> recorded, double rateHz);

} // namespace pulmo
