#include "core/occlusion/Closures.h"

#include "core/occlusion/ClosureTiming.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

std::vector<SampleSpan> commandedClosures(const MouthSignals& mouth)
{
    std::vector<SampleSpan> closures;
    bool closed = false;
    for (std::size_t i = 0; i < mouth.size(); ++i) {
        const MouthSample sample = mouth.at(i);
        // A gap within a closure does not make two of it.
        const bool now = sample.closed || (closed && sample.isLost());
        if (now && !closed) {
            closures.push_back({i, i});
        }
        if (now) {
            closures.back().end = i + 1;
        }
        closed = now;
    }
    return closures;
}

/// The levels shortly before and shortly after a sample. They hold no number if a sample among them was lost.
struct Step {
    double flowBefore, flowAfter, pressureBefore, pressureAfter;

    double drop() const { return flowBefore - flowAfter; }
    double jump() const { return pressureAfter - pressureBefore; }
    /// Breathing itself changes the pressure only through the flow sensor, whose resistance is lower than this.
    bool isOcclusion() const
    {
        constexpr double leastResistance = 0.08;
        return drop() / flowBefore > 0.4 && flowAfter / flowBefore > -0.25 && std::abs(drop()) > 0.03 &&
               std::abs(jump()) > std::max(0.008, leastResistance * std::abs(drop()));
    }
};

class StepFinder {
public:
    explicit StepFinder(const MouthSignals& mouth)
        : m_mouth(mouth), m_unit(std::max<std::size_t>(mouth.samplesIn(0.005), 1))
    {
    }

    bool fits(std::size_t at) const { return at >= 4 * m_unit && at + 7 * m_unit <= m_mouth.size(); }

    /// Where the flow stops dead and the pressure does not jump with it, it may do so 20 ms sooner or later.
    Step stepAt(std::size_t at) const
    {
        const Step together = stepAt(at, at);
        if (together.isOcclusion() || !stopsDead(at, together)) {
            return together;
        }
        for (const std::size_t pressureAt : {at + 4 * m_unit, at - 4 * m_unit}) {
            if (const Step apart = fits(pressureAt) ? stepAt(at, pressureAt) : together; apart.isOcclusion()) {
                return apart;
            }
        }
        return together;
    }

    std::vector<SampleSpan> closures() const
    {
        std::vector<SampleSpan> found;
        for (std::size_t i = 4 * m_unit; fits(i); i += m_unit) {
            if (const std::optional<SampleSpan> closure = closureNear(i)) {
                if (found.empty() || closure->first > found.back().end) {
                    found.push_back(*closure);
                }
                i = std::max(i, closure->end);
            }
        }
        return found;
    }

private:
    Step stepAt(std::size_t flowAt, std::size_t pressureAt) const
    {
        const auto before = [&](std::size_t at) { return SampleSpan{at - 4 * m_unit, at - 2 * m_unit}; };
        const auto after = [&](std::size_t at) { return SampleSpan{at + 3 * m_unit, at + 7 * m_unit}; };
        return {mean(before(flowAt).of(m_mouth.flow)), mean(after(flowAt).of(m_mouth.flow)),
                mean(before(pressureAt).of(m_mouth.pressure)), mean(after(pressureAt).of(m_mouth.pressure))};
    }

    /// From a steady level, unlike the puff that leaves the mouth when a valve opens on a closed glottis.
    bool stopsDead(std::size_t at, const Step& step) const
    {
        return at >= 8 * m_unit && std::abs(step.flowAfter) < 0.15 * std::abs(step.flowBefore) &&
               mean(SampleSpan{at - 8 * m_unit, at - 6 * m_unit}.of(m_mouth.flow)) / step.flowBefore > 0.6;
    }

    /// The windows are then so long that the end of a ventilator's inspiration passes for a step.
    bool isCoarse() const { return m_mouth.timeOf(m_unit) > 0.0051; }

    bool standsStill(std::size_t at, const Step& step) const
    {
        const Range after = extremesOf(SampleSpan{at + m_unit, at + 5 * m_unit}.of(m_mouth.flow));
        return after.high - after.low < 0.3 * std::abs(step.flowBefore);
    }

    /// How far the flow has fallen, from 0 to 1.
    double fallenAt(std::size_t i, const Step& step) const { return (step.flowBefore - m_mouth.flow[i]) / step.drop(); }

