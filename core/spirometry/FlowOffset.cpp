#include "core/spirometry/FlowOffset.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace pulmo {
namespace {

constexpr double largestOffset = 0.1;
constexpr double agreement = 0.002;
constexpr double provingRestS = 0.49;

/// The standard error of the mean flow over `windowS`, were the noise between two times white.
double meanError(const Trace& trace, double fromS, double toS, double windowS)
{
    const auto first = static_cast<std::size_t>(fromS / trace.intervalS) + 1;
    const auto end = std::min(static_cast<std::size_t>(toS / trace.intervalS), trace.last());
    if (end <= first) {
        return 0;
    }
    const std::size_t step = (end - first) / 128 + 1;
    double squares = 0;
    double count = 0;
    for (std::size_t i = first; i < end; i += step, ++count) {
        const double curvature = trace.flow[i - 1] - 2 * trace.flow[i] + trace.flow[i + 1];
        squares += curvature * curvature;
    }
    return std::sqrt(squares / (6 * count) * trace.intervalS / windowS);
}

struct Rest {
    double durationS = 0;
    double flow = 0;
    double error = 0;
};

/// The longest stretch, within a run of small flows, that is constant but for noise.
Rest steadiestPart(const Trace& trace, std::span<const double> means, double fromS, double blockS)
{
    const double toS = fromS + blockS * static_cast<double>(means.size());
    const double blockError = meanError(trace, fromS + blockS, toS - blockS, blockS);
    const double level = median({means.begin(), means.end()});
    Rest longest;
    double sum = 0;
    double count = 0;
    for (const double mean : means) {
        const bool steady = std::abs(mean - level) <= agreement / 2 + 3 * blockError;
        sum = steady ? sum + mean : 0;
        count = steady ? count + 1 : 0;
        if (count * blockS > longest.durationS) {
            longest = {count * blockS, sum / count, blockError / std::sqrt(count)};
        }
    }
    return longest;
}

Rest longestRest(const Trace& trace, double fromS, double toS)
{
    constexpr double blockS = 0.1;
    Rest longest;
    std::vector<double> run;
    for (int block = 0;; ++block) {
        const double startS = fromS + block * blockS;
        const bool inside = startS + blockS <= toS + 1e-9;
        const double mean = trace.meanFlow(startS, startS + blockS);
        if (inside && std::abs(mean) <= largestOffset + agreement) {
            run.push_back(mean);
            continue;
        }
        if (run.size() >= 3) {
            const Rest rest = steadiestPart(trace, run, startS - blockS * static_cast<double>(run.size()), blockS);
            longest = rest.durationS > longest.durationS ? rest : longest;
        }
        run.clear();
        if (!inside) {
            return longest;
        }
    }
}

/// From a rest before the blow or after the next inspiration.
std::optional<double> offsetAtRest(const Trace& trace, const Breaths& breaths)
{
    Rest rest = longestRest(trace, 0, trace.timeOf(breaths.peak));
    if (const Leg* inspiration = breaths.after()) {
        const Rest later = longestRest(trace, trace.timeOf(inspiration->to), trace.timeOf(trace.last()));
        rest = later.durationS > rest.durationS ? later : rest;
    }
    if (rest.durationS < provingRestS) {
        return std::nullopt;
    }
    return std::abs(rest.flow) > 3 * rest.error ? rest.flow : 0;
}

/// From quiet breaths whose turning points all drift at one rate. A drifting chest is never that even.
std::optional<double> offsetInQuietBreathing(const Trace& trace, const Breaths& breaths)
{
    std::vector<double> drifts;
    // The first leg may be cut short, and the last two belong to the deep breath.
    for (std::size_t i = 1; i + 3 < breaths.forced; ++i) {
        drifts.push_back(trace.meanFlow(trace.timeOf(breaths.legs[i].from), trace.timeOf(breaths.legs[i + 1].to)));
    }
    if (drifts.size() < 2) {
        return std::nullopt;
    }
    const auto [lowest, highest] = std::minmax_element(drifts.begin(), drifts.end());
    const double allowed = drifts.size() == 2 ? agreement / 4 : 2 * agreement;
    return *highest - *lowest <= allowed ? std::optional(median(drifts)) : std::nullopt;
}

/// The flow of a last stretch that is even, and proven flatter than any lung's tail: a time constant of over 40 s.
std::optional<double> steadyTail(const Trace& trace, const Breaths& breaths)
{
    constexpr double blockS = 0.25;
    const double endS = trace.timeOf(trace.last());
    for (const double halfS : {3.0, 2.0, 1.0, 0.5}) {
        const double fromS = endS - 2 * halfS;
        if (fromS < trace.timeOf(breaths.peak)) {
            continue;
        }
        const double second = trace.meanFlow(fromS + halfS, endS);
        const double error = meanError(trace, fromS, endS, halfS);
        bool steady =
            std::abs(trace.meanFlow(fromS, fromS + halfS) - second) + 2 * error <= std::abs(second) * halfS / 40;
        // Two means can agree by chance in the middle of breathing.
        const double allowed = 0.1 * std::abs(second) + 4 * error * std::sqrt(halfS / blockS);
        for (int block = 0; steady && block * blockS < 2 * halfS; ++block) {
            steady = std::abs(trace.meanFlow(fromS + block * blockS, fromS + (block + 1) * blockS) - second) <= allowed;
        }
        if (steady) {
            return second;
        }
    }
    return std::nullopt;
}

/// The flow of a last stretch in which noise hides whether it is that flat, but which shows no sign of dying away.
/// That is enough for a caution, and not for a correction.
std::optional<double> unfadingTail(const Trace& trace, const Breaths& breaths, double offset)
{
    const auto flowIn = [&](double fromS, double toS) { return trace.meanFlow(fromS, toS) - offset; };
    constexpr double slowestLungS = 12;
    constexpr Range doubtfulFlow{0.02, 3 * largestOffset};
    const double endS = trace.timeOf(trace.last());
    for (const double halfS : {1.0, 0.5}) {
        const double fromS = endS - 2 * halfS;
        if (endS - 3 < trace.timeOf(breaths.peak)) {
            continue;
        }
        const double flow = flowIn(fromS + halfS, endS);
        const double error = meanError(trace, fromS, endS, halfS);
        // One second is too short to tell from a slow lung, unless the flow fell fast just before it.
        if (halfS < 1 && flowIn(fromS - 2, fromS - 1) - flow < std::abs(flow)) {
            continue;
        }
        const double allowed = std::abs(flow) * halfS / slowestLungS + 3 * std::numbers::sqrt2 * error;
        bool steady = doubtfulFlow.contains(std::abs(flow)) && allowed < 0.35 * std::abs(flow) &&
                      std::abs(flowIn(fromS, fromS + halfS) - flow) <= allowed;
        for (int quarter = 0; steady && quarter < 4; ++quarter) {
            const double startS = fromS + quarter * halfS / 2;
            steady = std::abs(flowIn(startS, startS + halfS / 2) - flow) <= 2 * allowed;
        }
        if (steady) {
            return flow;
        }
    }
    return std::nullopt;
}

/// A sensor that reads high never rests lower. Then the steady flow was a leak, or the lung itself.
bool restsBelow(const Trace& trace, const Breaths& breaths, double offset)
{
    const Rest after = longestRest(trace, trace.timeOf(breaths.peak), trace.timeOf(trace.last()));
    const bool startsBelow = breaths.before() == nullptr && trace.meanFlow(0, 0.1) < offset / 4;
    return offset > 0 && (startsBelow || (after.durationS >= provingRestS && after.flow < offset / 2));
}

} // namespace

ZeroFlow checkZeroFlow(const Trace& trace, const Breaths& breaths, Signal recorded)
{
    const std::optional<double> tail = steadyTail(trace, breaths);
    std::optional<double> offset = offsetAtRest(trace, breaths);
    if (!offset) {
        offset = offsetInQuietBreathing(trace, breaths);
    }
    // A volume spirometer's tail drifts as the air cools, which is no offset of the whole blow.
    if (!offset && recorded == Signal::Flow) {
        offset = tail;
    }
    constexpr Range correctable{0.0005, largestOffset + agreement};
    ZeroFlow zero;
    if (offset && correctable.contains(std::abs(*offset)) && !restsBelow(trace, breaths, *offset)) {
        zero.offset = *offset;
    }
    if (constexpr double noticeable = 0.005; tail && std::abs(*tail - zero.offset) >= noticeable) {
        zero.drift = *tail - zero.offset;
    }
    if (!tail) {
        zero.drift = unfadingTail(trace, breaths, zero.offset);
    }
    return zero;
}

} // namespace pulmo
