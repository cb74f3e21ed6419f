#include "core/spirometry/SlowBreath.h"

#include <algorithm>
#include <cmath>

namespace pulmo {

namespace {

double depthOf(const Leg& leg)
{
    return std::abs(leg.volumeL);
}

/// From the first tenth of its volume to the last, which leaves out the rests at its ends.
double secondsOf(const Trace& trace, const Leg& leg)
{
    return (positionOfShare(trace, leg, 0.9) - positionOfShare(trace, leg, 0.1)) * trace.intervalS;
}

/// The legs before the manoeuvre: before the widest, any as wide next to it, and the one that leads to those.
std::span<const Leg> legsBefore(std::span<const Leg> legs, std::size_t widest)
{
    std::size_t first = widest;
    while (first > 0 && legs[first - 1].volumeL * legs[first].volumeL < 0 &&
           depthOf(legs[first - 1]) > 0.9 * depthOf(legs[widest])) {
        --first;
    }
    return legs.first(first > 0 ? first - 1 : 0);
}

std::size_t widestOf(std::span<const Leg> legs)
{
    return static_cast<std::size_t>(std::ranges::max_element(legs, {}, depthOf) - legs.begin());
}

void judgeEmptying(SlowBreath& breath, std::span<const Leg> legs, std::size_t out)
{
    const Trace& trace = breath.trace;
    const double emptyS = trace.timeOf(legs[out].to);
    // The rest at the end belongs to the next leg, which starts in earnest once it has drawn 25 mL.
    const double endS = out + 1 < legs.size()
                            ? positionOfShare(trace, legs[out + 1], plateauL / depthOf(legs[out + 1])) * trace.intervalS
                            : trace.timeOf(trace.last());
    breath.lastSecondL = trace.volumeAt(emptyS) - trace.volumeAt(std::min(endS - 1, emptyS));
    breath.isEmptied = withinLimit(breath.lastSecondL, plateauL) ||
                       emptyS - positionOfShare(trace, legs[out], 0.02) * trace.intervalS >= 15;
}

} // namespace

QuietBreathing quietBreathingOf(const Trace& trace, std::span<const Leg> legs)
{
    std::vector<double> sizes;
    std::vector<double> levels;
    for (std::size_t i = legs.size(); i-- > 0 && sizes.size() < 3;) {
        if (legs[i].volumeL > 0) {
            sizes.push_back(legs[i].volumeL);
            levels.push_back(trace.volume[legs[i].to]);
        }
    }
    if (sizes.empty()) {
        return {};
    }
    QuietBreathing quiet{static_cast<int>(sizes.size()), mean(sizes), mean(levels)};
    quiet.isSteady = quiet.breaths == 3 && std::ranges::all_of(levels, [&](double level) {
                         return std::abs(level - quiet.endLevelL) <= 0.15 * quiet.tidalL;
                     });
    return quiet;
}

std::optional<SlowBreath> analyseSlowBreath(const Recording& recording)
{
    if (recording.samples.size() < 2 || !(recording.intervalS > 0)) {
        return std::nullopt;
    }
    SlowBreath breath{.trace = traceOf(recording)};
    const std::vector<Leg> legs = legsOf(breath.trace.volume);
    if (legs.empty()) {
        return std::nullopt;
    }
    const std::size_t widest = widestOf(legs);
    const Leg& vital = legs[widest];
    const double vcL = depthOf(vital);
    const auto peers = std::ranges::count_if(legs, [&](const Leg& leg) { return depthOf(leg) > 0.6 * vcL; });
    breath.quiet = quietBreathingOf(breath.trace, legsBefore(legs, widest));
    const bool areAllAlike =
        legs.size() >= 4 && std::ranges::all_of(legs, [&](const Leg& leg) { return depthOf(leg) > 0.8 * vcL; });
    if (constexpr double smallestVcL = 0.25; vcL < smallestVcL || areAllAlike ||
                                             (peers > 4 && peers + 2 >= std::ssize(legs)) ||
                                             breath.quiet.tidalL > 0.6 * vcL) {
        return std::nullopt;
    }
    const bool isOut = vital.volumeL > 0;
    breath.full = isOut ? vital.from : vital.to;
    breath.values[Index::Vc] = vcL;
    if (isOut || widest > 0) {
        judgeEmptying(breath, legs, isOut ? widest : widest - 1);
    }
    if (breath.quiet.breaths == 3) {
        breath.values[Index::Vt] = breath.quiet.tidalL;
    }
    if (const double icL = breath.quiet.endLevelL - breath.trace.volume[breath.full];
        breath.quiet.isSteady && icL > 0 && icL <= vcL) {
        breath.values[Index::Ic] = icL;
        breath.values[Index::Erv] = vcL - icL;
    }
    return breath;
}

Direction slowExpirationDirection(const Recording& recording)
{
    const std::optional<SlowBreath> breath = analyseSlowBreath(recording);
    if (!breath) {
        return Direction::NoBlow;
    }
    const Trace& trace = breath->trace;
    const std::vector<Leg> legs = legsOf(trace.volume);
    std::array<std::vector<double>, 2> seconds;
    std::vector<double> middles;
    for (const Leg& leg : legsBefore(legs, widestOf(legs))) {
        seconds[leg.volumeL > 0 ? 1 : 0].push_back(secondsOf(trace, leg));
        middles.push_back(trace.volume[leg.from] + leg.volumeL / 2);
    }
    if (seconds[0].empty() || seconds[1].empty()) {
        return Direction::Unclear;
    }
    // People breathe out for longer than in, and have more room above their quiet breaths than below.
    const double outOverIn = median(seconds[1]) / median(seconds[0]);
    const double aboveL = median(middles) - trace.volume[breath->full];
    const bool hasRoomAbove = 2 * aboveL > breath->values[Index::Vc].value_or(0);
    if (hasRoomAbove && outOverIn > 0.95) {
        return Direction::Positive;
    }
    if (!hasRoomAbove && outOverIn < 0.9) {
        return Direction::Negative;
    }
    return Direction::Unclear;
}

SlowResult judgeSlowBreaths(std::span<const SlowInput> trials, const Standard& standard)
{
    SlowResult result;
    std::pair largest{Verdict::Neither, 0.0};
    std::vector<double> accepted;
    for (std::size_t i = 0; i < trials.size(); ++i) {
        const SlowBreath& breath = *trials[i].breath;
        const std::pair rank{trials[i].override.value_or(breath.isEmptied ? Verdict::Acceptable : Verdict::Usable),
                             breath.values[Index::Vc].value_or(0)};
        result.verdicts.push_back(rank.first);
        if (rank.first == Verdict::Acceptable) {
            accepted.push_back(rank.second);
        }
        if (rank.first != Verdict::Neither && rank > largest) {
            largest = rank;
            result.bestTrial = i;
            result.best[Index::Vc] = rank.second;
        }
    }
    for (const Index index : {Index::Ic, Index::Vt}) {
        std::vector<double> values;
        for (std::size_t i = 0; i < trials.size(); ++i) {
            if (const std::optional<double> value = trials[i].breath->values[index];
                value && result.bestTrial && result.verdicts[i] == largest.first) {
                values.push_back(*value);
            }
        }
        result.best[index] = values.empty() ? std::nullopt : std::optional(mean(values));
    }
    if (const std::optional<double> icL = result.best[Index::Ic]) {
        result.best[Index::Erv] = largest.second - *icL;
    }
    std::ranges::sort(accepted, std::greater());
    result.acceptable = static_cast<int>(accepted.size());
    if (accepted.size() >= 2) {
        result.gapL = accepted[0] - accepted[1];
        result.repeatable =
            withinLimit(*result.gapL, std::min(standard.youngChild() ? 0.100 : 0.150, 0.1 * accepted[0]));
    }
    return result;
}

} // namespace pulmo
