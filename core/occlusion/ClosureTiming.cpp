#include "core/occlusion/ClosureTiming.h"

#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

constexpr double earliestMoveS = 0.060;
constexpr double latestMoveS = 0.100;
constexpr double longestSkewS = 0.035;
/// A valve that is half way within this of its command is fast, and its windows count from the command.
constexpr double fastValveS = 0.017;
/// How long before it is half way a fast valve is told to shut, and to open.
constexpr double closingLeadS = 0.008;
constexpr double openingLeadS = 0.003;

/// A step from one level to another. Times count from the start of the recording.
struct Edge {
    double quarterS = 0;
    double halfS = 0;
    double height = 0;
};

/// Finds the upward steps of one channel times a sign. A window with a lost sample holds none.
class EdgeFinder {
public:
    EdgeFinder(const MouthSignals& mouth, const std::vector<double>& values, double sign)
        : m_mouth(mouth), m_values(values), m_sign(sign), m_near(std::max<std::size_t>(mouth.samplesIn(0.010), 1))
    {
    }

    /// The samples between two times that have both levels within the recording, a millisecond or more apart.
    std::vector<std::size_t> placesIn(Range timesS) const
    {
        std::vector<std::size_t> places;
        const std::size_t stride = std::max<std::size_t>(m_mouth.samplesIn(0.001), 1);
        for (std::size_t i = std::max(m_mouth.samplesIn(std::max(timesS.low, 0.0)), 2 * m_near);
             fits(i) && m_mouth.timeOf(i) <= timesS.high; i += stride) {
            places.push_back(i);
        }
        return places;
    }

    double before(std::size_t i) const { return m_sign * mean(SampleSpan{i - 2 * m_near, i - m_near}.of(m_values)); }
    double after(std::size_t i) const { return m_sign * mean(SampleSpan{i + m_near, i + 2 * m_near}.of(m_values)); }

    double highestIn(Range timesS) const
    {
        double highest = 0;
        for (const std::size_t i : placesIn(timesS)) {
            highest = std::max(highest, heightAt(i));
        }
        return highest;
    }

    std::optional<Edge> firstIn(Range timesS, double leastHeight) const
    {
        for (const std::size_t first : placesIn(timesS)) {
            if (heightAt(first) >= leastHeight) {
                // So far only the later window has reached the step.
                std::size_t best = first;
                for (const std::size_t i : placesIn({m_mouth.timeOf(first), m_mouth.timeOf(first + 2 * m_near)})) {
                    best = heightAt(i) > heightAt(best) ? i : best;
                }
                return edgeNear(best);
            }
        }
        return std::nullopt;
    }

    /// Measured twice, the second time between the levels on either side of its own middle.
    std::optional<Edge> edgeNear(std::size_t near) const
    {
        const std::optional<Edge> rough = edgeAt(near);
        if (!rough) {
            return std::nullopt;
        }
        const auto middle = static_cast<std::size_t>(std::ceil(rough->halfS / m_mouth.intervalS));
        const std::optional<Edge> centred = edgeAt(middle);
        return centred ? centred : rough;
    }

private:
    bool fits(std::size_t i) const { return i >= 2 * m_near && i + 2 * m_near <= m_values.size(); }
    double heightAt(std::size_t i) const { return after(i) - before(i); }

    std::optional<Edge> edgeAt(std::size_t at) const
    {
        if (!fits(at) || std::isnan(heightAt(at)) || heightAt(at) <= 0) {
            return std::nullopt;
        }
        const double low = before(at);
        const double height = heightAt(at);
        const auto shareAt = [&](std::size_t i) { return (m_sign * m_values[i] - low) / height; };
        const auto crossingS = [&](std::size_t i, double share) {
            return m_mouth.timeOf(i) - m_mouth.intervalS * (shareAt(i) - share) / (shareAt(i) - shareAt(i - 1));
        };
        const std::size_t first = at - 2 * m_near + 1;
        // Two samples must be beyond the middle, so that a spike is no step.
        for (std::size_t half = first; half + 1 < at + 2 * m_near; ++half) {
            if (shareAt(half - 1) < 0.5 && shareAt(half) >= 0.5 && shareAt(half + 1) >= 0.5) {
                std::size_t quarter = half;
                while (quarter > first && shareAt(quarter - 1) >= 0.25) {
                    --quarter;
                }
                const double quarterS =
                    shareAt(quarter - 1) < 0.25 ? crossingS(quarter, 0.25) : m_mouth.timeOf(quarter - 1);
                return Edge{quarterS, crossingS(half, 0.5), height};
            }
        }
        return std::nullopt;
    }