    std::optional<SampleSpan> closureNear(std::size_t near) const
    {
        Step step = stepAt(near);
        if (!step.isOcclusion()) {
            return std::nullopt;
        }
        std::size_t half = near - 2 * m_unit;
        while (fits(half) || half < near) {
            if (fallenAt(half, step) >= 0.75) {
                break;
            }
            ++half;
        }
        if (!fits(half) || !(step = stepAt(half)).isOcclusion()) {
            return std::nullopt;
        }
        if (isCoarse() && !standsStill(half, step)) {
            return std::nullopt;
        }
        std::size_t start = half;
        while (start > half - 4 * m_unit && fallenAt(start - 1, step) > 0.1) {
            --start;
        }
        // A usual valve stops the flow 8 ms after its command, and a slow one shows itself by a longer fall.
        const std::size_t lead = std::max(m_mouth.samplesIn(0.008) + 1, 5 * (half - start) / 2);
        return SampleSpan{half - std::min(lead, half), endOf(half, step)};
    }

    /// The flow returns, or else the pressure collapses, some 3 ms after the command to open.
    std::size_t endOf(std::size_t half, const Step& step) const
    {
        const std::size_t last = std::min(m_mouth.size(), half + m_mouth.samplesIn(2));
        for (std::size_t i = half + 6 * m_unit; i + 1 < last; ++i) {
            const double held = mean(SampleSpan{i - 3 * m_unit, i - m_unit}.of(m_mouth.pressure)) - step.pressureBefore;
            // A pressure that comes late has not risen yet, and one that came early has hardly risen since.
            const bool isHeld = std::abs(held) > std::max(0.5 * std::abs(step.jump()), 0.08 * std::abs(step.drop()));
            const auto isOpen = [&](std::size_t at) {
                return fallenAt(at, step) < 0.7 ||
                       (isHeld && (m_mouth.pressure[at] - step.pressureBefore) / held < 0.5);
            };
            if (isOpen(i) && isOpen(i + 1)) {
                return i - m_mouth.samplesIn(0.003) - 1;
            }
        }
        return last;
    }

    const MouthSignals& m_mouth;
    std::size_t m_unit; ///< Samples in 5 ms.
};

/// Where the converter's range is not known, clipping shows as a flat top at the recording's own extreme.
bool hasFlatTop(const MouthSignals& mouth, std::span<const double> values, double extreme)
{
    if (std::abs(extreme) < 0.1) {
        return false;
    }
    std::size_t changes = 0;
    for (std::size_t i = 2; i < values.size(); ++i) {
        changes += (values[i] - values[i - 1]) * (values[i - 1] - values[i - 2]) < 0 ? 1 : 0;
    }
    const bool isNoisy = changes > values.size() / 5;
    std::size_t run = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        run = values[i] == extreme ? run + 1 : 0;
        const bool isSteep = i > run && std::abs(values[i - run - 1] - extreme) > 0.1 * std::abs(extreme);
        if (run >= 3 && (isSteep || (isNoisy && run >= 6) || run > mouth.samplesIn(0.025))) {
            return true;
        }
    }
    return false;
}

} // namespace

std::vector<SampleSpan> findClosures(const MouthSignals& mouth)
{
    return mouth.valve.empty() ? StepFinder(mouth).closures() : commandedClosures(mouth);
}

int flowPolarity(const MouthSignals& mouth)
{
    const StepFinder finder(mouth);
    int votes = 0;
    std::size_t openSince = 0;
    for (const SampleSpan& closure : findClosures(mouth)) {
        const std::size_t at = flowStopNear(mouth, closure, openSince).value_or(closure.first + mouth.samplesIn(0.008));
        openSince = closure.end;
        if (const Step step = finder.fits(at) ? finder.stepAt(at) : Step{}; step.isOcclusion()) {
            votes += step.jump() * step.drop() > 0 ? 1 : -1;
        }
    }
    return votes;
}

bool isClipped(const MouthSignals& mouth, SampleSpan span, const Range& pressureExtremes, const Range& flowExtremes)
{
    const auto clips = [&](std::span<const double> values, const std::optional<Range>& limits, const Range& extremes) {
        if (!limits) {
            return hasFlatTop(mouth, values, extremes.low) || hasFlatTop(mouth, values, extremes.high);
        }
        return std::any_of(values.begin(), values.end(),
                           [&](double value) { return value <= limits->low || value >= limits->high; });
    };
    return clips(span.of(mouth.pressure), mouth.pressureLimits, pressureExtremes) ||
           clips(span.of(mouth.flow), mouth.flowLimits, flowExtremes);
}

} // namespace pulmo
