#include "core/spirometry/Breaths.h"

#include <algorithm>
#include <cmath>

namespace pulmo {
namespace {

/// A smaller reversal of volume is noise or the heartbeat, not a breath.
constexpr double smallestBreathL = 0.05;

std::size_t highestFlow(const Trace& trace, std::size_t from, std::size_t to)
{
    std::size_t peak = from;
    double highest = trace.flow[from];
    for (std::size_t i = from; i <= to; ++i) {
        if (trace.flow[i] > highest) {
            highest = trace.flow[i];
            peak = i;
        }
    }
    return peak;
}

/// A blast with no deep breath before it runs on from the last quiet breath out. If as much left as had come
/// in, and the flow then stopped, that part is cut off the leg.
void dropQuietBreath(const Trace& trace, Leg& leg, double inspiredL)
{
    if (leg.volumeL < 1.25 * inspiredL + 2 * smallestBreathL) {
        return;
    }
    const auto first = static_cast<std::size_t>(positionOfShare(trace, leg, 0.75 * inspiredL / leg.volumeL));
    const auto last = static_cast<std::size_t>(positionOfShare(trace, leg, 1.25 * inspiredL / leg.volumeL));
    const auto flows = std::span(trace.flow).subspan(first, last - first + 1);
    const double lowest = *std::min_element(flows.begin(), flows.end());
    std::size_t stop = last;
    while (trace.flow[stop] > std::max(lowest, 0.0) + 0.02) {
        --stop;
    }
    constexpr double stoppedFlow = 0.12; // Leaves room for a flow offset.
    if (lowest <= stoppedFlow && highestFlow(trace, leg.from, leg.to) > stop) {
        leg = {stop, leg.to, trace.volume[leg.to] - trace.volume[stop]};
    }
}

/// In severe obstruction a late cough can top the blast; it is not the peak of the blow.
std::size_t peakOf(const Trace& trace, const Leg& leg)
{
    const std::size_t peak = highestFlow(trace, leg.from, leg.to);
    if (trace.volume[peak] - trace.volume[leg.from] > leg.volumeL / 2 &&
        trace.timeOf(peak) - positionOfShare(trace, leg, 0.1) * trace.intervalS > 1) {
        return highestFlow(trace, leg.from, static_cast<std::size_t>(positionOfShare(trace, leg, 0.4)));
    }
    return peak;
}

/// How much longer the second half of the volume takes than the first: about 1 for an inspiration or a
/// quiet breath, and 2.7 for a lung that empties exponentially.
double frontLoading(const Trace& trace, const Leg& leg)
{
    const double middle = positionOfShare(trace, leg, 0.5);
    return (positionOfShare(trace, leg, 0.9) - middle) / (middle - positionOfShare(trace, leg, 0.1));
}

constexpr double forcedFrontLoading = 1.4;

} // namespace

std::vector<Leg> legsOf(std::span<const double> volume)
{
    std::size_t low = 0;
    std::size_t high = 0;
    std::size_t i = 1;
    for (; i < volume.size() && volume[high] - volume[low] < smallestBreathL; ++i) {
        low = volume[i] <= volume[low] ? i : low;
        high = volume[i] > volume[high] ? i : high;
    }
    std::vector<Leg> legs;
    if (!(volume[high] - volume[low] >= smallestBreathL)) {
        return legs;
    }
    // On a flat stretch an expiration starts at its last sample and ends at its first.
    std::size_t from = std::min(low, high);
    for (bool out = high > low;; out = !out) {
        std::size_t to = i - 1;
        double extreme = volume[to];
        if (out) {
            for (; i < volume.size() && volume[i] > extreme - smallestBreathL; ++i) {
                if (volume[i] > extreme) {
                    extreme = volume[i];
                    to = i;
                }
            }
        } else {
            for (; i < volume.size() && volume[i] < extreme + smallestBreathL; ++i) {
                if (volume[i] <= extreme) {
                    extreme = volume[i];
                    to = i;
                }
            }
        }
        legs.push_back({from, to, extreme - volume[from]});
        if (i++ >= volume.size()) {
            return legs;
        }
        from = to;
    }
}

double positionOfShare(const Trace& trace, const Leg& leg, double share)
{
    const double level = trace.volume[leg.from] + share * leg.volumeL;
    if (leg.volumeL > 0) {
        return firstCrossing(trace.volume, level, leg.from, leg.to);
    }
    std::size_t i = leg.from + 1;
    while (i < leg.to && trace.volume[i] > level) {
        ++i;
    }
    return static_cast<double>(i) - (level - trace.volume[i]) / (trace.volume[i - 1] - trace.volume[i]);
}

std::optional<Breaths> findBreaths(const Trace& trace)
{
    Breaths breaths{.legs = legsOf(trace.volume)};
    // Peak flow alone would choose a cough, and volume alone a slow vital capacity.
    std::vector<double> force(breaths.legs.size());
    double strongest = 0;
    for (std::size_t i = 0; i < breaths.legs.size(); ++i) {
        Leg& leg = breaths.legs[i];
        // The first leg may be cut short, and says nothing of the size of a breath.
        if (i >= 2 && leg.volumeL > 0) {
            dropQuietBreath(trace, leg, -breaths.legs[i - 1].volumeL);
        }
        if (leg.volumeL < 2 * smallestBreathL) {
            continue;
        }
        const std::size_t peak = peakOf(trace, leg);
        force[i] = trace.flow[peak] * leg.volumeL;
        if (force[i] > strongest) {
            strongest = force[i];
            breaths.forced = i;
            breaths.peak = peak;
        }
    }
    constexpr double weakestPeakFlow = 0.2;
    if (strongest <= 0 || trace.flow[breaths.peak] < weakestPeakFlow) {
        return std::nullopt;
    }
    breaths.rivals =
        static_cast<int>(std::count_if(force.begin(), force.end(), [&](double f) { return f > 0.6 * strongest; })) - 1;
    constexpr double quietPeakFlow = 1.5;
    // A lone breath has no like to give it away, so it must be smaller and slower still.
    const bool isLoneAndSmall = trace.flow[breaths.peak] < 0.8 && breaths.blow().volumeL < 0.8;
    if ((isLoneAndSmall || (breaths.rivals > 0 && trace.flow[breaths.peak] < quietPeakFlow)) &&
        frontLoading(trace, breaths.blow()) < forcedFrontLoading) {
        return std::nullopt;
    }
    return breaths;
}

bool isRegularBreathing(const Trace& trace)
{
    const std::optional<Breaths> breaths = findBreaths(trace);
    if (!breaths) {
        return false;
    }
    const auto emptyingOf = [&](const Leg& leg) {
        return positionOfShare(trace, leg, 0.9) - positionOfShare(trace, leg, 0.1);
    };
    // A blow stands out by its volume, by its peak flow or, in severe obstruction, by its length.
    const Leg& strongest = breaths->blow();
    std::size_t expirations = 0;
    std::vector<double> alikeAtS;
    for (const Leg& leg : breaths->legs) {
        if (leg.volumeL <= 0) {
            continue;
        }
        ++expirations;
        const std::size_t peak = highestFlow(trace, leg.from, leg.to);
        if (leg.volumeL > 0.4 * strongest.volumeL && trace.flow[peak] > 0.6 * trace.flow[breaths->peak] &&
            emptyingOf(leg) > 0.4 * emptyingOf(strongest)) {
            alikeAtS.push_back(trace.timeOf(peak));
        }
    }
    constexpr std::size_t fewestAlike = 5;
    if (alikeAtS.size() < fewestAlike || 2 * alikeAtS.size() <= expirations) {
        return false;
    }
    // Repeated blows have a rest between them.
    constexpr double longestBreathS = 8;
    return alikeAtS.back() - alikeAtS.front() < longestBreathS * static_cast<double>(alikeAtS.size() - 1);
}

Direction expirationDirection(const Recording& recording)
{
    struct Shape {
        double volumeL = 0;
        double frontLoading = 0;
    };
    const auto shapeOf = [](const Recording& candidate) {
        const Trace trace = traceOf(candidate);
        const std::optional<Breaths> breaths = findBreaths(trace);
        return breaths ? Shape{breaths->blow().volumeL, frontLoading(trace, breaths->blow())} : Shape{};
    };
    const auto beats = [](const Shape& one, const Shape& other) {
        if (one.volumeL > 4 * other.volumeL) {
            return true;
        }
        return 4 * one.volumeL >= other.volumeL && one.frontLoading >= forcedFrontLoading &&
               one.frontLoading > 1.25 * other.frontLoading;
    };
    Recording inverted = recording;
    inverted.invert();
    const Shape positive = shapeOf(recording);
    const Shape negative = shapeOf(inverted);
    if (positive.volumeL == 0 && negative.volumeL == 0) {
        return Direction::NoBlow;
    }
    if (beats(positive, negative)) {
        return Direction::Positive;
    }
    return beats(negative, positive) ? Direction::Negative : Direction::Unclear;
}

} // namespace pulmo
