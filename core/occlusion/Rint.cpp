#include "core/occlusion/Rint.h"

#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {
namespace {

std::size_t firstPeak(std::span<const double> rise, std::size_t last)
{
    const double largest = *std::max_element(rise.begin(), rise.begin() + static_cast<std::ptrdiff_t>(last) + 1);
    for (std::size_t i = 0; i < last; ++i) {
        if (rise[i] > rise[i + 1] && rise[i] >= largest / 2) {
            return i;
        }
    }
    return last;
}

/// The position between sample `i` and the next at which a value that goes from `below` to `above` is zero.
double zeroAfter(std::size_t i, double below, double above)
{
    return static_cast<double>(i) + below / (below - above);
}

double lineCrossingS(const Transient& transient, const Polynomial& line)
{
    const auto over = [&](std::size_t i) {
        return transient.rise[i] - line.at(static_cast<double>(i) * transient.intervalS);
    };
    const auto peak = static_cast<std::size_t>(std::lround(transient.peakS / transient.intervalS));
    for (std::size_t i = 0; i < peak; ++i) {
        if (over(i) < 0 && over(i + 1) >= 0) {
            return zeroAfter(i, over(i), over(i + 1)) * transient.intervalS;
        }
    }
    return transient.peakS;
}

} // namespace

SampleSpan Transient::samplesAfterShut(Range windowS) const
{
    const auto position = [&](double value) { return std::min(static_cast<std::size_t>(value), rise.size()); };
    return {position(std::ceil((shutS + windowS.low) / intervalS - 1e-9)),
            position((shutS + windowS.high) / intervalS + 1 + 1e-9)};
}

std::size_t preWindowOf(const MouthSignals& mouth)
{
    return std::max<std::size_t>(mouth.samplesIn(preWindowS), 1);
}

Transient transientOf(const MouthSignals& mouth, const ClosureTiming& timing)
{
    const auto levelBefore = [&](const std::vector<double>& channel, SampleSpan closure) {
        return mean(SampleSpan{closure.first - preWindowOf(mouth), closure.first}.of(channel));
    };
    Transient transient{mouth.intervalS, levelBefore(mouth.pressure, timing.pressure),
                        levelBefore(mouth.flow, timing.flow)};
    std::vector<double>& rise = transient.rise;
    for (const double pressure : timing.pressure.of(mouth.pressure)) {
        rise.push_back(transient.direction() * (pressure - transient.prePressure));
    }
    const std::size_t peak = firstPeak(rise, std::min(mouth.samplesIn(timing.peakWithinS), rise.size() - 1));
    transient.peakS = mouth.timeOf(peak);
    const double quarter = rise[peak] / 4;
    // Of slow samples, the first after the closure may fall into a trough of the ringing.
    const auto swingAt = [&](std::size_t i) { return transient.showsUpstroke() ? rise[i] : std::abs(rise[i]); };
    for (std::size_t i = 0; i < peak; ++i) {
        if (swingAt(i) < quarter && swingAt(i + 1) >= quarter) {
            transient.shutS = zeroAfter(i, swingAt(i) - quarter, swingAt(i + 1) - quarter) * mouth.intervalS;
        }
    }
    return transient;
}

std::optional<Rint> rintOf(const Transient& transient, double rintCTimeS)
{
    const double shutS = transient.shutS;
    const double step = transient.intervalS;
    if (shutS + secondWindowS.high >= transient.durationS()) {
        return std::nullopt;
    }
    const auto average = [&](Range window) {
        return meanBetween(transient.rise, (shutS + window.low) / step, (shutS + window.high) / step);
    };
    const auto fit = [&](double untilS, int degree) {
        const SampleSpan span = transient.samplesAfterShut({firstWindowS.low, untilS});
        return fitPolynomial(span.of(transient.rise), static_cast<double>(span.first) * step, step, degree);
    };
    const auto read = [&](const Polynomial& drawn, double timeS) {
        return Rint::Reading{timeS, drawn.at(timeS), drawn.at(timeS) / std::abs(transient.preFlow)};
    };
    Rint rint{average(firstWindowS), average(secondWindowS)};
    rint.twoPointLine = {shutS + 0.030, {rint.firstMean, (rint.secondMean - rint.firstMean) / 0.040}};
    rint.fittedLine = fit(secondWindowS.high, 1);
    rint.fittedCurve = fit(0.095, 2);
    if (!transient.showsUpstroke()) {
        // Each window holds one sample, and the first may lie in the ringing. So one line through all serves A and C.
        const SampleSpan span = transient.samplesAfterShut({0.030, 0.080});
        rint.fittedLine = fitPolynomial(span.of(transient.rise), static_cast<double>(span.first) * step, step, 1);
        rint.twoPointLine = rint.fittedLine;
        rint.firstMean = rint.fittedLine.at(shutS + 0.030);
        rint.secondMean = rint.fittedLine.at(shutS + 0.070);
    }
    rint.readings = {read(rint.twoPointLine, shutS + 0.015),
                     read(rint.twoPointLine, lineCrossingS(transient, rint.twoPointLine)),
                     read(rint.fittedLine, rintCTimeS), read(rint.fittedCurve, shutS)};
    return rint;
}

} // namespace pulmo
