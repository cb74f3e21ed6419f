#include "core/occlusion/breathing/Tidal.h"

#include "core/occlusion/breathing/Breaths.h"
#include "core/occlusion/breathing/FlowPeak.h"
#include "core/occlusion/breathing/Holds.h"
#include "core/signal/LeastSquares.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

/// The fractional positions at which a breath starts, turns and ends.
struct Cycle {
    double start = 0;
    double turn = 0;
    double end = 0;

    SampleSpan samples() const { return {static_cast<std::size_t>(start), static_cast<std::size_t>(end) + 1}; }
};

std::vector<Cycle> cyclesOf(const BreathPattern& pattern)
{
    std::vector<Cycle> cycles;
    const std::vector<PhaseStart>& starts = pattern.starts;
    for (std::size_t i = 0; i + 2 < starts.size(); ++i) {
        const Cycle cycle{starts[i].position, starts[i + 1].position, starts[i + 2].position};
        if (starts[i].phase == BreathPhase::Inspiration && cycle.samples().end <= pattern.flow.size()) {
            cycles.push_back(cycle);
        }
    }
    return cycles;
}

std::vector<double> lessOffsets(std::vector<double> flow, const std::vector<double>& offsets)
{
    std::ranges::transform(flow, offsets, flow.begin(), std::minus());
    return flow;
}

/// At each sample, the flow that keeps the end-expiratory level steady. It is a line through the mean flows
/// of the neighbouring breaths, so that it follows a sensor that warms up, and not each sigh.
std::vector<double> offsetsOf(const MouthSignals& mouth, const std::vector<Cycle>& cycles, double fallback)
{
    std::vector<double> middles;
    std::vector<double> meanFlows;
    std::vector<double> lengths;
    for (const Cycle& cycle : cycles) {
        if (mouth.isWhole(cycle.samples())) {
            middles.push_back((cycle.start + cycle.end) / 2);
            meanFlows.push_back(meanBetween(mouth.flow, cycle.start, cycle.end));
            lengths.push_back(cycle.end - cycle.start);
        }
    }
    std::vector<double> offsets(mouth.size(), fallback);
    constexpr std::size_t neighbours = 8;
    constexpr std::size_t fewestForTrend = 6;
    std::size_t sample = 0;
    for (std::size_t i = 0; i < middles.size(); ++i) {
        const SampleSpan near{i - std::min(i, neighbours), std::min(i + neighbours + 1, middles.size())};
        double volume = 0;
        double length = 0;
        double moment = 0;
        for (std::size_t j = near.first; j < near.end; ++j) {
            volume += meanFlows[j] * lengths[j];
            length += lengths[j];
            moment += middles[j] * lengths[j];
        }
        const std::optional<Regression> trend = regress(near.of(middles), near.of(meanFlows));
        const double slope = trend && near.size() >= fewestForTrend ? trend->slope : 0;
        const double until = i + 1 < middles.size() ? middles[i] + lengths[i] / 2 : HUGE_VAL;
        for (; sample < offsets.size() && static_cast<double>(sample) < until; ++sample) {
            offsets[sample] = volume / length + slope * (static_cast<double>(sample) - moment / length);
        }
    }
    return offsets;
}

TidalBreath breathOver(const Cycle& cycle, const TidalRun& run, const PeakFinder& peaks,
                       const std::vector<double>& recordedVolume)
{
    const auto gain = [](const std::vector<double>& volume, double from, double to) {
        return valueAt(volume, to) - valueAt(volume, from);
    };
    const auto [peak, peakFlow] = peaks.between(1, cycle.turn, cycle.end);
    const double out = -gain(run.volume, cycle.turn, cycle.end);
    return {.startS = cycle.start * run.intervalS,
            .turnS = cycle.turn * run.intervalS,
            .peakS = peak * run.intervalS,
            .endS = cycle.end * run.intervalS,
            .peakInspiratoryFlow = peaks.between(-1, cycle.start, cycle.turn).height,
            .peakExpiratoryFlow = peakFlow,
            .volumeL = (gain(run.volume, cycle.start, cycle.turn) + out) / 2,
            .volumeToPeak = out > 0 ? -gain(run.volume, cycle.turn, peak) / out : 0,
            .inspiredL = gain(recordedVolume, cycle.start, cycle.turn),
            .expiredL = -gain(recordedVolume, cycle.turn, cycle.end)};
}

