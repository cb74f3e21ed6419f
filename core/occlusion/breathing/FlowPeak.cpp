#include "core/occlusion/breathing/FlowPeak.h"

#include "core/occlusion/breathing/Breaths.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {

PeakFinder::PeakFinder(const std::vector<double>& flow, const std::vector<double>& smoothed)
    : m_flow(flow), m_smoothed(smoothed), m_noise(noiseIn(flow))
{
}

std::optional<double> PeakFinder::fit(double sign, SampleSpan top, FlowPeak& apex) const
{
    // For each side, the sums of d², d⁴ and d² times the flow, where d is the distance from the apex.
    std::array<double, 2> squares{};
    std::array<double, 2> fourths{};
    std::array<double, 2> products{};
    double sum = 0;
    for (std::size_t i = top.first; i < top.end; ++i) {
        const double distance = static_cast<double>(i) - apex.position;
        const double square = distance * distance;
        const std::size_t side = distance < 0 ? 0 : 1;
        squares[side] += square;
        fourths[side] += square * square;
        products[side] += square * sign * m_flow[i];
        sum += sign * m_flow[i];
    }
    auto weight = static_cast<double>(top.size());
    double weighted = sum;
    for (std::size_t side = 0; side < 2; ++side) {
        weight -= squares[side] * squares[side] / fourths[side];
        weighted -= squares[side] * products[side] / fourths[side];
    }
    apex.height = weighted / weight;
    double explained = apex.height * sum;
    for (std::size_t side = 0; side < 2; ++side) {
        const double bend = (products[side] - apex.height * squares[side]) / fourths[side];
        if (!std::isfinite(bend) || bend >= 0) {
            return std::nullopt;
        }
        explained += bend * products[side];
    }
    return explained;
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
    const double level = best.height - std::min(20 * m_noise, 0.35 * best.height);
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
    constexpr int tries = 80;
    double mostExplained = 0;
    for (int attempt = 1; attempt < tries; ++attempt) {
        FlowPeak apex{static_cast<double>(top.first) + static_cast<double>(top.size() - 1) * attempt / tries};
        if (const std::optional<double> explained = fit(sign, top, apex); explained && *explained > mostExplained) {
            mostExplained = *explained;
            best = {std::clamp(apex.position, from, to), apex.height};
        }
    }
    return best;
}

} // namespace pulmo
