#include "core/ecg/QrsPeaks.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace pulmo {

namespace {

constexpr float qrsSmallestSize = 0.01F; // A QRS of about 0.03 mV.
constexpr float qrsLargePWaveSize = 0.045F;
constexpr float qrsModestSize = 0.1F;

/// Before any beat is known, the largest peak of each two seconds stands for one.
void guessQrsSizes(std::vector<QrsPeak>& peaks, const QrsTrace& trace)
{
    std::vector<float> largest((trace.floors.size() + 1) / 2);
    for (const QrsPeak& peak : peaks) {
        float& size = largest[trace.secondOf(peak.at) / 2];
        size = std::max(size, peak.size);
    }
    std::vector<float> usual(largest.size());
    std::vector<float> grand(largest.size());
    for (std::size_t i = 0; i < usual.size(); ++i) {
        usual[i] = quantileAround(largest, i, 2, 0.5);
        grand[i] = i % 8 == 0 ? quantileAround(largest, i + 4, 30, 0.75) : grand[i - 1];
    }
    for (QrsPeak& peak : peaks) {
        peak.usualSize = usual[trace.secondOf(peak.at) / 2];
        peak.grandSize = grand[trace.secondOf(peak.at) / 2];
    }
}

} // namespace

float QrsPeak::clarity() const
{
    return rampBetween(size / noise, 4, 12);
}

float QrsPeak::meritBySize() const
{
    // P waves and noise do not grow with the QRS, so the bar rises more slowly than the beats around.
    const float usual = std::min(usualSize, std::sqrt(usualSize * qrsModestSize));
    // In a quiet signal, what is sharper than a T wave and larger than a P wave is a beat, however small beside others.
    const float plainly = clarity() * rampBetween(sharpness(), 0.16F, 0.24F);
    const float byOthers = std::lerp(0.4F * usual, std::min(0.4F * usual, qrsLargePWaveSize), plainly);
    // At high rates there is no quiet between the beats, and what seems noise is their flanks.
    const float bar = std::max({byOthers, std::min(2.2F * noise, 0.7F * usualSize), qrsSmallestSize});
    // In a long pause the P waves are the largest thing around, but they are still small and blunt.
    const float asPWave = rampBetween(sharpness(), 0.45F, 0.33F) * rampBetween(size / grandSize, 0.4F, 0.25F) *
                          rampBetween(size, 0.05F, 0.035F);
    // Amid noise, being huge is no better a sign than being large.
    return std::min(2 * std::log(size / bar), 2 + 2 * clarity()) - 4 * asPWave;
}

std::vector<QrsPeak> qrsPeaksOf(const QrsTrace& trace)
{
    const std::vector<float>& power = trace.power;
    const std::size_t reach = trace.samplesIn(0.08);
    const std::size_t last = power.size() - 1;
    std::vector<QrsPeak> peaks;
    for (std::size_t i = 0; i <= last; ++i) {
        const float neighbours = std::max(i > 0 ? power[i - 1] : 0, i < last ? power[i + 1] : 0);
        if (power[i] < std::max(neighbours, qrsSmallestSize * qrsSmallestSize)) {
            continue;
        }
        const auto highest = [&](const std::vector<float>& values, std::size_t within) {
            return *std::max_element(values.begin() + (i - std::min(i, within)),
                                     values.begin() + std::min(last, i + within) + 1);
        };
        if (highest(power, reach) <= power[i]) {
            peaks.push_back({i, std::sqrt(power[i]), std::sqrt(highest(trace.sharpPower, reach / 2)),
                             std::sqrt(trace.floors[trace.secondOf(i)])});
        }
    }
    guessQrsSizes(peaks, trace);
    return peaks;
}

float qrsLikeness(const QrsTrace& trace, std::size_t first, std::size_t second)
{
    // In samples, since the rate of a trace varies little, and fixed counts let the compiler use vector instructions.
    constexpr std::size_t length = 24;
    constexpr std::size_t shifts = 8;
    const std::size_t last = trace.power.size() - 1;
    const auto fillSlopes = [last](std::span<float> slopes, const std::vector<float>& shape, std::size_t centre) {
        const std::size_t half = slopes.size() / 2;
        for (std::size_t i = 0; i < slopes.size(); ++i) {
            const std::size_t at = centre + i - half; // Wraps round before the start.
            slopes[i] = at > 0 && at < last ? shape[at + 1] - shape[at - 1] : 0;
        }
    };
    float products[shifts] = {};
    float movedSquares[shifts] = {};
    float fixedSquares = 0;
    for (std::size_t l = 0; l < trace.shapes.size(); ++l) {
        float fixed[length];
        float moved[length + shifts];
        fillSlopes(fixed, trace.shapes[l], first);
        fillSlopes(moved, trace.shapes[l], second);
        const float weight = trace.trust[l][trace.secondOf(first)] * trace.trust[l][trace.secondOf(second)];
        // A beat that an end cuts short is judged by what there is of it.
        const std::size_t end = std::min(length, last - first + length / 2);
        for (std::size_t i = length / 2 + 1 - std::min(first, length / 2 + 1); i < end; ++i) {
            fixedSquares += weight * fixed[i] * fixed[i];
#pragma GCC unroll 8
            for (std::size_t k = 0; k < shifts; ++k) {
                products[k] += weight * fixed[i] * moved[i + k];
                movedSquares[k] += weight * moved[i + k] * moved[i + k];
            }
        }
    }
    float best = 0;
    for (std::size_t k = 0; k < shifts; ++k) {
        best = std::max(best, products[k] / std::sqrt(fixedSquares * movedSquares[k] + 1e-20F));
    }
    return best;
}

float rampBetween(float value, float zero, float one)
{
    return std::clamp((value - zero) / (one - zero), 0.0F, 1.0F);
}

std::pair<std::size_t, std::size_t> rangeAround(std::size_t centre, std::size_t reach, std::size_t count)
{
    const std::size_t to = std::min(count, std::max(centre, reach) + reach + 1);
    return {to - std::min(to, 2 * reach + 1), to};
}

float quantileAround(std::span<const float> values, std::size_t centre, std::size_t reach, double share)
{
    const auto [from, to] = rangeAround(centre, reach, values.size());
    std::array<float, 64> near;
    std::copy(values.begin() + from, values.begin() + to, near.begin());
    return quantileAmong(std::span(near).first(to - from), share);
}

} // namespace pulmo
