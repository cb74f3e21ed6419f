#include "core/occlusion/BreathTracker.h"

#include <algorithm>
#include <utility>

namespace pulmo {

bool BreathTracker::next(const MouthSample& sample)
{
    m_nowS += m_intervalS;
    if (sample.isLost()) {
        // A whole phase can hide in a long gap.
        m_lostS += m_intervalS;
        if (m_lostS > 0.1) {
            m_phase.reset();
            m_zeroS.reset();
            m_undisturbed = false;
            m_mustRestart = true;
        }
        return false;
    }
    m_lostS = 0;
    m_volume += std::max(direction() * sample.flow, 0.0) * m_intervalS;
    constexpr double ringingS = 0.1;
    if (sample.closed) {
        m_commandS = m_nowS;
        m_blindS = ringingS;
        m_undisturbed = false;
        m_mustRestart = true;
        m_zeroS = m_nowS;
    }
    if (m_blindS > 0) {
        // A slow shutter still holds the flow after its command has ended, and the ringing starts when it lets go.
        if (m_nowS - m_commandS < 0.1 && std::abs(sample.flow) < 0.3 * std::abs(m_level)) {
            m_blindS = std::max(m_blindS, ringingS - 0.015);
        }
        m_blindS -= m_intervalS;
        return false;
    }
    smooth(sample.flow);
    return followPhase();
}

/// A critically damped filter of level and slope, which follows a ramp without lag.
void BreathTracker::smooth(double flow)
{
    if (std::exchange(m_mustRestart, false)) {
        m_level = flow;
        m_slope = 0;
        m_zeroS = std::abs(flow) < 0.02 ? m_nowS : m_zeroS;
        return;
    }
    constexpr double memoryS = 0.035;
    const double kept = std::exp(-m_intervalS / memoryS);
    const double before = m_level;
    const double surprise = flow - (m_level + m_slope * m_intervalS);
    m_level = flow - kept * kept * surprise;
    m_slope += (1 - kept) * (1 - kept) * surprise / m_intervalS;
    if ((before < 0) != (m_level < 0)) {
        m_zeroS = m_nowS;
    }
}

bool BreathTracker::followPhase()
{
    if (isUndisturbed()) {
        m_peak = std::max(m_peak, flow());
    }
    // Noise, heartbeat and a hesitation stay below the threshold, or are too brief. It sinks again after a sigh.
    const double fading = std::exp(-std::max(0.0, phaseAgeS() - 3));
    const double threshold = std::max(0.045, std::min(0.15 * m_usualPeak * fading, 0.6 * m_noticedFlow));
    const BreathPhase seen = m_level < 0 ? BreathPhase::Inspiration : BreathPhase::Expiration;
    m_contraryS = m_phase != seen && std::abs(m_level) > threshold ? m_contraryS + m_intervalS : 0;
    if (m_contraryS < 0.04) {
        return false;
    }
    if (m_peak > 0) {
        m_usualPeak = m_usualPeak > 0 ? 0.7 * m_usualPeak + 0.3 * m_peak : m_peak;
    }
    m_volumeBefore = m_phase ? m_volume : 0;
    m_volume = std::abs(m_level) * (m_nowS - m_zeroS.value_or(m_nowS)) / 2;
    m_phase = seen;
    m_undisturbed = m_zeroS.has_value();
    m_phaseStartS = m_zeroS.value_or(m_nowS);
    m_peak = 0;
    m_contraryS = 0;
    return m_undisturbed;
}

bool BreathTracker::isAtPeak() const
{
    // A dip on the way up is not the peak, so a breath that is shallower than usual must first fall off clearly.
    const bool isUsual = m_usualPeak > 0 && m_peak >= 0.85 * m_usualPeak;
    const bool hasTurned = direction() * m_slope <= 0 && (isUsual || flow() <= 0.95 * m_peak);
    // Nor is a shoulder, which comes while most of the breath is still to come. Narrow airways have their peak as
    // early, but their flow goes on falling.
    const bool isShoulder = m_volume < 0.3 * m_volumeBefore && flow() > 0.87 * m_peak;
    return hasTurned && !isShoulder && phaseAgeS() > 0.2 && flow() >= 0.8 * m_peak && m_peak >= 0.4 * m_usualPeak;
}

} // namespace pulmo
