#include "core/ecg/QrsTrace.h"

#include "core/signal/Kaiser.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pulmo {

namespace {

constexpr double qrsWorkingRateHz = 120;
constexpr float qrsFlatPower = 1e-6F;

bool isEcgVoltage(double mv)
{
    return std::abs(mv) < 1e6; // False for NaN too.
}

void bridgeEcgGaps(std::span<double> mv)
{
    for (std::size_t first = 0; first < mv.size(); ++first) {
        if (isEcgVoltage(mv[first])) {
            continue;
        }
        std::size_t end = first;
        while (end < mv.size() && !isEcgVoltage(mv[end])) {
            ++end;
        }
        const double right = end < mv.size() ? mv[end] : 0;
        const double left = first > 0 ? mv[first - 1] : right;
        const double step = end < mv.size() ? (mv[end] - left) / static_cast<double>(end - first + 1) : 0;
        for (std::size_t i = first; i < end; ++i) {
            mv[i] = left + step * static_cast<double>(i - first + 1);
        }
        first = end;
    }
}

double steepestHeartStep(double rateHz)
{
    return std::max(0.25, 250 / rateHz);
}

double meanEcgStep(std::span<const double> mv)
{
    double sum = 0;
    for (std::size_t i = 1; i < mv.size(); ++i) {
        sum += std::abs(mv[i] - mv[i - 1]);
    }
    return sum / static_cast<double>(mv.size());
}

/// A running median, only where the signal is steeper than a heart makes it, and than its own noise or hum.
void cutPacingSpikes(std::span<double> mv, double rateHz)
{
    const auto reach = static_cast<std::size_t>(0.006 * rateHz);
    double steepest = steepestHeartStep(rateHz);
    bool knowsNoise = false;
    std::vector<double> window;
    for (std::size_t i = 1; reach > 0 && i < mv.size(); ++i) {
        if (std::abs(mv[i] - mv[i - 1]) <= steepest) {
            continue;
        }
        if (!std::exchange(knowsNoise, true)) {
            steepest = std::max(steepest, 4 * meanEcgStep(mv));
        }
        if (std::abs(mv[i] - mv[i - 1]) > steepest) {
            window.assign(mv.begin() + (i - std::min(i, reach)), mv.begin() + std::min(mv.size(), i + reach + 1));
            const auto middle = window.begin() + window.size() / 2;
            std::ranges::nth_element(window, middle);
            mv[i] = *middle;
        }
    }
}

/// Works in pieces, so that a long record is never copied whole.
std::vector<float> thinnedLead(LeadSamples mv, double rateHz, std::size_t factor)
{
    constexpr std::size_t pieceLength = 256;
    std::vector<float> thinned(mv.size() / factor);
    std::vector<double> piece;
    const auto firstValid = std::ranges::find_if(mv, isEcgVoltage);
    const double offset = firstValid == mv.end() ? 0 : *firstValid;
    const double scale = 1 / static_cast<double>(factor);
    for (std::size_t first = 0, end = 0; first < thinned.size(); first = end) {
        end = std::min(thinned.size(), first + pieceLength);
        // A gap is bridged from both its sides, so neither end of a piece may lie in one.
        while (end < thinned.size() && !(isEcgVoltage(mv[end * factor - 1]) && isEcgVoltage(mv[end * factor]))) {
            ++end;
        }
        copyMended(mv, rateHz, first * factor, end * factor, piece);
        const double* sample = piece.data();
        for (std::size_t i = first; i < end; ++i) {
            double sum = 0;
            for (std::size_t k = 0; k < factor; ++k) {
                sum += *sample++;
            }
            thinned[i] = static_cast<float>(sum * scale - offset);
        }
    }
    return thinned;
}

/// In place and without delay, for symmetric taps. Beyond its ends the signal keeps its end values.
template <bool Squared = false>
void filterQrsBand(std::vector<float>& values, const std::vector<double>& exactTaps)
{
    constexpr std::size_t pieceLength = 256; // A fixed count lets the compiler use vector instructions.
    const std::size_t half = exactTaps.size() / 2;
    std::vector<float> taps(exactTaps.begin(), exactTaps.begin() + half + 1);
    taps.back() /= 2; // Each tap meets two samples, and the middle one the same sample twice.
    const std::size_t size = values.size();
    const float last = values.back();
    std::vector<float> window(pieceLength + 2 * half, values.front());
    for (std::size_t first = 0; first < size; first += pieceLength) {
        std::copy_n(window.begin() + pieceLength, half, window.begin());
        const std::size_t known = std::min(size - first, pieceLength + half);
        std::fill(std::copy_n(values.begin() + first, known, window.begin() + half), window.end(), last);
        float piece[pieceLength] = {};
        for (std::size_t k = 0; k <= half; ++k) {
            const float tap = taps[k];
            const float* early = window.data() + k;
            const float* late = window.data() + 2 * half - k;
#pragma GCC unroll 4
            for (std::size_t i = 0; i < pieceLength; ++i) {
                piece[i] += tap * (early[i] + late[i]);
            }
        }
        if constexpr (Squared) {
            for (float& value : piece) {
                value *= value;
            }
        }
        std::copy_n(piece, std::min(known, pieceLength), values.begin() + first);
    }
}

std::vector<float> qrsBandPower(std::vector<float> mv, double lowHz, double highHz, const QrsTrace& trace)
{
    const std::size_t half = trace.samplesIn(0.1);
    std::vector<double> taps = kaiserLowPass(std::min(highHz, 0.45 * trace.rateHz), trace.rateHz, half, 5);
    const std::vector<double> below = kaiserLowPass(lowHz, trace.rateHz, half, 5);
    std::ranges::transform(taps, below, taps.begin(), std::minus<>());
    filterQrsBand<true>(mv, taps);
    filterQrsBand(mv, kaiserLowPass(1, trace.rateHz, trace.samplesIn(0.07), 3));
    return mv;
}

struct QrsSecond {
    float floor = 0;
    float peak = 0;
};

std::vector<QrsSecond> qrsSecondsOf(const std::vector<float>& power, const QrsTrace& trace)
{
    const std::size_t length = trace.samplesIn(1);
    const std::size_t step = trace.samplesIn(0.065);
    std::vector<QrsSecond> seconds(trace.secondOf(power.size() - 1) + 1);
    std::vector<float> values;
    for (std::size_t s = 0; s < seconds.size(); ++s) {
        const std::size_t from = s * length - std::min(s * length, length / 4);
        values.clear();
        for (std::size_t i = from; i < std::min(power.size(), (s + 1) * length + length / 4); i += step) {
            values.push_back(power[i]);
        }
        seconds[s].peak = std::ranges::max(values);
        seconds[s].floor = quantileAmong(values, 0.25);
    }
    return seconds;
}

/// A lead counts less the more its noise exceeds that of the clearest one.
std::vector<std::vector<float>> trustInLeads(const std::vector<std::vector<float>>& powers, const QrsTrace& trace)
{
    std::vector<std::vector<QrsSecond>> leads;
    leads.reserve(powers.size());
    for (const std::vector<float>& power : powers) {
        leads.push_back(qrsSecondsOf(power, trace));
    }
    const std::size_t count = leads.front().size();
    std::vector<std::vector<float>> trust(leads.size(), std::vector<float>(count));
    for (std::size_t s = 0; s < count; ++s) {
        float bestContrast = 0;
        float tolerated = 0;
        for (const std::vector<QrsSecond>& lead : leads) {
            const float contrast = lead[s].peak / (lead[s].floor + 25 * qrsFlatPower);
            if (contrast > bestContrast) {
                bestContrast = contrast;
                tolerated = 3 * (lead[s].floor + 25 * qrsFlatPower);
            }
        }
        for (std::size_t l = 0; l < leads.size(); ++l) {
            if (leads[l][s].peak > qrsFlatPower) {
                const float share = tolerated / std::max(tolerated, leads[l][s].floor);
                trust[l][s] = share * std::sqrt(share);
            }
        }
    }
    return trust;
}

std::vector<float> jointQrsPower(const std::vector<std::vector<float>>& powers, const QrsTrace& trace)
{
    std::vector<float> joint(powers.front().size());
    const std::size_t length = trace.samplesIn(1);
    std::vector<float> weights(powers.size());
    std::vector<float> trusted;
    for (std::size_t s = 0; s * length < joint.size(); ++s) {
        float total = 0;
        for (std::size_t l = 0; l < powers.size(); ++l) {
            weights[l] = trace.trust[l][s];
            total += weights[l];
        }
        for (std::size_t i = s * length; total > 0 && i < std::min(joint.size(), (s + 1) * length); ++i) {
            float sum = 0;
            trusted.clear();
            for (std::size_t l = 0; l < powers.size(); ++l) {
                sum += weights[l] * powers[l][i];
                if (weights[l] > 0.2F) {
                    trusted.push_back(powers[l][i]);
                }
            }
            // Among many leads, what only a few show comes from an electrode.
            joint[i] = trusted.size() > 4 ? std::min(sum / total, 3 * quantileAmong(trusted, 0.45)) : sum / total;
        }
    }
    return joint;
}

} // namespace

