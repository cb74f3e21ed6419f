#include "core/spirometry/Mvv.h"

#include "core/spirometry/Breaths.h"

#include <cmath>

namespace pulmo {
namespace {

constexpr std::size_t fewestMvvLegs = 8;
/// Slower breathing is quiet breathing, or a series of vital capacities.
constexpr double slowestMvvPerMinute = 30;

double secondsAtShare(const Trace& trace, const Leg& leg, double share)
{
    return positionOfShare(trace, leg, share) * trace.intervalS;
}

/// From the first to the last leg with half the flow of the hard ones, which leaves out the quiet breaths around them.
std::span<const Leg> hardLegsOf(const Trace& trace, std::span<const Leg> legs)
{
    std::vector<double> flows;
    for (const Leg& leg : legs) {
        const double seconds = secondsAtShare(trace, leg, 0.9) - secondsAtShare(trace, leg, 0.1);
        flows.push_back(std::abs(leg.volumeL) / std::max(seconds, trace.intervalS));
    }
    std::vector<double> sorted = flows;
    std::ranges::sort(sorted, std::greater());
    // Not the very largest, which may be a cough.
    const double least = sorted[fewestMvvLegs / 2] / 2;
    std::size_t first = 0;
    std::size_t end = legs.size();
    while (flows[first] < least) {
        ++first;
    }
    while (flows[end - 1] < least) {
        --end;
    }
    return legs.subspan(first, end - first);
}

Verdict automaticVerdictOf(const MvvBreathing& breathing)
{
    if (breathing.isLongEnough()) {
        return Verdict::Acceptable;
    }
    return breathing.effortS >= mvvSeconds / 2 ? Verdict::Usable : Verdict::Neither;
}

} // namespace

std::optional<MvvBreathing> analyseMvv(const Recording& recording)
{
    if (recording.samples.size() < 2 || !(recording.intervalS > 0)) {
        return std::nullopt;
    }
    MvvBreathing result{.trace = traceOf(recording)};
    const Trace& trace = result.trace;
    const std::vector<Leg> all = legsOf(trace.volume);
    const std::span<const Leg> legs = all.size() < fewestMvvLegs ? std::span<const Leg>() : hardLegsOf(trace, all);
    if (legs.size() < fewestMvvLegs) {
        return std::nullopt;
    }
    // Breaths are counted between the middles of legs, which a pause at either end cannot move.
    std::vector<double> middleS;
    std::vector<double> expiredL;
    double sumL = 0;
    for (const Leg& leg : legs) {
        const double outL = std::max(0.0, leg.volumeL);
        middleS.push_back(secondsAtShare(trace, leg, 0.5));
        expiredL.push_back(sumL + outL / 2);
        sumL += outL;
    }
    const double breathS = 2 * (middleS.back() - middleS.front()) / static_cast<double>(legs.size() - 1);
    if (!(breathS > 0) || 60 / breathS < slowestMvvPerMinute) {
        return std::nullopt;
    }
    const std::size_t breaths =
        std::min(static_cast<std::size_t>(std::lround(mvvSeconds / breathS)), (legs.size() - 1) / 2);
    double bestPerMinute = 0;
    for (std::size_t first = 0, last = 2 * breaths; last < legs.size(); ++first, ++last) {
        const double minutes = (middleS[last] - middleS[first]) / 60;
        const double litres = expiredL[last] - expiredL[first];
        if (litres / minutes > bestPerMinute) {
            bestPerMinute = litres / minutes;
            result.breathsPerMinute = static_cast<double>(breaths) / minutes;
            result.tidalL = litres / static_cast<double>(breaths);
            result.countedS = {middleS[first], middleS[last]};
        }
    }
    result.values[Index::Mvv] = bestPerMinute;
    result.effortS = secondsAtShare(trace, legs.back(), 0.99) - secondsAtShare(trace, legs.front(), 0.01);
    return result;
}

MvvResult judgeMvv(std::span<const MvvInput> trials)
{
    MvvResult result;
    std::vector<double> accepted;
    std::pair best{Verdict::Neither, 0.0};
    for (std::size_t i = 0; i < trials.size(); ++i) {
        const MvvBreathing& breathing = *trials[i].breathing;
        const Verdict verdict = trials[i].override.value_or(automaticVerdictOf(breathing));
        const std::pair rank{verdict, breathing.values[Index::Mvv].value_or(0)};
        result.verdicts.push_back(verdict);
        if (verdict == Verdict::Acceptable) {
            accepted.push_back(rank.second);
        }
        if (verdict != Verdict::Neither && rank > best) {
            best = rank;
            result.best = rank.second;
            result.bestTrial = i;
        }
    }
    std::ranges::sort(accepted, std::greater());
    result.acceptable = static_cast<int>(accepted.size());
    if (accepted.size() >= 2) {
        result.gap = 1 - accepted[1] / accepted[0];
        result.repeatable = result.gap <= 0.2;
    }
    return result;
}

std::optional<double> mvvShareOfExpected(const IndexValues& values)
{
    const double fev1 = values[Index::Fev1].value_or(0);
    const std::optional<double> mvv = values[Index::Mvv];
    return mvv && fev1 > 0 ? std::optional(*mvv / (40 * fev1)) : std::nullopt;
}

} // namespace pulmo
