#include "core/spirometry/Trace.h"

#include "core/spirometry/Breaths.h"

#include <algorithm>
#include <cmath>

namespace pulmo {
namespace {

/// The standard deviation of the noise on a volume curve, from fourth differences over `stride` samples,
/// which a smooth curve all but cancels. Flat stretches say nothing about noise and are left out.
double volumeNoise(std::span<const double> v, std::size_t stride)
{
    std::vector<double> differences;
    const std::size_t step = std::max(stride, v.size() / 256);
    for (std::size_t i = 0; i + 4 * stride < v.size(); i += step) {
        if (v[i] != v[i + 4 * stride]) {
            differences.push_back(
                std::abs(v[i] - 4 * v[i + stride] + 6 * v[i + 2 * stride] - 4 * v[i + 3 * stride] + v[i + 4 * stride]));
        }
    }
    constexpr double medianPerDeviation = 0.6745 * 8.367; // Of |N(0, 1)|, times the gain of the difference.
    return differences.empty() ? 0 : median(std::move(differences)) / medianPerDeviation;
}

/// The ATS convention for volume at 100 Hz is a fit over 80 ms. That blunts a sharp peak, so a finer
/// recording gets the shortest window that keeps its noise out of the flow.
std::size_t slopeHalfWidth(std::span<const double> volume, double intervalS)
{
    const auto samplesIn = [&](double seconds) {
        return std::max<std::size_t>(1, static_cast<std::size_t>(std::lround(seconds / intervalS)));
    };
    const std::size_t conventional = samplesIn(0.04);
    if (intervalS > 1.0 / 150) {
        return conventional;
    }
    constexpr double tolerableFlowNoise = 0.01;
    const double noise = std::max(volumeNoise(volume, 1), volumeNoise(volume, samplesIn(0.01)));
    const double needed = std::cbrt(1.5 * std::pow(noise / (intervalS * tolerableFlowNoise), 2));
    return needed < static_cast<double>(conventional) ? static_cast<std::size_t>(needed) + 1 : conventional;
}

void subtractFlow(Trace& trace, double offset)
{
    for (std::size_t i = 0; i < trace.flow.size(); ++i) {
        trace.flow[i] -= offset;
        trace.volume[i] -= offset * trace.timeOf(i);
    }
}

/// Goes by whole breaths in. Going by the sign of each sample would rectify noise into a drift.
void scaleInspiration(Trace& trace, double ratio)
{
    const std::vector<Leg> legs = legsOf(trace.volume);
    if (legs.empty()) {
        return;
    }
    // Before the first turning point and after the last, the air moves against the nearest leg.
    std::vector<bool> isIn(trace.volume.size(), legs.back().volumeL > 0);
    std::fill_n(isIn.begin(), legs.front().from + 1, legs.front().volumeL > 0);
    for (const Leg& leg : legs) {
        for (std::size_t i = leg.from + 1; i <= leg.to; ++i) {
            isIn[i] = leg.volumeL < 0;
        }
    }
    double before = trace.volume.front();
    double addedL = 0;
    for (std::size_t i = 0; i < isIn.size(); ++i) {
        if (isIn[i]) {
            addedL += (ratio - 1) * (trace.volume[i] - before);
            trace.flow[i] *= ratio;
        }
        before = trace.volume[i];
        trace.volume[i] += addedL;
    }
}

} // namespace

Trace traceOf(const Recording& recording, double flowOffset)
{
    const BtpsFactors factors = recording.factors();
    const bool isFlow = recording.signal == Signal::Flow;
    Trace trace{.intervalS = recording.intervalS};
    std::vector<double>& given = isFlow ? trace.flow : trace.volume;
    if (recording.timesS.empty()) {
        given = recording.samples;
    } else {
        // A fine grid keeps a peak of flow that falls between its points.
        trace.intervalS = isFlow ? std::min(recording.intervalS, 0.001) : recording.intervalS;
        given = resample(recording.timesS, recording.samples, trace.intervalS);
    }
    if (factors.expiration != 1) {
        for (double& sample : given) {
            sample *= factors.expiration;
        }
    }
    if (isFlow) {
        trace.volume = integrate(trace.flow, trace.intervalS);
    } else {
        trace.flow = leastSquaresSlope(trace.volume, trace.intervalS, slopeHalfWidth(trace.volume, trace.intervalS));
    }
    if (flowOffset != 0) {
        subtractFlow(trace, flowOffset * factors.expiration / factors.of(flowOffset));
    }
    if (factors.inspiration != factors.expiration) {
        scaleInspiration(trace, factors.inspiration / factors.expiration);
    }
    return trace;
}

} // namespace pulmo
