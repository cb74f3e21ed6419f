#pragma once

#include "core/occlusion/ClosureTiming.h"
#include "core/signal/LeastSquares.h"

namespace pulmo {

// Times here are in seconds from the start of the closure in the pressure. With a fast valve that is its command.

inline constexpr double preWindowS = 0.010;
/// The two windows of Phagoo's method, after the valve has shut.
inline constexpr Range firstWindowS{0.025, 0.035};
inline constexpr Range secondWindowS{0.065, 0.075};
/// With less than a sample in each of those windows, they mean nothing.
inline constexpr double longestRintIntervalS = 0.010;
/// More slowly sampled, the upstroke that B and D go back to is not seen, nor is the band of the spectra.
inline constexpr double longestUpstrokeIntervalS = 0.005;
inline constexpr double usualRintCTimeS = 0.020;

/// The pressure that one closure builds up.
struct Transient {
    double intervalS = 0;
    double prePressure = 0;
    double preFlow = 0;
    /// While the valve is shut: above `prePressure`, and positive in either phase.
    std::vector<double> rise;
    double peakS = 0; ///< Of the first oscillation.
    double shutS = 0; ///< t_cl: a quarter of the way up to that peak.

    double direction() const { return preFlow < 0 ? -1 : 1; }
    BreathPhase phase() const { return preFlow < 0 ? BreathPhase::Inspiration : BreathPhase::Expiration; }
    double durationS() const { return static_cast<double>(rise.size()) * intervalS; }
    bool showsUpstroke() const { return intervalS <= longestUpstrokeIntervalS * 1.001; }
    /// The samples of the closure within a window after the valve has shut.
    SampleSpan samplesAfterShut(Range windowS) const;
};

/// The samples that give the levels before a closure.
std::size_t preWindowOf(const MouthSignals& mouth);

/// The closure, and the 10 ms before it, must be whole.
Transient transientOf(const MouthSignals& mouth, const ClosureTiming& timing);

/// The four ways of reading the pressure, with what was drawn to get them.
struct Rint {
    struct Reading {
        double timeS = 0;
        double pressure = 0;
        double resistance = 0; ///< In kPa·s/L.
    };

    double firstMean = 0;
    double secondMean = 0;
    Polynomial twoPointLine;
    Polynomial fittedLine;
    Polynomial fittedCurve;
    std::array<Reading, 4> readings; ///< A to D.
};

/// Missing if the valve reopens before the second window has ended.
std::optional<Rint> rintOf(const Transient& transient, double rintCTimeS = usualRintCTimeS);

} // namespace pulmo
