#pragma once

#include "core/ecg/intervals/Delineation.h"
#include "core/signal/Range.h"

namespace pulmo {

/// In ms, and the frontal QRS axis in degrees from -180 to 180.
struct EcgIntervals {
    Measured pr;
    Measured qrs;
    Measured qt;
    Measured qtcFridericia;
    Measured qtcBazett;
    Measured axis;
};

struct EcgMeasurement {
    MedianBeat beat;
    Bounds automatic;
    Bounds bounds; ///< With those that a physician has moved.
    EcgIntervals intervals;
};

EcgMeasurement measureEcg(const Ecg& ecg, std::span<const std::size_t> beats, const MovedBounds& moved = {});

Bounds withMoved(Bounds bounds, const MedianBeat& beat, const MovedBounds& moved);
EcgIntervals intervalsOf(const MedianBeat& beat, const Bounds& bounds);

/// The times on the median beat between which a bound keeps its order among the others.
Range roomFor(WaveBound bound, const Bounds& bounds);

/// Those of `bounds` that are marked as moved, in the form in which they are stored.
MovedBounds movedOf(const MedianBeat& beat, const Bounds& bounds);

} // namespace pulmo
