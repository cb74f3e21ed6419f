#include "core/occlusion/live/ResistorCheck.h"

#include "core/occlusion/ClosureTiming.h"
#include "core/occlusion/Closures.h"
#include "core/signal/Fourier.h"
#include "core/signal/Series.h"

#include <algorithm>
#include <numbers>

namespace pulmo {
namespace {

/// One closure on the resistor.
struct ResistorStep {
    double flow = 0;
    double flowFall = 0;
    double pressureRise = 0;
    double halfwayS = 0; ///< Of the flow's fall, from the start of the samples.
    StationTiming timing;
};

MouthSignals calibrated(const Calibration& calibration, const MouthSignals& raw)
{
    MouthSignals mouth{raw.intervalS};
    for (std::size_t i = 0; i < raw.size(); ++i) {
        const MouthSample sample = raw.at(i);
        mouth.append({calibration.pressure.apply(sample.pressure), calibration.flow.apply(sample.flow), sample.closed});
    }
    return mouth;
}

std::optional<ResistorStep> resistorStepAt(const MouthSignals& mouth, SampleSpan command)
{
    const ClosureTiming timing = timeClosure(mouth, command, 0);
    const std::size_t start = std::min(timing.flow.first, timing.pressure.first);
    const std::size_t end = std::min(timing.flow.end, timing.pressure.end);
    if (!timing.closingLagS || !timing.openingLagS || !timing.pressureLagS || start < mouth.samplesIn(0.1) ||
        end < start + mouth.samplesIn(0.075)) {
        return std::nullopt;
    }
    const SampleSpan open{start - mouth.samplesIn(0.1), start - mouth.samplesIn(0.005)};
    const SampleSpan shut{end - mouth.samplesIn(0.040), end - mouth.samplesIn(0.005)};
    const double flow = mean(open.of(mouth.flow));
    return ResistorStep{flow,
                        flow - mean(shut.of(mouth.flow)),
                        mean(shut.of(mouth.pressure)) - mean(open.of(mouth.pressure)),
                        mouth.timeOf(command.first) + *timing.closingLagS,
                        {*timing.closingLagS, *timing.openingLagS, *timing.pressureLagS}};
}

/// The spectrum of a channel's slope about a time, as a share of the step that it makes there.
Complex edgeSpectrum(const MouthSignals& mouth, const std::vector<double>& channel, double centreS, double step,
                     double frequencyHz)
{
    constexpr double reachS = 0.030;
    Complex sum;
    for (std::size_t i = mouth.samplesIn(centreS - reachS) + 1; i < mouth.samplesIn(centreS + reachS); ++i) {
        const double timeS = mouth.timeOf(i) - centreS;
        const double taper = (1 + std::cos(std::numbers::pi * timeS / reachS)) / 2;
        sum += taper * (channel[i] - channel[i - 1]) * std::polar(1.0, -2 * std::numbers::pi * frequencyHz * timeS);
    }
    return sum / step;
}

/// Compares the two edges across the band of the impedance. Their phase gives the skew more closely than their middles
/// do, and their size tells a sensor that is slow from one that is only late.
void compareEdges(const MouthSignals& mouth, const std::vector<ResistorStep>& steps, StationTiming& timing)
{
    double phases = 0;
    double weights = 0;
    double highestHz = 0;
    bool areAlike = true;
    for (const double frequencyHz : {25, 50, 75, 100, 125, 150}) {
        Complex cross;
        double power = 0;
        for (const ResistorStep& step : steps) {
            const Complex flow = edgeSpectrum(mouth, mouth.flow, step.halfwayS, -step.flowFall, frequencyHz);
            cross += edgeSpectrum(mouth, mouth.pressure, step.halfwayS + timing.skewS, step.pressureRise, frequencyHz) *
                     std::conj(flow);
            power += std::norm(flow);
        }
        constexpr double leastShare = 0.25;
        if (power < leastShare * leastShare * static_cast<double>(steps.size()) ||
            frequencyHz * mouth.intervalS > 0.3) {
            break;
        }
        const double radiansPerS = 2 * std::numbers::pi * frequencyHz;
        phases += power * radiansPerS * std::arg(cross);
        weights += power * radiansPerS * radiansPerS;
        highestHz = frequencyHz;
        areAlike = areAlike && std::abs(std::abs(cross) / power - 1) < 0.1;
    }
    timing.isPureDelay = areAlike && highestHz >= 100;
    if (timing.isPureDelay) {
        timing.skewS -= phases / weights;
    }
}

double middleAmong(const std::vector<ResistorStep>& steps, double (*valueOf)(const ResistorStep&))
{
    std::vector<double> values(steps.size());
    std::ranges::transform(steps, values.begin(), valueOf);
    return middleOf(values);
}

/// The flow just before each command shows whether a source is there, and that nobody breathes.
ResistorFault faultOfSource(const MouthSignals& mouth, const std::vector<SampleSpan>& commands)
{
    std::vector<double> flows;
    for (const SampleSpan& command : commands) {
        const std::size_t lead = std::min(command.first, mouth.samplesIn(0.1));
        flows.push_back(mean(SampleSpan{command.first - lead, command.first + 1}.of(mouth.flow)));
    }
    const Range spread = extremesOf(flows);
    const double largest = std::max(std::abs(spread.low), std::abs(spread.high));
    if (largest < 0.15) {
        return ResistorFault::TooLittleFlow;
    }
    return spread.high - spread.low > 0.1 * largest ? ResistorFault::NotSteady : ResistorFault::None;
}

} // namespace

ResistorOutcome checkResistor(const Calibration& calibration, double known, const MouthSignals& raw)
{
    const SampleSpan all{0, raw.size()};
    if (!raw.isWhole(all)) {
        return {ResistorFault::LostSamples};
    }
    if (raw.pressureLimits && raw.flowLimits && isClipped(raw, all, {}, {})) {
        return {ResistorFault::Clipped};
    }
    const MouthSignals mouth = calibrated(calibration, raw);
    const std::vector<SampleSpan> commands = findClosures(mouth);
    if (std::ssize(commands) < ResistorProcedure::closures) {
        return {ResistorFault::NoClosure};
    }
    if (const ResistorFault fault = faultOfSource(mouth, commands); fault != ResistorFault::None) {
        return {fault};
    }
    std::vector<ResistorStep> steps;
    for (const SampleSpan& command : commands) {
        const std::optional<ResistorStep> step = resistorStepAt(mouth, command);
        if (!step) {
            return {ResistorFault::NoClosure};
        }
        steps.push_back(*step);
    }
    ResistorResult result{
        known,
        middleAmong(steps, [](const ResistorStep& step) { return step.pressureRise / step.flowFall; }),
        middleAmong(steps, [](const ResistorStep& step) { return step.flow; }),
        middleAmong(steps, [](const ResistorStep& step) { return 1 - step.flowFall / step.flow; }),
        {middleAmong(steps, [](const ResistorStep& step) { return step.timing.closingLagS; }),
         middleAmong(steps, [](const ResistorStep& step) { return step.timing.openingLagS; }),
         middleAmong(steps, [](const ResistorStep& step) { return step.timing.skewS; })}};
    compareEdges(mouth, steps, result.timing);
    return {ResistorFault::None, result};
}

} // namespace pulmo
