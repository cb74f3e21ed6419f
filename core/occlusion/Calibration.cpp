#include "core/occlusion/Calibration.h"

#include "core/occlusion/Closures.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

/// Whether the means of ten successive stretches agree. Noise averages out of them, and breathing does not.
bool isStill(std::span<const double> values, double tolerance)
{
    std::vector<double> means;
    const std::size_t stretch = values.size() / 10;
    for (std::size_t first = 0; first + stretch <= values.size(); first += stretch) {
        means.push_back(mean(values.subspan(first, stretch)));
    }
    const Range spread = extremesOf(means);
    return spread.high - spread.low < tolerance;
}

/// A cheap sensor is sold with an offset of up to 6 % of its span. Once that is known, it drifts by far less, and a
/// larger change is a flow or a pressure that should not be there.
bool isPlausibleZero(double zero, double zeroBefore, const std::optional<Range>& limits)
{
    constexpr double drift = 0.15;
    const double offset = std::max(drift, limits ? 0.08 * (limits->high - limits->low) : 0);
    return std::abs(zero) < offset && (zeroBefore == 0 || std::abs(zero - zeroBefore) < drift);
}

/// The volume of the largest stroke that both starts and ends within the samples.
double strokeVolume(const MouthSignals& raw, double zero)
{
    constexpr double moving = 0.02;
    double largest = 0;
    double volume = 0;
    bool startedAtRest = false;
    for (const double reported : raw.flow) {
        const double flow = reported - zero;
        if (std::abs(flow) > moving && flow * volume >= 0) {
            volume += flow * raw.intervalS;
            continue;
        }
        largest = startedAtRest ? std::max(largest, std::abs(volume)) : largest;
        startedAtRest = true;
        volume = 0;
    }
    return largest;
}

} // namespace

CalibrationOutcome calibrate(const Calibration& before, CalibrationStep step, double reference, const MouthSignals& raw)
{
    const SampleSpan all{0, raw.size()};
    if (raw.size() < 10 || !raw.isWhole(all)) {
        return {before, CalibrationFault::LostSamples};
    }
    if (isClipped(raw, all, {}, {})) {
        return {before, CalibrationFault::Clipped};
    }
    if (step != CalibrationStep::Volume && !(isStill(raw.pressure, 0.015) && isStill(raw.flow, 0.02))) {
        return {before, CalibrationFault::NotStill};
    }
    Calibration after = before;
    if (step == CalibrationStep::Zero) {
        after.pressure.zero = mean(raw.pressure);
        after.flow.zero = mean(raw.flow);
        const bool isNear = isPlausibleZero(after.pressure.zero, before.pressure.zero, raw.pressureLimits) &&
                            isPlausibleZero(after.flow.zero, before.flow.zero, raw.flowLimits);
        return isNear ? CalibrationOutcome{after} : CalibrationOutcome{before, CalibrationFault::FarFromZero};
    }
    SensorCorrection& sensor = step == CalibrationStep::Pressure ? after.pressure : after.flow;
    const double reported =
        step == CalibrationStep::Pressure ? mean(raw.pressure) - sensor.zero : strokeVolume(raw, sensor.zero);
    const double reading = reported * sensor.gain;
    if (step == CalibrationStep::Volume && reported < 0.05) {
        return {before, CalibrationFault::NoStroke};
    }
    // A sensor that is out by more than this is broken, or the reference is not what was typed.
    if (!Range{0.8, 1.25}.contains(reported / reference)) {
        return {before, CalibrationFault::FarFromReference, reading};
    }
    sensor.gain = reference / reported;
    return {after, CalibrationFault::None, reading};
}

} // namespace pulmo
