#include "core/ecg/QrsChoice.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

// Each peak of power gets a merit, roughly the log odds that it is a beat, and each interval between two a cost. The
// beats are the chain of peaks with the best total. A first chain, chosen by size alone, tells the local size, shape
// and rhythm of the beats, by which the final one is chosen.

namespace pulmo {

namespace {

constexpr float qrsRefractorySeconds = 0.19F;
constexpr float qrsSmallestSize = 0.012F; // A QRS of about 0.07 mV.
constexpr float qrsUsualSize = 0.1F;
constexpr float qrsGapCost = 1.0F;

struct QrsPeak {
    std::size_t at = 0;
    float size = 0; ///< Like the next two, a root mean square in mV.
    float sharpSize = 0;
    float noise = 0;
    float usualSize = 0;     ///< Of the beats around it.
    float usualInterval = 0; ///< In seconds; 0 until it is known.
    float regularity = 0;
    float likeness = 0; ///< To the beats around it; 1 for a copy.
    float merit = 0;
};

using QrsChain = std::vector<std::size_t>; ///< Indices of peaks.

/// Up to `reach` values on either side of one, and as many in all near the ends.
std::pair<std::size_t, std::size_t> qrsNeighbours(std::size_t centre, std::size_t reach, std::size_t count)
{
    const std::size_t to = std::min(count, std::max(centre, reach) + reach + 1);
    return {to - std::min(to, 2 * reach + 1), to};
}

float qrsQuantileNear(const std::vector<float>& values, std::size_t centre, std::size_t reach, double share)
{
    const auto [from, to] = qrsNeighbours(centre, reach, values.size());
    std::array<float, 32> near{};
    std::copy(values.begin() + from, values.begin() + to, near.begin());
    return quantileAmong(std::span(near).first(to - from), share);
}

std::vector<QrsPeak> qrsPeaksOf(const QrsTrace& trace)
{
    const std::vector<float>& power = trace.power;
    const std::size_t reach = trace.samplesIn(0.08);
    const std::size_t last = power.size() - 1;
    std::vector<QrsPeak> peaks;
    for (std::size_t i = 0; i <= last; ++i) {
        if (power[i] < qrsSmallestSize * qrsSmallestSize || (i < last && power[i] < power[i + 1]) ||
            (i > 0 && power[i] <= power[i - 1])) {
            continue;
        }
        const std::size_t from = i - std::min(i, reach);
        const std::size_t to = std::min(last, i + reach) + 1;
        if (*std::max_element(power.begin() + from, power.begin() + to) > power[i]) {
            continue;
        }
        const float sharpPower = *std::max_element(trace.sharpPower.begin() + (i - (i - from) / 2),
                                                   trace.sharpPower.begin() + (i + (to - i + 1) / 2));
        peaks.push_back({i, std::sqrt(power[i]), std::sqrt(sharpPower), std::sqrt(trace.floors[trace.secondOf(i)])});
    }
    return peaks;
}

/// Before any beat is known, the largest peak of each two seconds stands for one.
void guessQrsSizes(std::vector<QrsPeak>& peaks, const QrsTrace& trace)
{
    std::vector<float> largest(trace.floors.size() / 2 + 1);
    for (const QrsPeak& peak : peaks) {
        float& size = largest[trace.secondOf(peak.at) / 2];
        size = std::max(size, peak.size);
    }
    std::vector<float> usual(largest.size());
    for (std::size_t i = 0; i < usual.size(); ++i) {
        usual[i] = qrsQuantileNear(largest, i, 3, 0.5);
    }
    for (QrsPeak& peak : peaks) {
        peak.usualSize = usual[trace.secondOf(peak.at) / 2];
    }
}

void weighQrsPeak(QrsPeak& peak)
{
    // P waves and noise do not grow with the QRS, so the bar rises more slowly than the beats around.
    const float usual = std::min(peak.usualSize, std::sqrt(peak.usualSize * qrsUsualSize));
    const float bar = std::max({0.4F * usual, 2.2F * peak.noise, qrsSmallestSize});
    peak.merit = std::min(2 * std::log(peak.size / bar), 2.0F);
}

float qrsIntervalCost(const QrsPeak& earlier, const QrsPeak& later, float seconds)
{
    const auto ramp = [](float value, float zero, float one) {
        return std::clamp((value - zero) / (one - zero), 0.0F, 1.0F);
    };
    float cost = 0;
    if (seconds < 0.55F) {
        const float laterShare = later.sharpSize / (earlier.sharpSize + 1e-6F);
        const float asTWave = ramp(laterShare, 0.6F, 0.3F) * ramp(seconds, 0.55F, 0.36F);
        const float asPWave = ramp(1 / (laterShare + 1e-6F), 0.7F, 0.35F) * ramp(seconds, 0.4F, 0.28F);
        cost += 3 * std::max(asTWave, asPWave) + 1.5F * ramp(seconds, 0.3F, qrsRefractorySeconds);
    }
    if (later.usualInterval > 0) {
        const float stray = std::log(seconds / later.usualInterval);
        cost += stray < 0 ? std::min(later.regularity * stray * stray, 2.0F)
                          : std::min(later.regularity * stray * stray, qrsGapCost);
    }
    return cost;
}

QrsChain bestQrsChain(const std::vector<QrsPeak>& peaks, double rateHz)
{
    constexpr float longestSeconds = 3;
    QrsChain hopeful;
    for (std::size_t i = 0; i < peaks.size(); ++i) {
        if (peaks[i].merit > (peaks[i].usualInterval > 0 ? -qrsGapCost : 0)) {
            hopeful.push_back(i);
        }
    }
    const std::size_t none = hopeful.size();
    std::vector<double> totals(none + 1);
    QrsChain previous(none);
    std::size_t bestDistant = none;
    std::size_t best = none;
    for (std::size_t i = 0, near = 0; i < none; ++i) {
        const QrsPeak& peak = peaks[hopeful[i]];
        const auto secondsSince = [&](std::size_t j) {
            return static_cast<float>(static_cast<double>(peak.at - peaks[hopeful[j]].at) / rateHz);
        };
        for (; secondsSince(near) > longestSeconds; ++near) {
            bestDistant = totals[near] > totals[bestDistant] ? near : bestDistant;
        }
        previous[i] = bestDistant;
        double total = totals[bestDistant] - (bestDistant != none && peak.usualInterval > 0 ? qrsGapCost : 0);
        for (std::size_t j = i; j-- > near;) {
            if (totals[j] > total && secondsSince(j) >= qrsRefractorySeconds) {
                const double through = totals[j] - qrsIntervalCost(peaks[hopeful[j]], peak, secondsSince(j));
                if (through > total) {
                    total = through;
                    previous[i] = j;
                }
            }
        }
        totals[i] = total + peak.merit;
        best = totals[i] > totals[best] ? i : best;
    }
    QrsChain chain;
    for (; best != none; best = previous[best]) {
        chain.push_back(hopeful[best]);
    }
    std::ranges::reverse(chain);
    return chain;
}

void learnFromQrsChain(std::vector<QrsPeak>& peaks, const QrsChain& chain, double rateHz)
{
    std::vector<float> sizes;
    std::vector<float> intervals;
    for (std::size_t i = 0; i + 1 < chain.size(); ++i) {
        sizes.push_back(peaks[chain[i]].size);
        intervals.push_back(
            static_cast<float>(static_cast<double>(peaks[chain[i + 1]].at - peaks[chain[i]].at) / rateHz));
    }
    for (std::size_t i = 0; i < intervals.size(); ++i) {
        const float size = qrsQuantileNear(sizes, i, 6, 0.4);
        const float interval = qrsQuantileNear(intervals, i, 8, 0.5);
        for (std::size_t p = i == 0 ? 0 : chain[i]; p < (i + 1 == intervals.size() ? peaks.size() : chain[i + 1]);
             ++p) {
            peaks[p].usualSize = size;
            peaks[p].usualInterval = interval;
            peaks[p].regularity = 2;
        }
    }
}

} // namespace

std::vector<std::size_t> chooseQrsPeaks(const QrsTrace& trace)
{
    std::vector<QrsPeak> peaks = qrsPeaksOf(trace);
    guessQrsSizes(peaks, trace);
    std::ranges::for_each(peaks, weighQrsPeak);
    QrsChain chain = bestQrsChain(peaks, trace.rateHz);
    learnFromQrsChain(peaks, chain, trace.rateHz);
    std::ranges::for_each(peaks, weighQrsPeak);
    chain = bestQrsChain(peaks, trace.rateHz);
    for (std::size_t& beat : chain) {
        beat = peaks[beat].at;
    }
    return chain;
}

} // namespace pulmo