std::size_t QrsTrace::samplesIn(double seconds) const
{
    return static_cast<std::size_t>(std::lround(seconds * rateHz));
}

std::size_t QrsTrace::secondOf(std::size_t sample) const
{
    return sample / samplesIn(1);
}

QrsTrace traceQrs(std::span<const LeadSamples> leads, double rateHz)
{
    QrsTrace trace;
    trace.factor = std::max<std::size_t>(1, static_cast<std::size_t>(rateHz / qrsWorkingRateHz));
    trace.rateHz = rateHz / static_cast<double>(trace.factor);
    std::vector<std::vector<float>> powers;
    std::vector<std::vector<float>> sharpPowers;
    for (const LeadSamples lead : leads) {
        std::vector<float> mv = thinnedLead(lead, rateHz, trace.factor);
        powers.push_back(qrsBandPower(mv, 8, 24, trace));
        sharpPowers.push_back(qrsBandPower(mv, 17, 32, trace));
        filterQrsBand(mv, kaiserLowPass(25, trace.rateHz, trace.samplesIn(0.035), 4));
        trace.shapes.push_back(std::move(mv));
    }
    if (leads.size() == 1) {
        trace.power = std::move(powers.front());
        trace.sharpPower = std::move(sharpPowers.front());
        trace.trust.emplace_back(trace.secondOf(trace.power.size() - 1) + 1, 1.0F);
    } else {
        trace.trust = trustInLeads(powers, trace);
        trace.power = jointQrsPower(powers, trace);
        trace.sharpPower = jointQrsPower(sharpPowers, trace);
    }
    for (const QrsSecond& second : qrsSecondsOf(trace.power, trace)) {
        trace.floors.push_back(std::max(second.floor, qrsFlatPower));
    }
    return trace;
}

void copyMended(LeadSamples mv, double rateHz, std::size_t from, std::size_t to, std::vector<double>& mended)
{
    mended.assign(mv.begin() + from, mv.begin() + to);
    const auto needsMending = [steepest = steepestHeartStep(rateHz)](double earlier, double later) {
        return !(std::abs(later - earlier) <= steepest); // True for NaN too.
    };
    if (!isEcgVoltage(mended.front()) || std::ranges::adjacent_find(mended, needsMending) != mended.end()) {
        bridgeEcgGaps(mended);
        cutPacingSpikes(mended, rateHz);
    }
}

float quantileAmong(std::span<float> values, double share)
{
    const auto found = values.begin() + static_cast<std::ptrdiff_t>(share * static_cast<double>(values.size()));
    std::ranges::nth_element(values, found);
    return *found;
}

} // namespace pulmo
