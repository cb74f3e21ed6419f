#pragma once

#include "core/acoustic/Sound.h"
#include "core/reference/Keyed.h"

#include <array>
#include <optional>

namespace pulmo {

// FEV1/FVC from the sound of a blow, after Chung et al. (2019): the largest VFCDM power at each instant stands for
// flow. It has no scale, so there are no litres.

/// A reason to doubt a ratio that is still given.
enum class SoundFault {
    Clipped,
    Noisy,       ///< The background is within 20 dB of the peak.
    CutOff,      ///< The recording ends during the blow.
    LateStart,   ///< The recording starts during the blow.
    SecondSound, ///< Something else is loud too, and only the loudest sound is measured.
    Gaps,        ///< Samples of the blow are not numbers.
};

constexpr auto keysOf(SoundFault /*tag*/)
{
    return std::to_array<Key<SoundFault>>({{SoundFault::Clipped, "clipped"},
                                           {SoundFault::Noisy, "noisy"},
                                           {SoundFault::CutOff, "cut-off"},
                                           {SoundFault::LateStart, "late-start"},
                                           {SoundFault::SecondSound, "second-sound"},
                                           {SoundFault::Gaps, "gaps"}});
}

enum class SoundRefusal {
    NoBlow,
    TooShort,     ///< Under a second.
    UnusableRate, ///< Outside 4 to 192 kHz.
};

constexpr auto keysOf(SoundRefusal /*tag*/)
{
    return std::to_array<Key<SoundRefusal>>({{SoundRefusal::NoBlow, "no_blow"},
                                             {SoundRefusal::TooShort, "too_short"},
                                             {SoundRefusal::UnusableRate, "unusable_rate"}});
}

/// With a refusal, everything else is empty.
struct SoundAnalysis {
    std::optional<SoundRefusal> refusal;
    std::optional<double> ratio; ///< FEV1/FVC, as a fraction.
    std::vector<SoundFault> faults;
    double timeZeroS = 0; ///< From the start of the recording.
    double intervalS = 0;
    /// The whole recording, for drawing: flow as a share of its peak, and volume as a share of its total.
    std::vector<double> flow, volume;
};

SoundAnalysis analyseSound(const Sound& sound);

struct TimeFrequencyMap {
    double intervalS = 0, stepHz = 0;
    std::size_t rows = 0;     ///< Row r is centred on r · stepHz.
    std::size_t columns = 0;  ///< Column c starts at c · intervalS.
    std::vector<float> power; ///< At row · columns + column, as a share of the largest.
};

/// At most 400 columns of 64 rows. Empty for a sound without samples or without a usable rate.
TimeFrequencyMap timeFrequencyMap(const Sound& sound);

} // namespace pulmo
