#pragma once

#include "core/occlusion/ReducedModel.h"
#include "core/occlusion/Rint.h"

namespace pulmo {

inline constexpr Range impedanceBandHz{20, 250};
/// The window of the impedance, around the time at which the valve shuts.
inline constexpr Range impedanceWindowS{-0.030, 0.060};
/// More slowly sampled, the antiresonance lies too far above the band that can be fitted.
inline constexpr double longestAntiresonanceIntervalS = 0.0025;

/// Above this, the filter before the converter has left too little of the signals.
constexpr double reliableUpToHz(double intervalS)
{
    return 0.3 / intervalS + 1e-6;
}

struct ImpedancePoint {
    double frequencyHz = 0;
    Complex impedance; ///< −P/Q, in kPa·s/L.
    bool reliable = true;
};

/// Every 2 Hz of the band, up to half the sampling rate. Empty unless the window is whole and ends within the closure.
std::vector<ImpedancePoint> impedanceOf(const MouthSignals& mouth, SampleSpan closure, const Transient& transient);

/// A peak in the real part of the impedance.
struct Antiresonance {
    double frequencyHz = 0;
    double amplitude = 0; ///< In kPa·s/L.
    bool reliable = true; ///< False above the band that was measured, where only the model says so.
};

/// Highest first, from a wide fit of the reduced model. Empty if that has no peak or the rate is too low.
std::vector<Antiresonance> antiresonancesOf(const MouthSignals& mouth, const FitInput& input);

struct PowerPoint {
    double frequencyHz = 0;
    double density = 0; ///< In kPa²/Hz.
};

/// Of the oscillation about the fitted curve, over the 64 ms after the valve has shut. From 20 to 400 Hz at most.
std::vector<PowerPoint> oscillationSpectrum(const Transient& transient, const Rint& rint);

} // namespace pulmo
