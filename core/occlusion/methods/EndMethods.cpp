#include "core/occlusion/methods/EndMethods.h"

#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

/// The window that ends at `untilS`, or at the closure's last sample if that is sooner.
std::optional<Range> lateWindowOf(const Transient& transient, double untilS, const Thresholds& thresholds)
{
    const double endS = std::min(untilS, transient.durationS() - transient.intervalS);
    if (endS < transient.shutS + firstWindowS.low) {
        return std::nullopt;
    }
    return Range{endS - thresholds.seconds(Threshold::EndAverageMs), endS};
}

double meanRiseIn(const Transient& transient, Range windowS)
{
    return meanBetween(transient.rise, windowS.low / transient.intervalS, windowS.high / transient.intervalS);
}

} // namespace

std::optional<EndInterruption> endInterruptionOf(const Transient& transient, const Thresholds& thresholds)
{
    const double wantedS = transient.shutS + thresholds.seconds(Threshold::EndTimeMs);
    const std::optional<Range> windowS = lateWindowOf(transient, wantedS, thresholds);
    if (!windowS) {
        return std::nullopt;
    }
    // A valve that is told to shut for 100 ms is shut for some 10 ms less, and the last sample comes before that.
    const double usualShortfallS = 0.015 + transient.intervalS;
    const double pressure = meanRiseIn(transient, *windowS);
    return EndInterruption{*windowS, pressure, pressure / std::abs(transient.preFlow),
                           windowS->high < wantedS - usualShortfallS};
}

std::optional<OpeningRint> openingOf(const MouthSignals& mouth, const ClosureTiming& timing, const Transient& transient,
                                     const Thresholds& thresholds)
{
    constexpr double averagedS = 0.010;
    const std::optional<Range> heldS = lateWindowOf(transient, HUGE_VAL, thresholds);
    const double delayS = thresholds.seconds(Threshold::OpeningDelayMs);
    const std::size_t reach = mouth.samplesIn(delayS + averagedS) + 2;
    // A pressure sensor that is late is slow too, and needs longer to come down.
    const std::size_t settled = timing.pressure.end + mouth.samplesIn(std::max(timing.skewS(), 0.0));
    if (!heldS || !mouth.isWhole({std::min(timing.flow.end, settled), std::max(timing.flow.end, settled) + reach})) {
        return std::nullopt;
    }
    const auto levelAfter = [&](const std::vector<double>& channel, std::size_t opened) {
        return meanBetween(SampleSpan{opened, opened + reach}.of(channel), delayS / mouth.intervalS,
                           (delayS + averagedS) / mouth.intervalS);
    };
    const double flow = transient.direction() * levelAfter(mouth.flow, timing.flow.end);
    if (flow < 0.25 * std::abs(transient.preFlow)) {
        return std::nullopt;
    }
    const double held = meanRiseIn(transient, *heldS);
    const double open = transient.direction() * (levelAfter(mouth.pressure, settled) - transient.prePressure);
    const double fromS = mouth.timeOf(timing.flow.end) - mouth.timeOf(timing.pressure.first) + delayS;
    return OpeningRint{*heldS, {fromS, fromS + averagedS}, held, open, flow, (held - open) / flow};
}

} // namespace pulmo
