#include "core/spirometry/FlowOffset.h"

#include <algorithm>
#include <cmath>

namespace pulmo {
namespace {

constexpr double largestOffset = 0.1;
constexpr double agreement = 0.002;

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
    if (rest.durationS < 0.49) {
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

/// From a last stretch that is proven flatter than any lung's tail: a time constant of over 20 s.
std::optional<double> offsetInTail(const Trace& trace, const Breaths& breaths)
{
    const double endS = trace.timeOf(trace.last());
    for (const double halfS : {3.0, 2.0, 1.0, 0.5}) {
        const double fromS = endS - 2 * halfS;
        if (fromS < trace.timeOf(breaths.peak)) {
            continue;
        }
        const double first = trace.meanFlow(fromS, fromS + halfS);
        const double second = trace.meanFlow(fromS + halfS, endS);
        const double doubt = std::abs(first - second) + 2 * meanError(trace, fromS, endS, halfS);
        if (doubt <= std::abs(second) * halfS / 20) {
            return second;
        }
    }
    return std::nullopt;
}

/// A steady leak before the blast looks like an offset, unless the blow itself ends below it.
bool tailFallsBelow(const Trace& trace, const Breaths& breaths, double offset)
{
    const double endS = trace.timeOf(breaths.after() != nullptr ? breaths.blow().to : trace.last());
    return offset > 0 && trace.meanFlow(endS - 0.5, endS) < offset / 2;
}

} // namespace

double flowOffset(const Trace& trace, const Breaths& breaths, Signal recorded)
{
    std::optional<double> offset = offsetAtRest(trace, breaths);
    if (!offset) {
        offset = offsetInQuietBreathing(trace, breaths);
    }
    // A volume spirometer's tail drifts as the air cools, which is no offset of the whole blow.
    if (!offset && recorded == Signal::Flow) {
        offset = offsetInTail(trace, breaths);
    }
    constexpr Range correctable{0.0005, largestOffset + agreement};
    return offset && correctable.contains(std::abs(*offset)) && !tailFallsBelow(trace, breaths, *offset) ? *offset : 0;
}

} // namespace pulmo
