#pragma once

#include <optional>
#include <span>
#include <vector>

namespace pulmo {

/// A blow begins and ends where its level crosses this share of its peak.
constexpr double blowEdgeShare = 0.02;

/// A blow stays above its edge for longer than this, and a pause this long ends it.
constexpr double blowHoldS = 0.2;

/// A blow in the power of a whole recording. Positions are samples of the breath band.
struct HeardBlow {
    std::vector<double> power; ///< With any click that drowned the blow taken out.
    std::vector<double> level; ///< The 50 ms moving mean of the power.
    std::size_t start = 0, peak = 0, end = 0;
    double floor = 0; ///< The background: the 20th percentile of the level after the peak.

    double height() const { return level[peak] - floor; }
};

/// The loudest sound that is not a click, if it stands clear of the background, dies away and has no pitch.
/// `band` is the breath band and `power` its strongest power.
std::optional<HeardBlow> findHeardBlow(std::span<const float> band, std::vector<double> power);

/// The value that this share of the values lie below, or 0 if there are none.
double levelQuantile(std::span<const double> values, double share);

/// Whether the second half of the levels is nearly as loud as the first.
bool holdsSteady(std::span<const double> levels);

} // namespace pulmo
