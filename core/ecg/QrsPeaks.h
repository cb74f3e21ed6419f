#pragma once

#include "core/ecg/QrsTrace.h"

namespace pulmo {

/// A peak in the power of a trace, which may be a beat. Sizes are root mean squares in mV.
struct QrsPeak {
    std::size_t at = 0;
    float size = 0;
    float sharpSize = 0;
    float noise = 0;     ///< The size between the waves around it.
    float usualSize = 0; ///< Of the beats around it.
    float grandSize = 0; ///< Of the larger beats in the minutes around it.

    /// About 0.1 for a T wave, 0.3 for a ventricular beat and 0.6 for a narrow QRS.
    float sharpness() const { return sharpSize / size; }

    /// From 0 to 1: how far it stands clear of the noise.
    float clarity() const;

    /// Roughly the log odds that it is a beat, by its size alone.
    float meritBySize() const;
};

/// In order, with a first guess at the size of the beats.
std::vector<QrsPeak> qrsPeaksOf(const QrsTrace& trace);

/// The correlation of the slopes around two samples, at the best of a few small shifts.
float qrsLikeness(const QrsTrace& trace, std::size_t first, std::size_t second);

/// Runs straight from 0 at `zero` to 1 at `one`, and stays there beyond them.
float rampBetween(float value, float zero, float one);

/// The indices within `reach` of `centre`, as [from, to). Near the ends the range moves inwards.
std::pair<std::size_t, std::size_t> rangeAround(std::size_t centre, std::size_t reach, std::size_t count);

/// Of the values in that range, for a reach under 32.
float quantileAround(std::span<const float> values, std::size_t centre, std::size_t reach, double share);

} // namespace pulmo
