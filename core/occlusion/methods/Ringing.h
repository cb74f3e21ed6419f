#pragma once

#include "core/occlusion/Rint.h"

namespace pulmo {

/// More slowly sampled, the ringing that is seen is that of the filter before the converter.
inline constexpr double longestRingingIntervalS = 0.001;

/// A damped sine about a line. Times are those of Rint.h.
struct DampedSine {
    Range spanS;
    double frequencyHz = 0;
    double dampingPerS = 0; ///< The envelope falls by e in the inverse of this.
    double cosine = 0;
    double sine = 0;
    Polynomial baseline;

    double at(double timeS) const;
};

/// The oscillation of the pressure just after the valve has shut.
struct Ringing {
    struct Extreme {
        double timeS = 0;
        double pressure = 0;
    };

    Extreme peak;
    Extreme trough;
    double amplitude = 0;           ///< The first peak less the first trough, over the end-interruption pressure.
    std::optional<DampedSine> sine; ///< Missing where none describes the samples.
};

/// Missing if the sampling is too slow, or if no trough stands out from the noise.
std::optional<Ringing> ringingOf(const Transient& transient, double endPressure);

} // namespace pulmo