    const MouthSignals& m_mouth;
    const std::vector<double>& m_values;
    double m_sign;
    std::size_t m_near; ///< Samples in 10 ms. The levels are the means from 10 to 20 ms on either side.
};

/// A short pulse only triggers the shutter, and says nothing of how long that stays shut.
bool isPulse(const MouthSignals& mouth, SampleSpan command)
{
    return mouth.timeOf(command.size()) < 0.030;
}

struct FlowFall {
    Edge edge;
    double direction = 1;
};

std::optional<FlowFall> flowFallNear(const MouthSignals& mouth, SampleSpan command, std::size_t openSince)
{
    const double commandS = mouth.timeOf(command.first);
    const double earliestS = std::max(commandS - earliestMoveS, mouth.timeOf(openSince));
    // The next closure of a train may follow 50 ms after this one.
    const double untilNextS = isPulse(mouth, command) ? latestMoveS : mouth.timeOf(command.size()) + 0.030;
    const double latestS = commandS + std::min(latestMoveS, untilNextS);
    const EdgeFinder flow(mouth, mouth.flow, 1);
    std::optional<std::size_t> best;
    double bestScore = 0;
    for (const std::size_t i : flow.placesIn({earliestS, latestS})) {
        const double drop = std::abs(flow.before(i)) - std::abs(flow.after(i));
        const double share = drop / std::abs(flow.before(i));
        // The surge after an earlier closure may fall by more, but never as nearly to zero.
        if (const double score = drop * share * share; drop > 0.02 && share > 0.25 && score > bestScore) {
            best = i;
            bestScore = score;
        }
    }
    if (!best) {
        return std::nullopt;
    }
    const double direction = std::copysign(1.0, flow.before(*best));
    if (const std::optional<Edge> edge = EdgeFinder(mouth, mouth.flow, -direction).edgeNear(*best)) {
        return FlowFall{*edge, direction};
    }
    return std::nullopt;
}

class ClosureTimer {
public:
    ClosureTimer(const MouthSignals& mouth, SampleSpan command, const FlowFall& fall)
        : m_mouth(mouth), m_command(command), m_fall(fall.edge), m_direction(fall.direction), m_timing{command, command}
    {
    }

    ClosureTiming time() &&
    {
        timeClosing();
        timeOpening();
        for (SampleSpan* span : {&m_timing.flow, &m_timing.pressure}) {
            span->end = std::clamp(span->end, span->first + 1, m_mouth.size());
        }
        return m_timing;
    }

private:
    std::size_t sampleAfter(double timeS) const
    {
        return static_cast<std::size_t>(std::ceil(std::max(timeS, 0.0) / m_mouth.intervalS - 1e-6));
    }

    /// Whether the step starts at the sample or promptly after it.
    bool follows(const Edge& edge, std::size_t sample) const
    {
        const double onsetS = 2 * edge.quarterS - edge.halfS;
        const double sampleS = m_mouth.timeOf(sample);
        return onsetS > sampleS - 1.25 * m_mouth.intervalS && edge.halfS - sampleS <= fastValveS;
    }

    /// `usual` if the step follows it, or else a sample that is safely before the step, however slow that is.
    std::size_t startOf(const Edge& edge, std::size_t usual, double leastLeadS) const
    {
        if (follows(edge, usual)) {
            return usual;
        }
        return ownStartOf(edge, leastLeadS);
    }

    std::size_t ownStartOf(const Edge& edge, double leastLeadS) const
    {
        const std::size_t half = sampleAfter(edge.halfS);
        const std::size_t lead = sampleAfter(std::clamp(3 * (edge.halfS - edge.quarterS), leastLeadS, 0.030));
        return half - std::min(half, lead);
    }

    void timeClosing()
    {
        m_timing.closingLagS = m_fall.halfS - m_mouth.timeOf(m_command.first);
        m_timing.flow.first = startOf(m_fall, m_command.first, closingLeadS);
        m_timing.pressure.first = m_timing.flow.first;

        // The first clear step is the valve's. A cough may make a higher one later.
        const EdgeFinder pressure(m_mouth, m_mouth.pressure, m_direction);
        const Range nearS{m_fall.halfS - longestSkewS - 0.015, m_fall.halfS + longestSkewS};
        m_step = pressure.firstIn(nearS, std::max(0.008, 0.35 * pressure.highestIn(nearS)));
        if (!m_step) {
            return;
        }
        const Edge step = *m_step;
        m_timing.pressureLagS = step.halfS - m_fall.halfS;
        m_timing.pressure.first =
            isSkewed() ? ownStartOf(step, closingLeadS) : startOf(step, m_timing.flow.first, closingLeadS);
        if (m_timing.pressure.first != m_command.first) {
            const double upstrokeS = step.halfS - m_mouth.timeOf(m_timing.pressure.first);
            m_timing.peakWithinS = std::max(m_timing.peakWithinS, upstrokeS + 0.020);
        }
    }

