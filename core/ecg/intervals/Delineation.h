#pragma once

#include "core/ecg/WaveBounds.h"
#include "core/ecg/intervals/MedianBeat.h"

namespace pulmo {

/// Why a bound, or a value that rests on it, cannot be measured.
enum class Obstacle {
    TooFewBeats,
    UnlikeBeats,
    TooFewLeads,
    CoarseSampling,
    Noise,
    Pacing,
    NoPWave,
    FlatTWave,
    UnclearTEnd,
    IrregularRhythm,
    NoLimbLeads,
    Indeterminate, ///< The areas that give the axis cancel.
    Removed        ///< By the physician.
};

constexpr auto keysOf(Obstacle /*tag*/)
{
    return std::to_array<Key<Obstacle>>({{Obstacle::TooFewBeats, "too-few-beats"},
                                         {Obstacle::UnlikeBeats, "unlike-beats"},
                                         {Obstacle::TooFewLeads, "too-few-leads"},
                                         {Obstacle::CoarseSampling, "coarse-sampling"},
                                         {Obstacle::Noise, "noise"},
                                         {Obstacle::Pacing, "pacing"},
                                         {Obstacle::NoPWave, "no-p-wave"},
                                         {Obstacle::FlatTWave, "flat-t-wave"},
                                         {Obstacle::UnclearTEnd, "unclear-t-end"},
                                         {Obstacle::IrregularRhythm, "irregular-rhythm"},
                                         {Obstacle::NoLimbLeads, "no-limb-leads"},
                                         {Obstacle::Indeterminate, "indeterminate"},
                                         {Obstacle::Removed, "removed"}});
}

/// A number, or else the reason why there is none.
struct Measured {
    Measured(double number) : value(number) {}
    Measured(Obstacle cause = Obstacle::TooFewBeats) : obstacle(cause) {}

    std::optional<double> value;
    std::optional<Obstacle> obstacle;
    bool isMoved = false; ///< Whether it rests on a bound that a physician has set.
};

/// In seconds on the median beat.
struct Bounds {
    std::array<Measured, allWaveBounds.size()> all;

    Measured& operator[](WaveBound bound) { return all[static_cast<std::size_t>(bound)]; }
    const Measured& operator[](WaveBound bound) const { return all[static_cast<std::size_t>(bound)]; }
};

/// One set of bounds for all the usable leads, of which there is at least one.
Bounds delineate(const MedianBeat& beat);

} // namespace pulmo
