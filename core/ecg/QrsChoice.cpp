#include "core/ecg/QrsChoice.h"

#include "core/ecg/QrsPeaks.h"

#include <algorithm>
#include <array>
#include <cmath>

// Each peak of power gets a merit, roughly the log odds that it is a beat, and each interval between two a cost. The
// beats are the chain of peaks with the best total. A first chain, chosen by size alone, tells the local size, shape
// and rhythm of the beats, by which the final one is chosen.

namespace pulmo {

namespace {

constexpr float qrsRefractorySeconds = 0.19F;
constexpr float qrsPauseSeconds = 3;
constexpr float qrsGapCost = 1.0F; // Small and bounded, so that no beat is invented to fill a pause.

struct QrsCandidate : QrsPeak {
    float merit = 0;
    float usualInterval = 0; ///< In seconds; 0 until it is known.
    float strictness = 0;    ///< How much an odd interval counts against it.
    float echo = 1;          ///< From 0 to 1: how far other beats are followed by such a peak, as by a T wave.
};

using QrsCandidates = std::vector<QrsCandidate>;

/// From 0 to 1: how far one of two close peaks looks like the T or P wave of the other.
float qrsSideWave(const QrsCandidate& earlier, const QrsCandidate& later, float seconds)
{
    const float sharpShare = (later.sharpSize + 1e-6F) / (earlier.sharpSize + 1e-6F);
    // An early ventricular beat is blunt too, but less so, and it is neither small nor there after every beat.
    const float unlikeEctopic = std::max(
        {rampBetween(later.sharpness(), 0.24F, 0.14F),
         later.echo * (1 - 0.7F * later.clarity()) * rampBetween(later.size / earlier.size, 0.55F, 0.3F), 0.15F});
    const float asTWave = rampBetween(sharpShare, 0.6F, 0.3F) * rampBetween(seconds, 0.55F, 0.36F) * unlikeEctopic;
    const float asPWave = rampBetween(1 / sharpShare, 0.7F, 0.35F) * rampBetween(seconds, 0.4F, 0.28F) *
                          (1 - 0.7F * rampBetween(earlier.size, 0.1F, 0.2F));
    return std::max(asTWave, asPWave);
}

float qrsIntervalCost(const QrsCandidate& earlier, const QrsCandidate& later, float seconds)
{
    float cost = seconds < 0.55F ? 4 * qrsSideWave(earlier, later, seconds) : 0;
    // Beats this close are rare, except in a tachycardia.
    const float close = std::clamp(0.8F * later.usualInterval, 0.22F, 0.3F);
    cost += 2 * rampBetween(seconds, close, qrsRefractorySeconds);
    if (later.usualInterval > 0) {
        const float stray = std::log(seconds / later.usualInterval);
        cost += stray < 0 ? later.strictness * std::min(stray * stray, 0.8F) : std::min(2 * stray * stray, qrsGapCost);
    }
    return cost;
}

QrsCandidates bestQrsChain(QrsCandidates peaks, double rateHz)
{
    const auto gapCost = [](const QrsCandidate& peak) { return peak.usualInterval > 0 ? qrsGapCost : 0; };
    std::erase_if(peaks, [&](const QrsCandidate& peak) { return peak.merit <= -gapCost(peak); });
    const std::size_t none = peaks.size();
    std::vector<double> totals(none + 1);
    std::vector<std::size_t> previous(none);
    std::size_t bestDistant = none;
    std::size_t best = none;
    for (std::size_t i = 0, near = 0; i < none; ++i) {
        const auto secondsSince = [&](std::size_t j) {
            return static_cast<float>(static_cast<double>(peaks[i].at - peaks[j].at) / rateHz);
        };
        for (; secondsSince(near) > qrsPauseSeconds; ++near) {
            bestDistant = totals[near] > totals[bestDistant] ? near : bestDistant;
        }
        previous[i] = bestDistant;
        double total = totals[bestDistant] - (bestDistant == none ? 0 : gapCost(peaks[i]));
        for (std::size_t j = i; j-- > near;) {
            if (totals[j] > total && secondsSince(j) >= qrsRefractorySeconds) {
                const double through = totals[j] - qrsIntervalCost(peaks[j], peaks[i], secondsSince(j));
                if (through > total) {
                    total = through;
                    previous[i] = j;
                }
            }
        }
        totals[i] = total + peaks[i].merit;
        best = totals[i] > totals[best] ? i : best;
    }
    QrsCandidates chain;
    for (; best != none; best = previous[best]) {
        chain.push_back(peaks[best]);
    }
    std::ranges::reverse(chain);
    return chain;
}

/// The filters ring there if a hum or a wave is cut off.
bool isAtEndOfTrace(std::size_t at, const QrsTrace& trace)
{
    return static_cast<double>(std::min(at, trace.power.size() - at)) < 0.06 * trace.rateHz;
}

/// To a third of the beats around `chain[index]` at least, so that two shapes may alternate.
float likenessToBeats(const QrsTrace& trace, std::size_t at, const QrsCandidates& chain, std::size_t index)
{
    constexpr std::size_t reach = 3;
    std::array<float, 2 * reach + 1> values{};
    std::size_t count = 0;
    const auto [from, to] = rangeAround(index, reach, chain.size());
    for (std::size_t i = from; i < to; ++i) {
        if (chain[i].at != at) {
            values[count++] = qrsLikeness(trace, at, chain[i].at);
        }
    }
    return count == 0 ? 0 : quantileAmong(std::span(values).first(count), 0.7);
}

float echoOfBeats(const QrsTrace& trace, std::size_t at, const QrsCandidates& chain, std::size_t before)
{
    constexpr std::size_t reach = 4;
    std::array<float, 2 * reach + 1> values{};
    std::size_t count = 0;
    const auto [from, to] = rangeAround(before, reach, chain.size());
    for (std::size_t i = from; i < to; ++i) {
        if (const std::size_t alike = chain[i].at + (at - chain[before].at); alike < trace.power.size()) {
            values[count++] = trace.power[alike] / trace.power[at];
        }
    }
    return rampBetween(std::sqrt(quantileAmong(std::span(values).first(count), 0.5)), 0.35F, 0.65F);
}

/// What the first chain says of the beats around one of its own.
struct QrsHabits {
    float size = 0;
    float pWaveSize = 0;
    float interval = 0;
    float regularity = 0;
};

void reweighQrsPeak(QrsCandidate& peak, const QrsHabits& habits, const QrsCandidates& chain, std::size_t before,
                    const QrsTrace& trace)
{
    const float doubt = 1 - peak.clarity();
    peak.usualSize = habits.size;
    peak.usualInterval = habits.interval;
    peak.strictness = (0.7F + 0.8F * habits.regularity) * (0.7F + 1.3F * doubt);
    // What is no larger than the P waves around may be one that was not conducted.
    peak.merit = peak.meritBySize() - 2 * rampBetween(peak.size / habits.pWaveSize, 1.8F, 1.3F) *
                                          rampBetween(peak.size / habits.size, 0.45F, 0.3F);
    if (peak.merit < -3.5F + 1.5F * doubt) {
        return; // Past saving, and comparing shapes takes time.
    }
    if (peak.at > chain[before].at && peak.at - chain[before].at < trace.samplesIn(0.55)) {
        peak.echo = echoOfBeats(trace, peak.at, chain, before);
    }
    const bool isAtEnd = isAtEndOfTrace(peak.at, trace);
    if (peak.merit < 2 || doubt > 0.5F || isAtEnd) {
        const float likeness = likenessToBeats(trace, peak.at, chain, before);
        const float reward = 1.2F + 1.5F * peak.clarity() * rampBetween(peak.sharpness(), 0.35F, 0.5F);
        // Part of a beat is matched by chance more easily than a whole one.
        const float handicap = isAtEnd ? 0.07F : 0;
        peak.merit += reward * rampBetween(likeness - handicap, 0.8F, 0.95F);
        peak.merit -= (isAtEnd ? 5 : 0.5F * doubt) * rampBetween(likeness - handicap, 0.85F, 0.65F);
    }
}

void reweighQrsPeaks(QrsCandidates& peaks, const QrsCandidates& chain, const QrsTrace& trace)
{
    std::vector<float> sizes;
    std::vector<float> pWaveSizes;
    std::vector<float> intervals;
    for (std::size_t i = 1; i < chain.size(); ++i) {
        const std::size_t gap = chain[i].at - chain[i - 1].at;
        const auto beat = trace.power.begin() + chain[i].at;
        const float pWavePower =
            *std::max_element(beat - std::min(gap, trace.samplesIn(0.3)), beat - trace.samplesIn(0.15));
        sizes.push_back(chain[i].size);
        pWaveSizes.push_back(std::sqrt(pWavePower) + 1e-6F);
        intervals.push_back(static_cast<float>(static_cast<double>(gap) / trace.rateHz));
    }
    auto peak = peaks.begin();
    QrsHabits habits;
    for (std::size_t i = 0; i < intervals.size(); ++i) {
        if (i % 3 == 0) { // They change slowly.
            habits.size = quantileAround(sizes, i, 5, 0.3);
            habits.pWaveSize = quantileAround(pWaveSizes, i, 4, 0.4);
            habits.interval = quantileAround(intervals, i + 1, 7, 0.5);
            habits.regularity = rampBetween(quantileAround(intervals, i + 1, 7, 0.25) / habits.interval, 0.7F, 0.9F);
        }
        for (; peak != peaks.end() && (peak->at <= chain[i + 1].at || i + 1 == intervals.size()); ++peak) {
            reweighQrsPeak(*peak, habits, chain, i, trace);
        }
    }
}

/// Noise has its highest peaks too, but they neither stand out nor resemble each other.
std::vector<std::size_t> beatsAmidNoise(const QrsCandidates& chain, const QrsTrace& trace)
{
    std::vector<float> signs;
    for (std::size_t i = 0; i < chain.size(); ++i) {
        const float byContrast = (chain[i].size / chain[i].noise - 2) / 1.5F;
        const float byLikeness = byContrast < 1 ? (likenessToBeats(trace, chain[i].at, chain, i) - 0.7F) / 0.2F : 0;
        signs.push_back(std::max(byContrast, 0.0F) + std::max(byLikeness, 0.0F));
    }
    // A few peaks may do either by chance.
    const float needed = 1 + 1.5F / static_cast<float>(chain.size() + 1);
    std::vector<std::size_t> beats;
    for (std::size_t i = 0; i < chain.size(); ++i) {
        if (signs[i] > 3 || quantileAround(signs, i, 10, 0.5) >= needed) {
            beats.push_back(chain[i].at);
        }
    }
    return beats;
}

} // namespace

std::vector<std::size_t> chooseQrsPeaks(const QrsTrace& trace)
{
    QrsCandidates peaks;
    for (const QrsPeak& peak : qrsPeaksOf(trace)) {
        // Any clear, sharp peak gets a first hearing, or small beats between huge ones would never be learnt.
        const bool isCrisp = peak.clarity() > 0.4F && peak.sharpness() > 0.45F && peak.size > 0.04F;
        peaks.push_back({peak, isCrisp ? std::max(peak.meritBySize(), 1.0F) : peak.meritBySize()});
    }
    reweighQrsPeaks(peaks, bestQrsChain(peaks, trace.rateHz), trace);
    std::vector<std::size_t> beats = beatsAmidNoise(bestQrsChain(std::move(peaks), trace.rateHz), trace);
    if (std::ranges::all_of(beats, [&](std::size_t at) { return isAtEndOfTrace(at, trace); })) {
        beats.clear();
    }
    return beats;
}

} // namespace pulmo
