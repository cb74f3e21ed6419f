#include "core/acoustic/HeardBlow.h"

#include "core/acoustic/BreathBand.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pulmo {

namespace {

constexpr std::size_t levelWindow = breathSamples(0.05);
constexpr std::size_t holdSamples = breathSamples(blowHoldS);

/// Centred, with zeros beyond the ends.
std::vector<double> movingLevel(std::span<const double> values, std::size_t window)
{
    std::vector<double> sums(values.size() + 1);
    std::partial_sum(values.begin(), values.end(), sums.begin() + 1);
    std::vector<double> means(values.size());
    for (std::size_t i = 0; i < means.size(); ++i) {
        means[i] = (sums[std::min(i + window / 2, values.size())] - sums[i - std::min(i, window / 2)]) /
                   static_cast<double>(window);
    }
    return means;
}

/// As much of the stretch around a position as there is.
template <typename Value>
std::span<Value> stretchAround(std::span<Value> values, std::size_t at, std::size_t before, std::size_t after)
{
    const std::size_t first = at - std::min(at, before);
    return values.subspan(first, std::min(at + after, values.size()) - first);
}

/// The level that the sound at the peak exceeds for `blowHoldS` in all.
double heldLevel(const HeardBlow& blow)
{
    const auto near = stretchAround<const double>(blow.level, blow.peak, holdSamples, 2 * holdSamples);
    return levelQuantile(near, 1 - static_cast<double>(holdSamples) / static_cast<double>(near.size()));
}

/// Finds the peak, passing over a few clicks such as taps on the phone. False if there is nothing but clicks.
bool findLastingPeak(HeardBlow& blow)
{
    constexpr int mostClicks = 4;
    for (int clicks = 0; clicks <= mostClicks; ++clicks) {
        blow.level = movingLevel(blow.power, levelWindow);
        blow.peak = static_cast<std::size_t>(std::ranges::max_element(blow.level) - blow.level.begin());
        if (heldLevel(blow) > blowEdgeShare * blow.level[blow.peak]) {
            return true;
        }
        const double around =
            levelQuantile(stretchAround<const double>(blow.level, blow.peak, 3 * holdSamples, 3 * holdSamples), 0.5);
        for (double& power : stretchAround<double>(blow.power, blow.peak, holdSamples / 2, holdSamples / 2)) {
            power = std::min(power, around);
        }
    }
    return false;
}

/// Lungs empty, so a sound that keeps its level for seconds is not a blow, even if silence surrounds it.
bool isSteadySound(const HeardBlow& blow, std::span<const double> slow, double threshold)
{
    std::size_t first = blow.peak;
    std::size_t last = blow.peak;
    while (first > 0 && slow[first] > threshold) {
        --first;
    }
    while (last < slow.size() && slow[last] > threshold) {
        ++last;
    }
    return last - first >= breathSamples(2) && holdsSteady(std::span(blow.level).subspan(first, last - first));
}

/// A tone or a hum repeats itself, while turbulence has forgotten its past within 20 ms.
bool hasPitch(std::span<const float> values)
{
    constexpr double likeness = 0.9;
    for (std::size_t lag = breathSamples(0.02); lag <= breathSamples(0.06); ++lag) {
        double product = 0;
        double earlier = 0;
        double later = 0;
        for (std::size_t i = lag; i < values.size(); ++i) {
            product += values[i - lag] * values[i];
            earlier += values[i - lag] * values[i - lag];
            later += values[i] * values[i];
        }
        if (product > likeness * std::sqrt(earlier * later)) {
            return true;
        }
    }
    return false;
}

void findBlowEdges(HeardBlow& blow)
{
    const double edge = blow.floor + blowEdgeShare * blow.height();
    blow.start = blow.peak;
    while (blow.start > 0 && blow.level[blow.start] >= edge) {
        --blow.start;
    }
    blow.end = blow.level.size();
    std::size_t quiet = 0;
    for (std::size_t i = blow.peak; i < blow.level.size(); ++i) {
        quiet = blow.level[i] < edge ? quiet + 1 : 0;
        if (quiet == holdSamples) {
            blow.end = i + 1 - quiet;
            return;
        }
    }
}

} // namespace

double levelQuantile(std::span<const double> values, double share)
{
    if (values.empty()) {
        return 0;
    }
    std::vector<double> sorted(values.begin(), values.end());
    const auto rank =
        sorted.begin() + std::lround(std::clamp(share, 0.0, 1.0) * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(sorted, rank);
    return *rank;
}

bool holdsSteady(std::span<const double> levels)
{
    const std::size_t half = levels.size() / 2;
    return levelQuantile(levels.subspan(half), 0.5) >= 0.75 * levelQuantile(levels.first(half), 0.5);
}

std::optional<HeardBlow> findHeardBlow(std::span<const float> band, std::vector<double> power)
{
    // Of the recording's largest excursion, squared. Less may be a higher sound that leaks through the filters.
    constexpr double leakage = 1e-7;
    // 6 dB, which is more than steady noise wavers by.
    constexpr double leastContrast = 4;

    HeardBlow blow{.power = std::move(power)};
    if (blow.power.empty() || !findLastingPeak(blow)) {
        return std::nullopt;
    }
    const double held = heldLevel(blow);
    const std::vector<double> slow = movingLevel(blow.power, holdSamples);
    const double quiet = levelQuantile(slow, 0.1);
    if (held < leakage || held < leastContrast * quiet ||
        isSteadySound(blow, slow, quiet + (held - quiet) / leastContrast) ||
        hasPitch(stretchAround(band, blow.peak, 2 * holdSamples, 2 * holdSamples))) {
        return std::nullopt;
    }
    blow.floor = levelQuantile(std::span(blow.level).subspan(blow.peak), 0.2);
    if (blow.height() <= 0) {
        return std::nullopt;
    }
    findBlowEdges(blow);
    return blow;
}

} // namespace pulmo
