#include "core/occlusion/FlowStops.h"

#include "core/occlusion/Closures.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

double levelOf(const std::vector<double>& channel, std::size_t first, std::size_t count)
{
    return mean(SampleSpan{first, first + count}.of(channel));
}

} // namespace

FlowStops::FlowStops(const std::vector<double>& flow, double intervalS) : m_flow(flow), m_intervalS(intervalS)
{
    for (std::size_t i = samplesFor(0.060); i < flow.size(); i += samplesFor(0.005)) {
        if (const std::optional<SampleSpan> stop = stopAt(i)) {
            m_stops.push_back(*stop);
            i = stop->end;
        }
    }
}

std::size_t FlowStops::samplesFor(double seconds) const
{
    return std::max<std::size_t>(static_cast<std::size_t>(std::lround(seconds / m_intervalS)), 1);
}

std::optional<SampleSpan> FlowStops::stopAt(std::size_t at) const
{
    const std::size_t window = samplesFor(0.010);
    const double before = levelOf(m_flow, at - samplesFor(0.035), window);
    if (std::isnan(before) || std::abs(before) < 0.08) {
        return std::nullopt;
    }
    const auto shareAt = [&](std::size_t i) { return levelOf(m_flow, i, window) / before; };
    if (shareAt(at - samplesFor(0.045)) < 0.5) {
        return std::nullopt; // One pulse of a turbine is no flow that could be stopped.
    }
    const std::size_t room = samplesFor(0.080);
    std::size_t end = at;
    while (end + room < m_flow.size() && end - at <= samplesFor(0.6) && std::abs(shareAt(end)) < 0.2) {
        end += window;
    }
    const bool resumes =
        end + room < m_flow.size() && shareAt(end + samplesFor(0.020)) > 0.5 && shareAt(end + samplesFor(0.030)) > 0.5;
    if (end - at < samplesFor(0.040) || !resumes) {
        return std::nullopt;
    }
    return SampleSpan{at, end};
}

bool FlowStops::recurInBreaths() const
{
    for (const double direction : {1.0, -1.0}) {
        int breaths = 0;
        bool isCounted = false;
        double peak = 0;
        double contraryL = 0;
        auto stop = m_stops.begin();
        for (std::size_t i = 0; i < m_flow.size() && stop != m_stops.end(); ++i) {
            const double flow = direction * m_flow[i];
            contraryL += std::max(0.0, -flow) * m_intervalS;
            if (contraryL > 0.08) {
                isCounted = false;
                peak = contraryL = 0;
            }
            peak = std::max(peak, flow);
            if (i + samplesFor(0.035) >= stop->first) {
                // The faint end of a breath falters by itself.
                if (!isCounted && flow > std::max(0.15, 0.4 * peak)) {
                    isCounted = true;
                    contraryL = 0;
                    ++breaths;
                }
                ++stop;
            }
        }
        if (breaths > 1) {
            return true;
        }
    }
    return false;
}

/// By least squares, over the samples that are well away from every stop.
double FlowStops::slopeAgainstFlow(const std::vector<double>& channel) const
{
    std::vector<double> flows;
    std::vector<double> values;
    auto stop = m_stops.begin();
    for (std::size_t i = 0; i < m_flow.size(); ++i) {
        while (stop != m_stops.end() && i >= stop->end + samplesFor(0.060)) {
            ++stop;
        }
        const bool isFree = stop == m_stops.end() || i + samplesFor(0.050) < stop->first;
        if (isFree && !std::isnan(m_flow[i] + channel[i])) {
            flows.push_back(m_flow[i]);
            values.push_back(channel[i]);
        }
    }
    if (flows.empty()) {
        return 0;
    }
    const double meanFlow = mean(flows);
    double product = 0;
    double square = 0;
    for (std::size_t i = 0; i < flows.size(); ++i) {
        product += (flows[i] - meanFlow) * values[i];
        square += std::pow(flows[i] - meanFlow, 2);
    }
    return square > 1e-9 ? product / square : 0;
}

bool FlowStops::buildUp(const std::vector<double>& channel) const
{
    if (empty() || channel.size() != m_flow.size()) {
        return false;
    }
    const double slope = slopeAgainstFlow(channel);
    const Range extremes = extremesOf(channel);
    const std::size_t window = samplesFor(0.015);
    return std::ranges::any_of(m_stops, [&](SampleSpan stop) {
        const std::size_t early = stop.first - samplesFor(0.060);
        const double held = levelOf(channel, stop.first + stop.size() / 2, window);
        const double leap = held - levelOf(channel, early, window);
        const double fall = held - levelOf(channel, stop.end + samplesFor(0.055), window);
        const double ofFlowAlone = -slope * levelOf(m_flow, early, window);
        const bool followsFlow = Range{0, 3}.contains(leap / ofFlowAlone);
        return std::abs(leap) > 0.2 * (extremes.high - extremes.low) && fall / leap > 0.5 && !followsFlow;
    });
}

} // namespace pulmo
