#include "core/occlusion/breathing/FlowPeak.h"

#include "core/occlusion/breathing/Breaths.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

/// Two half parabolas; a parabola and then a line, as when a passive expiration takes over; two lines; and a cubic.
enum class TopShape { Round, RoundThenStraight, Pointed, Skewed };

/// Its two terms at a distance from the apex. The flow falls away where their factors are negative.
std::array<double, 2> termsOfTop(TopShape shape, double distance)
{
    const double before = std::max(-distance, 0.0);
    const double after = std::max(distance, 0.0);
    switch (shape) {
    case TopShape::Round:
        return {before * before, after * after};
    case TopShape::RoundThenStraight:
        return {before * before, after};
    case TopShape::Pointed:
        return {before, after};
    case TopShape::Skewed:
        break;
    }
    return {distance * distance, distance * distance * distance};
}

struct TopFit {
    FlowPeak apex;
    double explained = 0; ///< Of the sum of squares about the mean. It is 0 unless the apex is a maximum.
};

/// By least squares. `apex` counts from the first of the flows.
TopFit fitTop(std::span<const double> flows, TopShape shape, double apex)
{
    const double level = mean(flows);
    const auto count = static_cast<double>(flows.size());
    std::array<double, 2> sums{};
    std::array<double, 2> squares{};
    std::array<double, 2> withFlow{};
    double mixed = 0;
    for (std::size_t i = 0; i < flows.size(); ++i) {
        const std::array<double, 2> terms = termsOfTop(shape, static_cast<double>(i) - apex);
        mixed += terms[0] * terms[1];
        for (std::size_t term = 0; term < 2; ++term) {
            sums[term] += terms[term];
            squares[term] += terms[term] * terms[term];
            withFlow[term] += terms[term] * (flows[i] - level);
        }
    }
    mixed -= sums[0] * sums[1] / count;
    for (std::size_t term = 0; term < 2; ++term) {
        squares[term] -= sums[term] * sums[term] / count;
    }
    const double determinant = squares[0] * squares[1] - mixed * mixed;
    const double first = (withFlow[0] * squares[1] - withFlow[1] * mixed) / determinant;
    const double second = (withFlow[1] * squares[0] - withFlow[0] * mixed) / determinant;
    const bool isMaximum = first < 0 && (second < 0 || shape == TopShape::Skewed);
    if (!isMaximum || !std::isfinite(first + second)) {
        return {};
    }
    return {{apex, level - (first * sums[0] + second * sums[1]) / count}, first * withFlow[0] + second * withFlow[1]};
}

TopFit bestFitOfTop(std::span<const double> flows)
{
    using enum TopShape;
    constexpr int tries = 80;
    TopFit best;
    for (const TopShape shape : {Round, RoundThenStraight, Pointed, Skewed}) {
        for (int attempt = 1; attempt < tries; ++attempt) {
            const TopFit fit = fitTop(flows, shape, static_cast<double>(flows.size() - 1) * attempt / tries);
            if (fit.explained > best.explained) {
                best = fit;
            }
        }
    }
    return best;
}

} // namespace

PeakFinder::PeakFinder(const std::vector<double>& flow, const std::vector<double>& smoothed)
    : m_flow(flow), m_smoothed(smoothed), m_noise(noiseIn(flow))
{
}

FlowPeak PeakFinder::between(double sign, double from, double to) const
{
    const std::size_t first = std::min(static_cast<std::size_t>(from) + 1, m_flow.size() - 1);
    std::size_t highest = first;
    for (std::size_t i = first; static_cast<double>(i) < to; ++i) {
        if (sign * m_smoothed[i] > sign * m_smoothed[highest] || std::isnan(m_smoothed[highest])) {
            highest = i;
        }
    }
    FlowPeak best{std::clamp(static_cast<double>(highest), from, to), sign * m_smoothed[highest]};
    const double level = best.height - std::min(10 * m_noise, 0.25 * best.height);
    SampleSpan top{highest, highest + 1};
    while (top.first > first && sign * m_smoothed[top.first - 1] > level) {
        --top.first;
    }
    while (static_cast<double>(top.end) < to && sign * m_smoothed[top.end] > level) {
        ++top.end;
    }
    top = {top.first - 1, std::min(top.end + 1, m_flow.size())};
    if (top.size() < 6) {
        const double before = valueAt(m_flow, static_cast<double>(highest) - 1);
        const double after = valueAt(m_flow, static_cast<double>(highest) + 1);
        const double shift = (before - after) / (2 * (before - 2 * m_flow[highest] + after));
        best.position = std::clamp(best.position + (std::abs(shift) <= 0.5 ? shift : 0), from, to);
        return best;
    }
    std::vector<double> flows(top.size());
    std::ranges::transform(top.of(m_flow), flows.begin(), [sign](double flow) { return sign * flow; });
    if (const TopFit fit = bestFitOfTop(flows); fit.explained > 0) {
        best = {std::clamp(static_cast<double>(top.first) + fit.apex.position, from, to), fit.apex.height};
    }
    return best;
}

} // namespace pulmo
