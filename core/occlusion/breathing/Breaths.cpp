#include "core/occlusion/breathing/Breaths.h"

#include "core/occlusion/Closures.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

/// A stretch in which the flow keeps its sign.
struct Lobe {
    SampleSpan span;
    double sign = 1;
    double volume = 0; ///< In flow times samples.
    double peak = 0;
};

std::vector<Lobe> lobesOf(std::span<const double> flow)
{
    std::vector<Lobe> lobes;
    for (std::size_t i = 0; i < flow.size(); ++i) {
        if (std::isnan(flow[i]) || flow[i] == 0) {
            continue;
        }
        const double sign = std::copysign(1.0, flow[i]);
        if (lobes.empty() || lobes.back().sign != sign) {
            lobes.push_back({{i, i}, sign});
        }
        Lobe& lobe = lobes.back();
        lobe.span.end = i + 1;
        lobe.volume += std::abs(flow[i]);
        lobe.peak = std::max(lobe.peak, std::abs(flow[i]));
    }
    return lobes;
}

/// Half of all the air moves in larger lobes, so the many that noise makes do not count.
Lobe usualLobe(std::vector<Lobe> lobes)
{
    std::ranges::sort(lobes, {}, &Lobe::volume);
    double left = 0;
    for (const Lobe& lobe : lobes) {
        left += lobe.volume / 2;
    }
    for (const Lobe& lobe : lobes) {
        if ((left -= lobe.volume) <= 0) {
            return lobe;
        }
    }
    return {};
}

/// The last position before `from` at which the flow, times `sign`, rose through `level`.
std::optional<double> lastRiseThrough(std::span<const double> flow, double sign, double level, std::size_t from)
{
    for (std::size_t i = from; i > 0; --i) {
        const double before = sign * flow[i - 1];
        const double here = sign * flow[i];
        if (std::isnan(before)) {
            return static_cast<double>(i - 1); // Somewhere in the gap, which then spoils both breaths.
        }
        if (before <= level && here > level) {
            return static_cast<double>(i) - (here - level) / (here - before);
        }
    }
    return std::nullopt;
}

/// The zero crossing. After a pause, in which noise and offset decide where that is, the foot of the upstroke.
std::optional<double> startOfLobe(std::span<const double> flow, const Lobe& lobe)
{
    std::size_t risen = lobe.span.first;
    while (risen + 1 < lobe.span.end && (std::isnan(flow[risen]) || lobe.sign * flow[risen] < 0.4 * lobe.peak)) {
        ++risen;
    }
    const std::optional<double> upper = lastRiseThrough(flow, lobe.sign, 0.2 * lobe.peak, risen);
    const std::optional<double> lower = lastRiseThrough(flow, lobe.sign, 0.1 * lobe.peak, risen);
    if (!upper || !lower) {
        return std::nullopt;
    }
    const double climb = *upper - *lower;
    const std::optional<double> zero = lastRiseThrough(flow, lobe.sign, 0, risen);
    if (zero && *lower - *zero <= 3 * climb + 1) {
        return zero;
    }
    return std::max(*lower - climb, 0.0);
}

} // namespace

MouthSignals thinnedOut(const MouthSignals& mouth)
{
    const std::size_t count = std::max<std::size_t>(mouth.samplesIn(0.005), 1);
    MouthSignals thinned{mouth.timeOf(count)};
    for (std::size_t first = 0; first + count <= mouth.size(); first += count) {
        const SampleSpan span{first, first + count};
        thinned.append({mean(span.of(mouth.pressure)), mean(span.of(mouth.flow)), mouth.at(first + count / 2).closed});
    }
    if (mouth.valve.empty()) {
        thinned.valve.clear();
    }
    return thinned;
}

std::vector<double> movingMean(std::span<const double> values, std::size_t halfWidth)
{
    std::vector<double> sums{0};
    std::vector<double> counts{0};
    for (const double value : values) {
        sums.push_back(sums.back() + (std::isnan(value) ? 0 : value));
        counts.push_back(counts.back() + (std::isnan(value) ? 0 : 1));
    }
    std::vector<double> means(values.begin(), values.end());
    for (std::size_t i = 0; i < values.size() && halfWidth > 0; ++i) {
        const std::size_t reach = std::min({halfWidth, i, values.size() - 1 - i});
        if (!std::isnan(values[i])) {
            means[i] = (sums[i + reach + 1] - sums[i - reach]) / (counts[i + reach + 1] - counts[i - reach]);
        }
    }
    return means;
}

