#include "core/acoustic/SoundFaults.h"

#include "core/acoustic/BreathBand.h"

#include <algorithm>
#include <cmath>

namespace pulmo {

namespace {

std::span<const float> samplesOfBlow(const Sound& sound, const HeardBlow& blow)
{
    const auto position = [&](std::size_t i) {
        return std::min(static_cast<std::size_t>(static_cast<double>(i) * sound.rateHz / breathRateHz),
                        sound.samples.size());
    };
    return std::span(sound.samples).subspan(position(blow.start), position(blow.end) - position(blow.start));
}

/// One in a thousand, and more than the few that any sound has at its extremes.
bool isNotableCount(std::ptrdiff_t count, std::size_t among)
{
    return count >= 8 && static_cast<std::size_t>(count) * 1000 >= among;
}

/// Noise reaches its extremes once. Clipped noise piles up there, even if it was turned down afterwards.
bool pilesUpAtExtremes(std::span<const float> samples)
{
    double lowest = HUGE_VAL;
    double highest = -HUGE_VAL;
    for (const double sample : samples) {
        if (std::isfinite(sample)) {
            lowest = std::min(lowest, sample);
            highest = std::max(highest, sample);
        }
    }
    const double margin = (highest - lowest) / 2000;
    const auto isExtreme = [&](double sample) { return sample <= lowest + margin || sample >= highest - margin; };
    return isNotableCount(std::ranges::count_if(samples, isExtreme), samples.size());
}

bool hasSecondSound(const HeardBlow& blow)
{
    const std::span<const double> level = blow.level;
    const auto isLoud = [&](double value) { return value > 2 * blow.floor + blow.height() / 4; };
    const auto loud =
        std::ranges::count_if(level.first(blow.start), isLoud) + std::ranges::count_if(level.subspan(blow.end), isLoud);
    return static_cast<std::size_t>(loud) >= breathSamples(blowHoldS);
}

} // namespace

std::vector<SoundFault> findSoundFaults(const Sound& sound, const HeardBlow& blow)
{
    const std::span<const double> level = blow.level;
    const std::span<const double> tail = level.subspan(blow.peak);
    const std::span<const float> samples = samplesOfBlow(sound, blow);
    const double edge = blowEdgeShare * level[blow.peak];

    // The floor is the room's only if the level has stopped falling: otherwise it is the blow's own. What comes before
    // the blow cannot serve alone, since it holds the breath in, and often digital silence.
    const double before = blow.start >= breathSamples(blowHoldS) ? levelQuantile(level.first(blow.start), 0.2) : 0;
    const bool hasSettled = tail.size() >= breathSamples(3) && holdsSteady(tail.last(tail.size() / 2));
    const double noise = hasSettled ? blow.floor : before;
    const double atEnd = levelQuantile(level.last(std::min(level.size(), breathSamples(blowHoldS))), 0.5);
    const bool runsToEnd = blow.end == level.size() || blow.floor > edge;

    std::vector<SoundFault> faults;
    const auto flag = [&](SoundFault fault, bool isPresent) {
        if (isPresent) {
            faults.push_back(fault);
        }
    };
    flag(SoundFault::Clipped, pilesUpAtExtremes(samples));
    flag(SoundFault::Noisy, noise > edge / 2);
    flag(SoundFault::CutOff, runsToEnd && atEnd > edge + 2 * noise);
    flag(SoundFault::LateStart, blow.start < breathSamples(0.025));
    flag(SoundFault::SecondSound, hasSecondSound(blow));
    flag(SoundFault::Gaps,
         isNotableCount(std::ranges::count_if(samples, [](float v) { return !std::isfinite(v); }), samples.size()));
    return faults;
}

} // namespace pulmo
