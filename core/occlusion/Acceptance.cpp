#include "core/occlusion/Acceptance.h"

#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

/// After the valve starts to open.
constexpr Range resumeWindowS{0.030, 0.050};
constexpr Range heldWindowS{firstWindowS.low, secondWindowS.high};
/// Of the second mean over the first.
constexpr double leastRise = 1.02;
constexpr double leastRiseAmidScatter = 0.95;

/// The scatter of free breathing: the sensors' noise, and the turbulence of the flow.
struct Noise {
    double flow = 0;
    double pressure = 0;
};

/// From 100 to 25 ms before each closure, so that what spoils the levels just before one does not excuse itself.
Noise noiseOf(const MouthSignals& mouth, const std::vector<Occlusion>& occlusions)
{
    std::vector<double> flows;
    std::vector<double> pressures;
    std::size_t calmFrom = 0;
    for (const Occlusion& occlusion : occlusions) {
        const std::size_t start = std::min(occlusion.timing.flow.first, occlusion.timing.pressure.first);
        const SampleSpan span{start - mouth.samplesIn(0.100), start - mouth.samplesIn(0.025)};
        if (occlusion.rint && start >= calmFrom + mouth.samplesIn(0.100) && mouth.isWhole(span)) {
            flows.push_back(scatterAboutFit(span.of(mouth.flow), 2));
            pressures.push_back(scatterAboutFit(span.of(mouth.pressure), 2));
        }
        calmFrom = occlusion.timing.flow.end + mouth.samplesIn(0.100);
    }
    if (flows.empty()) {
        return {};
    }
    return {middleOf(flows), middleOf(pressures)};
}

/// A limit of scatter: that for clean signals, or what the noise explains, but never over 15 % of the level.
double scatterLimit(double floor, double level, double noise)
{
    return std::max({floor, 0.05 * level, std::min(2.5 * noise, 0.15 * level)});
}

/// The mean rise in Phagoo's first window, or in as much of it as a short closure has.
double firstLevelOf(const Transient& transient)
{
    const double fromS = transient.shutS + firstWindowS.low;
    return meanBetween(transient.rise, fromS / transient.intervalS,
                       (transient.shutS + firstWindowS.high) / transient.intervalS);
}

/// One occlusion that has a Rint, if only that at its end.
class Shape {
public:
    Shape(const MouthSignals& mouth, const Occlusion& occlusion, const Noise& noise)
        : m_mouth(mouth), m_timing(occlusion.timing), m_transient(occlusion.transient.value()), m_rint(occlusion.rint),
          m_noise(noise), m_firstLevel(firstLevelOf(m_transient)),
          m_laterLevel(m_rint ? m_rint->secondMean : occlusion.endInterruption.value().pressure)
    {
    }

    bool hasStep() const { return m_firstLevel > 0; }
    double rise() const { return m_laterLevel / m_firstLevel; }

    /// What noise alone does to that ratio.
    double riseDeviation() const
    {
        const double samples = (firstWindowS.high - firstWindowS.low) / m_mouth.intervalS;
        return m_noise.pressure * std::sqrt(2 / samples) / m_firstLevel;
    }

    bool flowStopped() const
    {
        const SampleSpan held = heldFlow();
        const double noise = held.size() > 2 ? scatterAboutFit(held.of(m_mouth.flow), 1) : 0;
        const double error = noise / std::sqrt(static_cast<double>(held.size())) / std::abs(m_transient.preFlow);
        const double limit = std::clamp(3 * error, 0.05, 0.10);
        const double left = shareOfFlowIn(held);
        if (left >= -limit) {
            return left <= limit;
        }
        // No leak runs backwards. A sensor that swings past zero comes back, and one that is not zeroed does not.
        const std::size_t end = m_timing.flow.end;
        const std::size_t late = std::min(m_mouth.samplesIn(0.025), m_timing.flow.size());
        return std::abs(shareOfFlowIn({end - late, end})) <= limit;
    }

    std::optional<Rejection> faultOfResuming() const
    {
        const SampleSpan resumed{m_timing.flow.end + m_mouth.samplesIn(resumeWindowS.low),
                                 m_timing.flow.end + m_mouth.samplesIn(resumeWindowS.high)};
        if (!m_mouth.isWhole(resumed)) {
            return resumed.end > m_mouth.size() ? Rejection::CutOff : Rejection::LostSamples;
        }
        if (shareOfFlowIn(resumed) < 0.5) {
            return Rejection::FlowNotResumed;
        }
        return std::nullopt;
    }

    bool isUnsteady() const { return hasStep() && (isUnsteadyBefore() || isUnsteadyWithin()); }

private:
    double shareOfFlowIn(SampleSpan span) const { return mean(span.of(m_mouth.flow)) / m_transient.preFlow; }

    /// The samples of the flow that belong to those of the pressure which Rint is read from.
    SampleSpan heldFlow() const
    {
        const SampleSpan held = m_transient.samplesAfterShut(heldWindowS);
        const auto ofFlow = [&](std::size_t sample) {
            const double timeS = m_mouth.timeOf(m_timing.pressure.first + sample) - m_timing.skewS();
            return std::clamp(m_mouth.samplesIn(std::max(timeS, 0.0)), m_timing.flow.first, m_timing.flow.end);
        };
        const std::size_t first = std::min(ofFlow(held.first), m_timing.flow.end - 1);
        return {first, std::max(ofFlow(held.end), first + 1)};
    }

