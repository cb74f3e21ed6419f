#include "core/ecg/Calibration.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace pulmo {
namespace {

struct TemperedLoss {
    double loss = 0;
    double slope = 0; // Against 1 / temperature, in which the loss is convex.
};

TemperedLoss temperedLoss(const NumberRows& distances, std::span<const int> groups, std::span<const int> groupSizes,
                          double temperature)
{
    // As in Platt's scaling, n cases without an error do not earn certainty but (n + 1) / (n + 2).
    const double doubt = 1 / (static_cast<double>(groups.size()) + 2);
    const double doubtEach = doubt / static_cast<double>(groupSizes.size() - 1);
    TemperedLoss total;
    for (std::size_t i = 0; i < distances.size(); ++i) {
        const std::vector<double> posteriors = posteriorsOf(distances[i], groupSizes, temperature);
        for (int group = 0; group < std::ssize(posteriors); ++group) {
            const double target = group == groups[i] ? 1 - doubt : doubtEach;
            total.loss -= target * std::log(std::max(posteriors[group], std::numeric_limits<double>::min()));
            total.slope += (target - posteriors[group]) * distances[i][group] / 2;
        }
    }
    return total;
}

} // namespace

PosteriorCalibration calibratePosteriors(const std::vector<NumberRows>& candidates, std::span<const int> groups,
                                         std::span<const int> groupSizes)
{
    PosteriorCalibration best;
    double leastLoss = std::numeric_limits<double>::infinity();
    for (std::size_t candidate = 0; candidate < candidates.size(); ++candidate) {
        double low = 1, high = 1e6;
        while (high > 1.01 * low) {
            const double middle = std::sqrt(low * high);
            (temperedLoss(candidates[candidate], groups, groupSizes, middle).slope > 0 ? low : high) = middle;
        }
        if (const double loss = temperedLoss(candidates[candidate], groups, groupSizes, low).loss; loss < leastLoss) {
            leastLoss = loss;
            best = {candidate, low};
        }
    }
    return best;
}

double farLimitOf(std::vector<double> remoteness)
{
    std::ranges::sort(remoteness);
    const std::size_t count = remoteness.size();
    const std::size_t rank = std::min(count, count + 1 - (count + 1) / 40);
    // The largest of a few cases is no such centile, and would call one ordinary case in count + 1 far.
    return std::max(remoteness[rank - 1], 2 * remoteness[count / 2]);
}

} // namespace pulmo