void markOccluded(TidalRun& run, const MouthSignals& mouth, const MouthSignals& thinned)
{
    const auto mark = [&](const MouthSignals& of, SampleSpan closure) {
        for (TidalBreath& breath : run.breaths) {
            if (!breath.fault && of.timeOf(closure.first) < breath.endS && of.timeOf(closure.end) > breath.startS) {
                breath.fault = BreathFault::Occluded;
            }
        }
    };
    const auto hasFreeBreath = [&] {
        return std::ranges::any_of(run.breaths, [](const TidalBreath& breath) { return !breath.fault; });
    };
    for (const SampleSpan& closure : interruptionsIn(mouth)) {
        mark(mouth, closure);
    }
    if (!mouth.valve.empty() || !hasFreeBreath()) {
        return;
    }
    const std::vector<TidalBreath> withPauses = run.breaths;
    for (const Hold& hold : findHolds(thinned)) {
        mark(thinned, hold.span);
    }
    if (!hasFreeBreath()) {
        run.breaths = withPauses;
        run.includesPauses = true;
    }
}

} // namespace

double TidalBreath::valueOf(TidalIndex index) const
{
    const double rate = 60 / (endS - startS);
    switch (index) {
    case TidalIndex::Rate:
        return rate;
    case TidalIndex::Volume:
        return volumeL;
    case TidalIndex::Ventilation:
        return volumeL * rate;
    case TidalIndex::InspiratoryTime:
        return turnS - startS;
    case TidalIndex::ExpiratoryTime:
        return endS - turnS;
    case TidalIndex::DutyCycle:
        return (turnS - startS) / (endS - startS);
    case TidalIndex::MeanInspiratoryFlow:
        return volumeL / (turnS - startS);
    case TidalIndex::PeakInspiratoryFlow:
        return peakInspiratoryFlow;
    case TidalIndex::PeakExpiratoryFlow:
        return peakExpiratoryFlow;
    case TidalIndex::TimeToPeak:
        return (peakS - turnS) / (endS - turnS);
    case TidalIndex::VolumeToPeak:
        return volumeToPeak;
    case TidalIndex::Inspired:
        return inspiredL;
    case TidalIndex::Expired:
        break;
    }
    return expiredL;
}

TidalRun analyseTidal(const MouthSignals& mouth, const Thresholds& thresholds)
{
    const MouthSignals thinned = thinnedOut(mouth);
    TidalRun run{thinned.intervalS};
    if (thinned.size() < 10) {
        return run;
    }
    // The breaths give the offset and the offset the breaths, so both are found twice.
    const double meanFlow = meanOfPresent(thinned.flow);
    std::vector<double> offsets(thinned.size(), meanFlow);
    BreathPattern pattern(lessOffsets(thinned.flow, offsets), run.intervalS);
    for (int pass = 0; pass < 2; ++pass) {
        offsets = offsetsOf(thinned, cyclesOf(pattern), meanFlow);
        pattern = BreathPattern(lessOffsets(thinned.flow, offsets), run.intervalS);
    }
    run.offset = mean(offsets);
    run.volume = lungVolumeOf(lessOffsets(thinned.flow, offsets), run.intervalS);
    std::vector<Cycle> cycles = cyclesOf(pattern);
    std::vector<double> driftShares;
    driftShares.reserve(cycles.size());
    for (const Cycle& cycle : cycles) {
        const double volume = valueAt(run.volume, cycle.turn) - valueAt(run.volume, cycle.start);
        driftShares.push_back(std::abs(run.offset * (cycle.end - cycle.start) * run.intervalS / volume));
    }
    run.driftShare = quantileOf(driftShares, 0.5);
    if (run.driftShare > thresholds.share(Threshold::LargestDriftPercent)) {
        // Unless the zero is so far off that the flow as recorded misses breaths.
        if (BreathPattern recorded(thinned.flow, run.intervalS); cyclesOf(recorded).size() + 1 >= cycles.size()) {
            pattern = std::move(recorded);
            cycles = cyclesOf(pattern);
            run.isFlowZeroed = false;
        }
    }
    run.flow = std::move(pattern.flow);
    const std::vector<double> unsmoothed = run.isFlowZeroed ? lessOffsets(thinned.flow, offsets) : thinned.flow;
    const PeakFinder peaks(unsmoothed, run.flow);
    const std::vector<double> recordedVolume = lungVolumeOf(thinned.flow, run.intervalS);
    for (const Cycle& cycle : cycles) {
        run.breaths.push_back(breathOver(cycle, run, peaks, recordedVolume));
        if (!thinned.isWhole(cycle.samples())) {
            run.breaths.back().fault = BreathFault::LostSamples;
        }
    }
    markOccluded(run, mouth, thinned);
    return run;
}

} // namespace pulmo
