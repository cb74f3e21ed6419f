#include "core/occlusion/methods/Ringing.h"

#include <algorithm>
#include <complex>
#include <numbers>

namespace pulmo {
namespace {

/// The top of the parabola through an extreme sample and its neighbours.
Ringing::Extreme extremeAt(const Transient& transient, std::size_t i)
{
    const double before = transient.rise[i - 1];
    const double here = transient.rise[i];
    const double after = transient.rise[i + 1];
    const double bend = before - 2 * here + after;
    const double shift = bend == 0 ? 0 : std::clamp((before - after) / (2 * bend), -0.5, 0.5);
    return {(static_cast<double>(i) + shift) * transient.intervalS, here - (before - after) * shift / 4};
}

/// The lowest sample after the peak, once the pressure has clearly risen from it again.
std::optional<std::size_t> troughAfter(const Transient& transient, std::size_t peak, double leastTurn)
{
    const std::vector<double>& rise = transient.rise;
    const std::size_t end = std::min(rise.size(), peak + static_cast<std::size_t>(0.030 / transient.intervalS));
    std::size_t lowest = peak;
    for (std::size_t i = peak + 1; i < end; ++i) {
        if (rise[i] < rise[lowest]) {
            lowest = i;
        } else if (rise[i] - rise[lowest] > leastTurn && rise[peak] - rise[lowest] > leastTurn) {
            return lowest;
        }
    }
    return std::nullopt;
}

/// Over three periods from the first peak.
std::optional<DampedSine> dampedSineOf(const Transient& transient, std::size_t peak, const Ringing& ringing)
{
    const double periodS = 2 * (ringing.trough.timeS - ringing.peak.timeS);
    const double step = transient.intervalS;
    const SampleSpan span{peak,
                          std::min(transient.rise.size(), peak + static_cast<std::size_t>(3 * periodS / step) + 1)};
    constexpr std::size_t fewestSamples = 10;
    if (span.size() < fewestSamples) {
        return std::nullopt;
    }
    const std::span<const double> values = span.of(transient.rise);
    const double swing = ringing.peak.pressure - ringing.trough.pressure;
    const double firstS = static_cast<double>(span.first) * step;
    const auto sineAt = [&](std::span<const double> x) {
        return DampedSine{{firstS, static_cast<double>(span.end - 1) * step},
                          x[0] / periodS,
                          x[1] / periodS,
                          x[2] * swing,
                          x[3] * swing,
                          {firstS, {x[4] * swing, x[5] * swing / periodS}}};
    };
    double squares = 0;
    const auto residualsAt = [&](std::span<const double> x, std::span<double> residuals) {
        const DampedSine sine = sineAt(x);
        const std::complex<double> turn =
            std::polar(std::exp(-sine.dampingPerS * step), 2 * std::numbers::pi * sine.frequencyHz * step);
        std::complex<double> wave(sine.cosine, -sine.sine);
        squares = 0;
        for (std::size_t i = 0; i < values.size(); ++i) {
            residuals[i] = (values[i] - wave.real() - sine.baseline.at(firstS + static_cast<double>(i) * step)) / swing;
            squares += residuals[i] * residuals[i];
            wave *= turn;
        }
    };
    const Minimum minimum = minimise(residualsAt, {1, 1, 0.6, 0, values.front() / swing - 0.6, 0}, values.size());
    std::vector<double> residuals(values.size());
    residualsAt(minimum.parameters, residuals);
    const DampedSine sine = sineAt(minimum.parameters);
    const double unexplained =
        squares / static_cast<double>(values.size()) / std::pow(scatterAboutFit(values, 1) / swing, 2);
    if (!minimum.converged || unexplained > 0.1 || sine.dampingPerS <= 0 ||
        !Range{0.5 / periodS, 0.3 / step}.contains(sine.frequencyHz)) {
        return std::nullopt;
    }
    return sine;
}

} // namespace

double DampedSine::at(double timeS) const
{
    const double sinceS = timeS - spanS.low;
    const double angle = 2 * std::numbers::pi * frequencyHz * sinceS;
    return baseline.at(timeS) + std::exp(-dampingPerS * sinceS) * (cosine * std::cos(angle) + sine * std::sin(angle));
}

std::optional<Ringing> ringingOf(const Transient& transient, double endPressure)
{
    const auto peak = static_cast<std::size_t>(std::lround(transient.peakS / transient.intervalS));
    const SampleSpan calm = transient.samplesAfterShut({firstWindowS.low, 0.095});
    if (transient.intervalS > longestRingingIntervalS * 1.001 || peak == 0 || calm.size() < 5 || endPressure <= 0) {
        return std::nullopt;
    }
    // The later half, since a slowly damped ringing is no noise.
    const double noise = scatterAboutFit(calm.of(transient.rise).last(std::max<std::size_t>(calm.size() / 2, 5)), 2);
    const std::optional<std::size_t> trough = troughAfter(transient, peak, std::max(5 * noise, 0.02 * endPressure));
    if (!trough) {
        return std::nullopt;
    }
    Ringing ringing{extremeAt(transient, peak), extremeAt(transient, *trough)};
    ringing.amplitude = (ringing.peak.pressure - ringing.trough.pressure) / endPressure;
    ringing.sine = dampedSineOf(transient, peak, ringing);
    return ringing;
}

} // namespace pulmo
