#include "core/occlusion/breathing/Holds.h"

#include "core/occlusion/Closures.h"
#include "core/occlusion/breathing/Breaths.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

class HoldFinder {
public:
    explicit HoldFinder(const MouthSignals& mouth)
        : m_mouth(mouth), m_unit(std::max<std::size_t>(mouth.samplesIn(0.020), 1)),
          m_flow(movingMean(mouth.flow, m_unit / 2)), m_flowNoise(noiseIn(mouth.flow)),
          m_swing(quantileOf(m_flow, 0.99) - quantileOf(m_flow, 0.01))
    {
    }

    std::vector<Hold> commanded() const
    {
        std::vector<Hold> holds;
        for (const SampleSpan& closure : findClosures(m_mouth)) {
            if (m_mouth.timeOf(closure.size()) < shortestHoldS || closure.size() < 6 * m_unit) {
                continue;
            }
            // A valve may open a little before its signal ends, and a late one leaves the plateau as it is.
            const double still = mean(SampleSpan{closure.end - 6 * m_unit, closure.end - 3 * m_unit}.of(m_mouth.flow));
            std::size_t end = closure.end - 3 * m_unit;
            while (end < closure.end && !movesFrom(still, end)) {
                ++end;
            }
            holds.push_back(holdOver({closure.first, end}, m_mouth.timeOf(closure.size())));
        }
        return holds;
    }

    std::vector<Hold> fromSignals() const
    {
        const double centre = meanOfPresent(m_flow);
        const double openPressure = openPressureAt(centre);
        const double leastRecoil = std::max(0.05, 5 * noiseIn(m_mouth.pressure));
        std::vector<Hold> holds;
        for (std::size_t i = 6 * m_unit; i + 6 * m_unit < m_mouth.size(); ++i) {
            const SampleSpan before{i - 4 * m_unit, i - m_unit};
            const double still = mean(before.of(m_mouth.flow));
            const double recoil = mean(before.of(m_mouth.pressure)) - openPressure;
            if (!movesFrom(still, i) || std::abs(still - centre) > 0.25 * m_swing || recoil < leastRecoil) {
                continue;
            }
            std::size_t first = before.end;
            while (first > 0 && std::abs(m_flow[first - 1] - still) <= stillBand()) {
                --first;
            }
            const Hold hold = holdOver({first, i}, m_mouth.timeOf(i - first + m_unit / 2));
            if (hold.durationS >= shortestHoldS && hold.releaseFall > 0.2 * recoil &&
                std::abs(hold.releaseFlow) > 2 * stillBand()) {
                holds.push_back(hold);
                i += 6 * m_unit;
            }
        }
        return holds;
    }

private:
    double stillBand() const
    {
        const std::size_t averaged = m_unit / 2 * 2 + 1;
        return std::max(0.015 * m_swing, 4.5 * m_flowNoise / std::sqrt(static_cast<double>(averaged)));
    }

    bool movesFrom(double still, std::size_t i) const { return std::abs(m_flow[i] - still) > stillBand(); }

    /// What the pressure would be at that flow with nothing shut, between its medians in either direction of flow.
    double openPressureAt(double centre) const
    {
        std::array<std::vector<double>, 2> pressures;
        std::array<std::vector<double>, 2> flows;
        for (std::size_t i = 0; i < m_mouth.size(); ++i) {
            if (const double flow = m_flow[i] - centre; std::abs(flow) > 0.1 * m_swing) {
                pressures[flow > 0 ? 1 : 0].push_back(m_mouth.pressure[i]);
                flows[flow > 0 ? 1 : 0].push_back(std::abs(flow));
            }
        }
        if (flows[0].empty() || flows[1].empty()) {
            return quantileOf(m_mouth.pressure, 0.1);
        }
        const double share = middleOf(flows[0]) / (middleOf(flows[0]) + middleOf(flows[1]));
        return std::lerp(quantileOf(pressures[0], 0.5), quantileOf(pressures[1], 0.5), share);
    }

    Hold holdOver(SampleSpan untilRelease, double durationS) const
    {
        const std::size_t release = untilRelease.end;
        Hold hold{{untilRelease.first, release - m_unit}, durationS};
        const SampleSpan held{hold.span.end - 2 * m_unit, hold.span.end};
        // Late enough for a valve that lags behind its signal.
        const SampleSpan open{release + 3 * m_unit, release + 6 * m_unit};
        if (m_mouth.isWhole(held) && m_mouth.isWhole(open)) {
            hold.releaseFlow = mean(open.of(m_mouth.flow)) - mean(held.of(m_mouth.flow));
            hold.releaseFall = mean(held.of(m_mouth.pressure)) - mean(open.of(m_mouth.pressure));
        }
        return hold;
    }

    const MouthSignals& m_mouth;
    std::size_t m_unit;         ///< Samples in 20 ms.
    std::vector<double> m_flow; ///< Smoothed over that.
    double m_flowNoise;
    double m_swing; ///< From peak inspiratory to peak expiratory flow.
};

} // namespace

std::vector<Hold> findHolds(const MouthSignals& mouth)
{
    const HoldFinder finder(mouth);
    return mouth.valve.empty() ? finder.fromSignals() : finder.commanded();
}

} // namespace pulmo
