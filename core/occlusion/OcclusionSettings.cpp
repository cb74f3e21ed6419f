#include "core/occlusion/OcclusionSettings.h"

#include "core/occlusion/Occlusion.h"

#include <algorithm>

namespace pulmo {
namespace {

template <typename Number>
void keepWithin(Number& value, Range range)
{
    value =
        value >= range.low ? static_cast<Number>(std::min<double>(value, range.high)) : static_cast<Number>(range.low);
}

} // namespace

bool ClosureTrain::isSafe(int intervalUs) const
{
    const double intervalMs = intervalUs / 1000.0;
    return OcclusionSettings::counts.contains(count) && closed > 0 &&
           closed * intervalMs <= OcclusionSettings::closuresMs(count).high &&
           (count == 1 || OcclusionSettings::gapsMs.contains(open * intervalMs));
}

OcclusionSettings OcclusionSettings::limited() const
{
    OcclusionSettings valid = *this;
    valid.intervalUs = *std::lower_bound(intervalsUs.begin(), intervalsUs.end() - 1, intervalUs);
    keepWithin(valid.triggerFlow, flows);
    keepWithin(valid.triggerDelayMs, delaysMs);
    keepWithin(valid.count, counts);
    keepWithin(valid.closureMs, closuresMs(valid.count));
    keepWithin(valid.gapMs, gapsMs);
    keepWithin(valid.firstBreath, breathNumbers);
    keepWithin(valid.breaths, breathNumbers);
    keepWithin(valid.enoughAccepted, acceptedCounts);
    return valid;
}

ClosureTrain OcclusionSettings::train() const
{
    const OcclusionSettings valid = limited();
    const double intervalMs = valid.intervalUs / 1000.0;
    const auto samples = [&](int milliseconds, Range range) {
        return static_cast<int>(std::clamp(std::round(milliseconds / intervalMs), std::ceil(range.low / intervalMs),
                                           std::floor(range.high / intervalMs)));
    };
    return {samples(valid.closureMs, closuresMs(valid.count)), samples(valid.gapMs, gapsMs), valid.count};
}

std::vector<Limitation> limitationsOf(const OcclusionSettings& settings)
{
    const double intervalS = settings.intervalS();
    const ClosureTrain train = settings.train();
    // The filter before the converter delays the signals by about a sample.
    const double heldS = (train.closed - 1) * intervalS - 0.010 + 1e-9;
    const bool hasRint = heldS >= secondWindowS.high;
    if (intervalS > longestUpstrokeIntervalS) {
        return hasRint ? std::vector{Limitation::RateTooLow}
                       : std::vector{Limitation::RateTooLow, Limitation::TooShortForRint};
    }
    if (heldS < impedanceWindowS.high) {
        return {Limitation::TooShortForImpedance};
    }
    std::vector<Limitation> found;
    const auto add = [&](bool applies, Limitation limitation) {
        if (applies) {
            found.push_back(limitation);
        }
    };
    add(!hasRint, Limitation::TooShortForRint);
    add(hasRint && train.count > 1 && train.open < std::floor(leastOpenBeforeFitS / intervalS + 1e-6),
        Limitation::TooCloseForFit);
    add(hasRint && intervalS > longestAntiresonanceIntervalS, Limitation::NoAntiresonance);
    add(reliableUpToHz(intervalS) < impedanceBandHz.high, Limitation::NarrowBand);
    add(hasRint && settings.phase == BreathPhase::Inspiration && settings.trigger != TriggerMode::Manual,
        Limitation::NoReference);
    return found;
}

} // namespace pulmo