    double scatterBefore(const std::vector<double>& channel, std::size_t start) const
    {
        const SampleSpan longer{start - std::min<std::size_t>(start, 5), start};
        const SampleSpan usual{start - preWindowOf(m_mouth), start};
        const SampleSpan span = longer.size() > usual.size() && m_mouth.isWhole(longer) ? longer : usual;
        return span.size() < 2 ? 0 : scatterAboutFit(span.of(channel), 1);
    }

    /// So few samples make the levels before the closure that one bad one would move every Rint.
    bool isUnsteadyBefore() const
    {
        return scatterBefore(m_mouth.flow, m_timing.flow.first) >
                   scatterLimit(0.018, std::abs(m_transient.preFlow), m_noise.flow) ||
               scatterBefore(m_mouth.pressure, m_timing.pressure.first) >
                   scatterLimit(0.011, m_firstLevel, m_noise.pressure);
    }

    /// Voice and cough shake a pressure whose own ringing has died down, or raise it too steeply.
    bool isUnsteadyWithin() const
    {
        const double level = m_firstLevel;
        if (!m_rint) {
            // The ringing takes up most of a short closure, so only what is left of it can be judged.
            const SampleSpan late = m_transient.samplesAfterShut(heldWindowS);
            return rise() > 2 || (late.size() > 2 && scatterAboutFit(late.of(m_transient.rise), 1) >
                                                         2 * scatterLimit(0.009, level, m_noise.pressure));
        }
        const double furthest = std::max({0.035, 0.2 * level, std::min(5 * m_noise.pressure, 0.4 * level)});
        const SampleSpan used = m_transient.samplesAfterShut({firstWindowS.low, 0.095});
        for (std::size_t i = used.first; i < used.end; ++i) {
            if (std::abs(m_transient.rise[i] - m_rint->fittedCurve.at(m_mouth.timeOf(i))) > furthest) {
                return true;
            }
        }
        const SampleSpan calm = m_transient.samplesAfterShut({firstWindowS.high, 0.095});
        return scatterAboutFit(calm.of(m_transient.rise), 2) > scatterLimit(0.009, level, m_noise.pressure) ||
               rise() > 2 || std::ranges::any_of(m_rint->readings, [](const Rint::Reading& reading) {
                   return reading.pressure <= 0;
               });
    }

    const MouthSignals& m_mouth;
    const ClosureTiming& m_timing;
    const Transient& m_transient;
    const std::optional<Rint>& m_rint;
    Noise m_noise;
    double m_firstLevel;
    double m_laterLevel;
};

/// Some people's pressure hardly rises. A rise is too small only if it falls short, by more than the recording's
/// scatter explains, of the usual limit or of the other occlusions.
class RiseLimit {
public:
    explicit RiseLimit(const std::vector<double>& rises)
    {
        constexpr std::size_t fewestToCompare = 4;
        if (rises.size() < fewestToCompare) {
            return;
        }
        const double usual = middleOf(rises);
        std::vector<double> distances;
        distances.reserve(rises.size());
        for (const double rise : rises) {
            distances.push_back(std::abs(rise - usual));
        }
        constexpr double deviationsPerMedianDistance = 1.4826;
        m_deviation = deviationsPerMedianDistance * middleOf(distances);
        m_expected = std::max(usual, leastRise);
    }

    double of(const Shape& shape) const
    {
        return std::clamp(m_expected - 3 * std::max(m_deviation, shape.riseDeviation()), leastRiseAmidScatter,
                          leastRise);
    }

private:
    double m_expected = leastRise;
    double m_deviation = 0;
};

bool isSealedAndOpen(const Shape& shape)
{
    return shape.hasStep() && shape.flowStopped() && !shape.faultOfResuming();
}

} // namespace

void judgeShapes(const MouthSignals& mouth, std::vector<Occlusion>& occlusions)
{
    const Noise noise = noiseOf(mouth, occlusions);
    std::vector<double> rises;
    for (const Occlusion& occlusion : occlusions) {
        if (!occlusion.rint) {
            continue;
        }
        if (const Shape shape(mouth, occlusion, noise); isSealedAndOpen(shape)) {
            rises.push_back(shape.rise());
        }
    }
    const RiseLimit riseLimit(rises);
    for (Occlusion& occlusion : occlusions) {
        if (!occlusion.rint && !occlusion.endInterruption) {
            continue;
        }
        const Shape shape(mouth, occlusion, noise);
        if (!shape.flowStopped()) {
            occlusion.rejections.push_back(Rejection::FlowNotStopped);
        }
        // Where the flow shows a fault too, a flat pressure gets no benefit of the doubt.
        double least = isSealedAndOpen(shape) ? riseLimit.of(shape) : leastRise;
        if (!occlusion.rint) {
            least = leastRiseAmidScatter; // So short a closure leaves no time to rise.
        }
        if (!shape.hasStep() || shape.rise() < least) {
            occlusion.rejections.push_back(Rejection::NoSecondaryRise);
        }
        if (const std::optional<Rejection> fault = shape.faultOfResuming()) {
            occlusion.rejections.push_back(*fault);
        }
        if (shape.isUnsteady()) {
            occlusion.rejections.push_back(Rejection::Unsteady);
        }
    }
}

} // namespace pulmo
