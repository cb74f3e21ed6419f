#pragma once

#include <algorithm>
#include <vector>

namespace pulmo {

/// What GLI's tables add to M, S and L at one age.
struct GliSpline {
    double m = 0, s = 0, l = 0;
};

/// `splines` has one for each quarter-year, or none.
inline GliSpline interpolateSplines(const std::vector<GliSpline>& splines, double yearsFromFirst)
{
    if (splines.empty()) {
        return {};
    }
    const double position = yearsFromFirst * 4;
    const std::size_t row = std::min(static_cast<std::size_t>(position), splines.size() - 2);
    const double share = position - static_cast<double>(row);
    const GliSpline& below = splines[row];
    const GliSpline& above = splines[row + 1];
    return {below.m + (above.m - below.m) * share, below.s + (above.s - below.s) * share,
            below.l + (above.l - below.l) * share};
}

} // namespace pulmo