double quantileOf(std::span<const double> values, double share)
{
    std::vector<double> present(values.begin(), values.end());
    std::erase_if(present, [](double value) { return std::isnan(value); });
    if (present.empty()) {
        return 0;
    }
    const auto wanted = present.begin() + std::lround(share * static_cast<double>(present.size() - 1));
    std::nth_element(present.begin(), wanted, present.end());
    return *wanted;
}

double noiseIn(std::span<const double> values)
{
    std::vector<double> bends;
    for (std::size_t i = 2; i < values.size(); ++i) {
        bends.push_back(std::abs(values[i] - 2 * values[i - 1] + values[i - 2]));
    }
    constexpr double medianBendPerDeviation = 1.652;
    return quantileOf(bends, 0.5) / medianBendPerDeviation;
}

double meanOfPresent(std::span<const double> values)
{
    double sum = 0;
    double count = 0;
    for (const double value : values) {
        sum += std::isnan(value) ? 0 : value;
        count += std::isnan(value) ? 0 : 1;
    }
    return count > 0 ? sum / count : 0;
}

std::vector<double> lungVolumeOf(std::span<const double> flow, double intervalS)
{
    std::vector<double> inflow;
    inflow.reserve(flow.size());
    for (const double value : flow) {
        inflow.push_back(std::isnan(value) ? 0 : -value);
    }
    return integrate(inflow, intervalS);
}

BreathPattern::BreathPattern(std::span<const double> measuredFlow, double intervalS)
{
    const std::vector<Lobe> lobes = lobesOf(movingMean(measuredFlow, static_cast<std::size_t>(0.025 / intervalS)));
    const Lobe usual = usualLobe(lobes);
    const double noise = noiseIn(measuredFlow);
    const auto length = static_cast<double>(usual.span.size());
    constexpr double leastPeakFlow = 0.003;
    if (usual.peak < std::max(3 * noise, leastPeakFlow) || length * intervalS < 0.12 || length < 4) {
        flow.assign(measuredFlow.begin(), measuredFlow.end());
        return;
    }
    // Down to a noise of 0.7 % of the peak, but never over more than a twentieth of a phase.
    const double width = std::min(std::pow(noise / (0.007 * usual.peak), 2), length / 20);
    flow = movingMean(measuredFlow, static_cast<std::size_t>(width / 2));
    double lastSign = 0;
    for (const Lobe& lobe : lobes) {
        if (lobe.volume < 0.15 * usual.volume || lobe.peak < 0.15 * usual.peak || lobe.sign == lastSign) {
            continue;
        }
        lastSign = lobe.sign;
        if (const std::optional<double> position = startOfLobe(flow, lobe)) {
            const double earliest = starts.empty() ? 0 : starts.back().position + 1;
            starts.push_back(
                {lobe.sign > 0 ? BreathPhase::Expiration : BreathPhase::Inspiration, std::max(*position, earliest)});
        } else {
            starts.clear(); // Its start lies before the recording's, so nothing before it is a breath.
        }
    }
}

std::vector<SampleSpan> interruptionsIn(const MouthSignals& mouth)
{
    std::vector<SampleSpan> closures = findClosures(mouth);
    if (mouth.valve.empty()) {
        std::erase_if(closures, [&](SampleSpan closure) {
            const double lead = 0.020 / mouth.intervalS;
            const double before = valueAt(mouth.flow, static_cast<double>(closure.first) - lead);
            const double after = valueAt(mouth.flow, static_cast<double>(closure.end) + 2 * lead);
            const Range during = extremesOf(SampleSpan{closure.first + closure.size() / 2, closure.end}.of(mouth.flow));
            const double middle = mouth.flow[closure.first + closure.size() / 2];
            const bool standsStill =
                std::abs(middle) < 0.3 * std::abs(before) && during.high - during.low < std::abs(before);
            return !standsStill || std::isnan(after) || after / before < 0.3;
        });
    }
    return closures;
}

} // namespace pulmo
