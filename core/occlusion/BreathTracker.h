#pragma once

#include "core/occlusion/MouthSignals.h"

namespace pulmo {

/// Follows quiet breathing sample by sample, from the past alone.
class BreathTracker {
public:
    explicit BreathTracker(double intervalS) : m_intervalS(intervalS) {}

    /// Returns whether this sample settles that a new phase has begun.
    bool next(const MouthSample& sample);
    /// A flow that always counts as a phase, however deep the breaths before it were.
    void noticeFlowsOf(double flow) { m_noticedFlow = flow; }

    /// Missing at first, and after a gap.
    std::optional<BreathPhase> phase() const { return m_phase; }
    /// Whether the start of this phase was seen, and no closure has fallen into it since.
    bool isUndisturbed() const { return m_undisturbed && m_blindS <= 0; }
    /// Since the flow left zero.
    double phaseAgeS() const { return m_nowS - m_phaseStartS; }
    /// Smoothed without lag, and positive in the direction of the phase.
    double flow() const { return direction() * m_level; }
    /// What it will be in a moment, if it goes on as it does.
    double flowIn(double seconds) const { return direction() * (m_level + m_slope * seconds); }
    bool isAtPeak() const;

private:
    double direction() const { return m_phase == BreathPhase::Inspiration ? -1 : 1; }
    void smooth(double flow);
    bool followPhase();

    double m_intervalS;
    double m_nowS = 0;
    double m_level = 0;
    double m_slope = 0;
    double m_blindS = 0;   ///< Left until the flow is the subject's own again.
    double m_commandS = 0; ///< When the valve was last told to be shut.
    double m_lostS = 0;
    bool m_mustRestart = true;

    std::optional<BreathPhase> m_phase;
    bool m_undisturbed = false;
    double m_phaseStartS = 0;
    std::optional<double> m_zeroS;
    double m_contraryS = 0;
    double m_peak = 0;
    double m_usualPeak = 0;
    double m_volume = 0;       ///< Moved in this phase.
    double m_volumeBefore = 0; ///< In the phase before it, or 0 if that was not seen.
    double m_noticedFlow = HUGE_VAL;
};

} // namespace pulmo
