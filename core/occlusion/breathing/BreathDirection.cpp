#include "core/occlusion/breathing/BreathDirection.h"

#include "core/occlusion/Closures.h"
#include "core/occlusion/breathing/Breaths.h"
#include "core/occlusion/breathing/Holds.h"
#include "core/signal/LeastSquares.h"
#include "core/signal/Series.h"

namespace pulmo {
namespace {

/// Above 0 if a pressure that was held lets a positive flow out.
int releasePolarity(const MouthSignals& thinned)
{
    int votes = 0;
    for (const Hold& hold : findHolds(thinned)) {
        if (std::abs(hold.releaseFall) > 0.02) {
            votes += hold.releaseFall * hold.releaseFlow > 0 ? 1 : -1;
        }
    }
    return votes;
}

std::optional<BreathDirection> directionByPressure(const MouthSignals& thinned)
{
    const std::size_t halfWidth = thinned.samplesIn(0.05);
    const std::vector<double> pressure = movingMean(thinned.pressure, halfWidth);
    const std::optional<Regression> line = regress(movingMean(thinned.flow, halfWidth), pressure);
    const double low = quantileOf(pressure, 0.03);
    const double swing = quantileOf(pressure, 0.97) - low;
    if (!line || line->rSquared < 0.15 || swing < 0.002) {
        return std::nullopt;
    }
    // A ventilator pushes the air in, and never sucks. A person who breathes through a sensor does both.
    if (swing > 0.3 && low > -0.1 * swing) {
        return BreathDirection{line->slope > 0, DirectionClue::VentilatorPressure};
    }
    if (line->rSquared < 0.5) {
        return std::nullopt;
    }
    return BreathDirection{line->slope < 0, DirectionClue::SensorPressure};
}

BreathDirection directionByTiming(const MouthSignals& thinned)
{
    std::vector<double> flow = thinned.flow;
    const double offset = meanOfPresent(flow);
    for (double& value : flow) {
        value -= offset;
    }
    const std::vector<PhaseStart> starts = BreathPattern(flow, thinned.intervalS).starts;
    std::vector<double> positiveShares;
    for (std::size_t i = 0; i + 2 < starts.size(); ++i) {
        if (starts[i].phase == BreathPhase::Expiration) {
            positiveShares.push_back((starts[i + 1].position - starts[i].position) /
                                     (starts[i + 2].position - starts[i].position));
        }
    }
    if (positiveShares.empty() || Range{0.48, 0.52}.contains(middleOf(positiveShares))) {
        return {};
    }
    return {middleOf(positiveShares) < 0.5, DirectionClue::LongerPhase};
}

} // namespace

BreathDirection breathDirectionOf(const MouthSignals& mouth)
{
    const MouthSignals thinned = thinnedOut(mouth);
    int polarity = releasePolarity(thinned);
    if (polarity == 0 && !interruptionsIn(mouth).empty()) {
        polarity = flowPolarity(mouth);
    }
    if (polarity != 0) {
        return {polarity < 0, DirectionClue::Closures};
    }
    const std::optional<BreathDirection> byPressure = directionByPressure(thinned);
    return byPressure ? *byPressure : directionByTiming(thinned);
}

} // namespace pulmo
