#include "core/spirometry/Turbine.h"

#include "core/signal/Kaiser.h"
#include "core/signal/Series.h"

#include <algorithm>
#include <cmath>

namespace pulmo {
namespace {

constexpr double fineRateHz = 2200;
constexpr std::size_t decimation = 22;

/// The time in which one pulse's volume passed.
struct Passage {
    double startS = 0;
    double endS = 0;
    double meanFlow = 0;
};

std::vector<Passage> passagesOf(const PulseTrain& pulses)
{
    std::vector<Passage> passages;
    double nowS = 0;
    for (std::size_t i = 0; i < pulses.periodsUs.size(); ++i) {
        const double periodS = std::abs(pulses.periodsUs[i] / 1e6);
        const double nextS = i + 1 < pulses.periodsUs.size() ? std::abs(pulses.periodsUs[i + 1] / 1e6) : HUGE_VAL;
        // Most of a period that is far longer than the next was a rest, with the turbine standing.
        const double movingS = std::min(periodS, 4 * nextS);
        nowS += periodS;
        passages.push_back(
            {nowS - movingS, nowS, std::copysign(PulseTrain::litresPerPulse, pulses.periodsUs[i]) / movingS});
    }
    return passages;
}

/// At the pulse between two passages. A harmonic mean is never over twice the smaller, so no line has to cross zero.
double flowBetween(const Passage& before, const Passage& after)
{
    const bool isUnbroken = after.startS - before.endS < 1e-7 && before.meanFlow * after.meanFlow > 0;
    return isUnbroken ? 2 * before.meanFlow * after.meanFlow / (before.meanFlow + after.meanFlow) : 0;
}

} // namespace

Recording flowOf(const PulseTrain& pulses)
{
    const std::vector<Passage> passages = passagesOf(pulses);
    const double durationS = std::max(pulses.durationUs / 1e6, passages.empty() ? 0 : passages.back().endS);
    std::vector<double> fine(static_cast<std::size_t>(durationS * fineRateHz) + 2 * decimation);
    // Lines straight from one period's flow to the next would invent volume where pulses are far apart. So each
    // passage gets a corner at its middle, at the height that makes its volume exactly one pulse.
    for (std::size_t i = 0; i < passages.size(); ++i) {
        const auto [startS, endS, meanFlow] = passages[i];
        const double first = i > 0 ? flowBetween(passages[i - 1], passages[i]) : 0;
        const double last = i + 1 < passages.size() ? flowBetween(passages[i], passages[i + 1]) : meanFlow;
        const std::array corners{first, 2 * meanFlow - (first + last) / 2, last};
        for (auto at = static_cast<std::size_t>(std::ceil(std::max(startS, 0.0) * fineRateHz));
             static_cast<double>(at) < endS * fineRateHz; ++at) {
            fine[at] = valueAt(corners, 2 * (static_cast<double>(at) / fineRateHz - startS) / (endS - startS));
        }
    }
    static const std::vector<double> taps = kaiserLowPass(50, fineRateHz, 110, 5.65);
    return {Signal::Flow, decimate(fine, taps, decimation), decimation / fineRateHz};
}

PulseTrain pulsesOf(const Recording& recording)
{
    const std::vector<double> volume =
        recording.signal == Signal::Flow ? integrate(recording.samples, recording.intervalS) : recording.samples;
    const double intervalUs = 1e6 * recording.intervalS;
    PulseTrain pulses{{}, static_cast<std::uint32_t>(intervalUs * static_cast<double>(volume.size() - 1))};
    double counted = volume.front();
    std::int64_t lastUs = 0;
    for (std::size_t i = 1; i < volume.size(); ++i) {
        while (std::abs(volume[i] - counted) >= PulseTrain::litresPerPulse) {
            const int direction = volume[i] > counted ? 1 : -1;
            counted += direction * PulseTrain::litresPerPulse;
            const double position = static_cast<double>(i) - (volume[i] - counted) / (volume[i] - volume[i - 1]);
            const std::int64_t periodUs = std::max<std::int64_t>(std::llround(position * intervalUs) - lastUs, 1);
            pulses.periodsUs.push_back(static_cast<std::int32_t>(direction * periodUs));
            lastUs += periodUs;
        }
    }
    return pulses;
}

} // namespace pulmo
