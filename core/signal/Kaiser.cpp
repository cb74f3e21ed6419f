#include "core/signal/Kaiser.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace pulmo {

std::vector<double> kaiserLowPass(double cutoffHz, double rateHz, std::size_t halfLength, double beta)
{
    std::vector<double> taps(2 * halfLength + 1);
    for (std::size_t i = 0; i < taps.size(); ++i) {
        const double offset = static_cast<double>(i) - static_cast<double>(halfLength);
        const double angle = 2 * std::numbers::pi * cutoffHz / rateHz * offset;
        const double window =
            std::cyl_bessel_i(0, beta * std::sqrt(1 - std::pow(offset / static_cast<double>(halfLength), 2)));
        taps[i] = window * (i == halfLength ? 1 : std::sin(angle) / angle);
    }
    const double sum = std::reduce(taps.begin(), taps.end());
    std::transform(taps.begin(), taps.end(), taps.begin(), [&](double tap) { return tap / sum; });
    return taps;
}

std::vector<double> decimate(std::span<const double> values, std::span<const double> taps, std::size_t factor)
{
    const std::size_t half = taps.size() / 2;
    std::vector<double> kept;
    for (std::size_t centre = 0; centre < values.size(); centre += factor) {
        const std::size_t first = centre - std::min(centre, half);
        const std::span<const double> reached =
            values.subspan(first, std::min(centre + half + 1, values.size()) - first);
        kept.push_back(
            std::transform_reduce(reached.begin(), reached.end(), taps.subspan(half - (centre - first)).begin(), 0.0));
    }
    return kept;
}

} // namespace pulmo
