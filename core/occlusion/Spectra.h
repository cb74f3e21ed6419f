#pragma once

#include "core/occlusion/ReducedModel.h"
#include "core/occlusion/Rint.h"

#include <algorithm>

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

/// How far the wide fit goes.
constexpr double wideBandHz(double intervalS)
{
    return std::min(impedanceBandHz.high, 0.4 / intervalS);
}

struct ImpedancePoint {
    double frequencyHz = 0;
    Complex impedance;    ///< −P/Q, in kPa·s/L.
    bool reliable = true; ///< False beyond what the rate supports, and from the first negative resistance on.
};

/// Every 2 Hz of the band, up to half the sampling rate. Empty unless the window is whole and ends within the closure.
std::vector<ImpedancePoint> impedanceOf(const MouthSignals& mouth, SampleSpan closure, const Transient& transient);

/// The highest frequency at which the impedance is reliable.
double reliableBandOf(const std::vector<ImpedancePoint>& points);

/// A peak in the real part of the impedance.
struct Antiresonance {
    double frequencyHz = 0;
    double amplitude = 0; ///< In kPa·s/L.
    bool reliable = true; ///< False above the reliable band, where the model places it better than the data.
};

/// Highest first: the peaks of a wide fit of the reduced model that the `measured` impedance shows too.
/// Empty if the rate is too low.
std::vector<Antiresonance> antiresonancesOf(const MouthSignals& mouth, const FitInput& input,
                                            const std::vector<ImpedancePoint>& measured);

struct PowerPoint {
    double frequencyHz = 0;
    double density = 0; ///< In kPa²/Hz.
};

/// Of the oscillation about the fitted curve, over the 64 ms after the valve has shut. From 20 to 400 Hz at most.
std::vector<PowerPoint> oscillationSpectrum(const Transient& transient, const Rint& rint);

} // namespace pulmo
