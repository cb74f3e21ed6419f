#pragma once

#include "core/spirometry/Syringe.h"
#include "core/spirometry/Trace.h"
#include <optional>

namespace pulmo {

/// What is being recorded live.
enum class Exercise { Forced, Slow, Mvv, Syringe };

Manoeuvre manoeuvreOf(Exercise exercise);

/// What the person at the mouthpiece should be doing.
enum class Cue { BreatheQuietly, FillTheLungs, KeepBlowing, Emptied, BreatheHard, Rest, Strokes };

/// Follows a recording as it grows, for the cues and to tell when it is over. No reported value comes from here.
class LiveBreath {
public:
    /// A little over the standard's 15 s, so that the cue is never followed by a verdict of an early end.
    static constexpr double longEnoughS = 15.2;

    LiveBreath(Exercise exercise, double intervalS, BtpsFactors factors);

    void add(std::span<const double> flows);

    Exercise exercise() const { return m_exercise; }
    const Trace& trace() const { return m_trace; }
    Cue cue() const { return m_cue; }
    /// The sample at which the blow, the slow breath out or the hard breathing began.
    std::optional<std::size_t> start() const { return m_start; }
    /// Both stand still once the breath out has ended. Of hard breathing, they count all its breaths.
    double blownL() const { return m_blownL; }
    double blownS() const { return m_blownS; }
    /// Of a syringe: those at which it has yet to be emptied.
    const std::vector<Pace>& missingPaces() const { return m_missingPaces; }
    bool isOver() const { return m_isOver; }

private:
    double nowS() const { return m_trace.timeOf(m_trace.last()); }
    bool isStillFor(double seconds) const { return nowS() - m_movedS >= seconds; }
    bool isBlast() const;
    void followBlow();
    void followBreathOut();
    void followSlowBreath();
    void followHardBreathing();
    void followStrokes();

    Exercise m_exercise;
    BtpsFactors m_factors;
    Trace m_trace;
    Cue m_cue;
    std::optional<std::size_t> m_start;
    double m_blownL = 0;
    double m_blownS = 0;
    double m_drawnL = 0;   ///< Since the end of the breath out.
    double m_drawnAtS = 0; ///< When that last grew.
    double m_movedS = 0;   ///< When the volume last left a band of 50 mL.
    double m_restL = 0;
    std::vector<Pace> m_missingPaces{allPaces.begin(), allPaces.end()};
    bool m_isOver = false;
};

} // namespace pulmo
