#include "tests/support/PassiveLungs.h"

#include <numbers>
#include <random>

namespace pulmo::test {

MouthSignals spoiled(MouthSignals mouth, const Flaws& flaws)
{
    std::mt19937 random(flaws.seed);
    std::normal_distribution<double> normal;
    for (std::size_t i = 0; i < mouth.size(); ++i) {
        mouth.flow[i] += flaws.flowOffset + flaws.flowDriftPerS * mouth.timeOf(i) + flaws.flowNoise * normal(random);
        mouth.flow[i] *= flaws.isFlowTurned ? -1 : 1;
        mouth.pressure[i] += flaws.pressureOffset + flaws.pressureNoise * normal(random);
    }
    mouth.valve.resize(flaws.hasValve ? mouth.size() : 0);
    return mouth;
}

MouthSignals SineBreathing::recorded() const
{
    constexpr double pi = std::numbers::pi;
    const double cycleS = inspirationS + expirationS + pauseS;
    const auto flowAt = [&](double timeS) {
        const double out = (timeS - inspirationS) / expirationS;
        if (out < 0) {
            return -pi * volumeL / (2 * inspirationS) * std::sin(pi * timeS / inspirationS);
        }
        const double share = out < peakShare ? out / peakShare : std::max(1 - out, 0.0) / (1 - peakShare);
        return pi * volumeL / (2 * expirationS) * std::sin(pi / 2 * share);
    };
    MouthSignals mouth{1 / rateHz};
    // It starts and ends within a breath, so that `breaths` are whole.
    for (std::size_t i = 0; mouth.timeOf(i) < (breaths + 0.8) * cycleS; ++i) {
        const double flow = flowAt(std::fmod(mouth.timeOf(i) + 0.53 * cycleS, cycleS));
        mouth.append({sensorResistance * flow, flow, false});
    }
    return mouth;
}

MouthSignals PassiveLung::recorded() const
{
    constexpr int stepsPerSample = 20;
    const double stepS = 1 / rateHz / stepsPerSample;
    MouthSignals mouth{1 / rateHz};
    double volume = 0;
    long steps = 0;
    const auto step = [&](double flow, std::optional<double> heldPressure) {
        if (steps++ % stepsPerSample == 0) {
            mouth.append({heldPressure.value_or(apparatus * flow), flow, heldPressure.has_value()});
        }
        volume -= (flow + (heldPressure ? volume / leakS : 0)) * stepS;
    };
    const auto stepsIn = [&](double seconds) { return std::lround(seconds / stepS); };
    const auto breathe = [&](std::optional<double> heldShare) {
        const double inspired = volumeL - volume;
        for (long i = 0; i < stepsIn(inspirationS); ++i) {
            const double angle = std::numbers::pi * static_cast<double>(i) * stepS / inspirationS;
            step(-std::numbers::pi * inspired / (2 * inspirationS) * std::sin(angle), std::nullopt);
        }
        double muscles = 0;
        for (long i = 0; i < stepsIn(expirationS); ++i) {
            if (heldShare && volume <= (*heldShare + 1e-3) * volumeL) {
                for (long held = 0; held < stepsIn(holdS); ++held) {
                    muscles = effortKpa * static_cast<double>(held) * stepS / holdS;
                    step(0, volume / compliance + muscles);
                }
                heldShare.reset();
            }
            step((volume / compliance + muscles) / (resistance + apparatus), std::nullopt);
        }
    };
    for (const double share : heldShares) {
        for (int free = 0; free < 3; ++free) {
            breathe(std::nullopt);
        }
        breathe(share);
    }
    breathe(std::nullopt);
    return mouth;
}

} // namespace pulmo::test
