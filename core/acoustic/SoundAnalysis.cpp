#include "core/acoustic/SoundAnalysis.h"

#include "core/acoustic/BreathBand.h"
#include "core/acoustic/SoundFaults.h"
#include "core/acoustic/Vfcdm.h"
#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {

namespace {

/// The running sum of the power above the floor, during the blow only.
std::vector<double> heardVolume(const HeardBlow& blow)
{
    std::vector<double> volume(blow.power.size());
    double sum = 0;
    for (std::size_t i = blow.start; i < volume.size(); ++i) {
        sum += i < blow.end ? blow.power[i] - blow.floor : 0;
        volume[i] = sum;
    }
    return volume;
}

void addSoundCurves(SoundAnalysis& analysis, const HeardBlow& blow, std::span<const double> volume)
{
    constexpr std::size_t step = 25;
    analysis.intervalS = step / breathRateHz;
    double reached = 0;
    for (std::size_t i = 0; i < volume.size(); i += step) {
        analysis.flow.push_back(i >= blow.start && i < blow.end ? std::max(0.0, blow.level[i] - blow.floor) : 0);
        // Power below the floor takes a little volume back, which a drawing should not show.
        reached = std::clamp(volume[i] / volume.back(), reached, 1.0);
        analysis.volume.push_back(reached);
    }
    analysis.volume.back() = 1;
    if (const double peak = std::ranges::max(analysis.flow); peak > 0) {
        for (double& flow : analysis.flow) {
            flow /= peak;
        }
    }
}

} // namespace

SoundAnalysis analyseSound(const Sound& sound)
{
    if (!sound.samples.empty() && !sound.hasUsableRate()) {
        return {.refusal = SoundRefusal::UnusableRate};
    }
    if (sound.seconds() < 1) {
        return {.refusal = SoundRefusal::TooShort};
    }
    const std::vector<float> band = breathBand(sound);
    const std::optional<HeardBlow> blow = findHeardBlow(band, strongestPower(vfcdm(band)));
    if (!blow) {
        return {.refusal = SoundRefusal::NoBlow};
    }
    const std::vector<double> volume = heardVolume(*blow);
    if (volume.back() <= 0) {
        return {.refusal = SoundRefusal::NoBlow};
    }
    const double zero = std::max(0.0, static_cast<double>(blow->peak) - volume[blow->peak] / blow->height());
    SoundAnalysis analysis{.ratio = std::clamp(valueAt(volume, zero + breathRateHz) / volume.back(), 0.0, 1.0),
                           .faults = findSoundFaults(sound, *blow),
                           .timeZeroS = zero / breathRateHz};
    addSoundCurves(analysis, *blow, volume);
    return analysis;
}

} // namespace pulmo