    bool isSkewed() const { return m_timing.skewS() != 0; }

    std::optional<Edge> flowReturn() const
    {
        const double commandS = m_mouth.timeOf(m_command.end);
        const double latestS = commandS + (isPulse(m_mouth, m_command) ? 0.5 : latestMoveS);
        return EdgeFinder(m_mouth, m_mouth.flow, m_direction)
            .firstIn({std::max(m_fall.halfS + 0.035, commandS - earliestMoveS), latestS}, 0.4 * m_fall.height);
    }

    /// Sought only about the times at which the valve may have opened, since lips that part also let the pressure go.
    std::optional<Edge> pressureCollapse(Range openingS) const
    {
        if (!m_step) {
            return std::nullopt;
        }
        const double skewS = m_timing.skewS();
        const double earliestS = std::max(m_step->halfS + 0.035, openingS.low + skewS - 0.025);
        return EdgeFinder(m_mouth, m_mouth.pressure, -m_direction)
            .firstIn({earliestS, openingS.high + skewS + 0.020}, 0.5 * m_step->height);
    }

    void timeOpening()
    {
        const double commandS = m_mouth.timeOf(m_command.end);
        // If the signals show no opening, the valve is taken to be as late in that as it was in shutting.
        const double expectedS = commandS + m_mouth.timeOf(m_timing.flow.first) - m_mouth.timeOf(m_command.first);
        const std::optional<Edge> resumed = flowReturn();
        Range openingS{std::min(commandS, expectedS), commandS + latestMoveS};
        m_timing.flow.end = sampleAfter(expectedS);
        if (resumed) {
            m_timing.openingLagS = resumed->halfS - commandS;
            m_timing.flow.end = startOf(*resumed, m_command.end, openingLeadS);
            openingS = {std::min(openingS.low, resumed->halfS), resumed->halfS};
        }
        if (resumed && m_timing.flow.end == m_command.end && !isSkewed()) {
            return; // A prompt valve.
        }
        const double withFlowS = m_mouth.timeOf(m_timing.flow.end) + std::min(m_timing.skewS(), 0.0);
        const std::optional<Edge> collapse = pressureCollapse(openingS);
        if (!collapse) {
            m_timing.pressure.end = sampleAfter(withFlowS);
            return;
        }
        m_timing.pressure.end =
            isSkewed() ? ownStartOf(*collapse, openingLeadS) : startOf(*collapse, m_command.end, openingLeadS);
        // Behind a closed glottis the pressure goes when the valve opens, and the flow comes later or never.
        if (!resumed || resumed->halfS > collapse->halfS - m_timing.skewS() + 0.025) {
            m_timing.flow.end = sampleAfter(m_mouth.timeOf(m_timing.pressure.end) - m_timing.skewS());
            m_timing.openingLagS.reset();
        } else {
            // Voice shakes the pressure so that it seems to collapse early.
            m_timing.pressure.end = std::max(m_timing.pressure.end, sampleAfter(withFlowS - 0.005));
        }
    }

    const MouthSignals& m_mouth;
    SampleSpan m_command;
    Edge m_fall;
    double m_direction;
    std::optional<Edge> m_step;
    ClosureTiming m_timing;
};

} // namespace

double ClosureTiming::skewS() const
{
    const double lagS = pressureLagS.value_or(0);
    return std::abs(lagS) > longestSharedLagS ? lagS : 0;
}

ClosureTiming timeClosure(const MouthSignals& mouth, SampleSpan command, std::size_t openSince)
{
    if (const std::optional<FlowFall> fall = flowFallNear(mouth, command, openSince)) {
        return ClosureTimer(mouth, command, *fall).time();
    }
    return {command, command};
}

std::optional<std::size_t> flowStopNear(const MouthSignals& mouth, SampleSpan command, std::size_t openSince)
{
    if (const std::optional<FlowFall> fall = flowFallNear(mouth, command, openSince)) {
        return mouth.samplesIn(fall->edge.halfS) + 1;
    }
    return std::nullopt;
}

} // namespace pulmo
