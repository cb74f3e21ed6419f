#include "core/occlusion/Experiment.h"

#include <algorithm>

namespace pulmo {
namespace {

/// A valve that is slower to open than to shut gets a shorter command, so that the airway is shut for the time that
/// was set. No command is ever lengthened.
ClosureTrain trainFor(const OcclusionSettings& settings, const StationTiming& timing)
{
    // The analysis would take a shorter command for a pulse that only triggers the shutter.
    constexpr double shortestCommandS = 0.035;
    const double intervalS = settings.intervalS();
    ClosureTrain train = settings.train();
    const double mostS = std::max(train.closed * intervalS - shortestCommandS, 0.0);
    const auto excess =
        static_cast<int>(std::clamp(timing.openingLagS - timing.closingLagS, 0.0, mostS) / intervalS + 1e-6);
    train.closed -= excess;
    train.open =
        std::min(train.open + excess, static_cast<int>(1000 * OcclusionSettings::gapsMs.high) / settings.intervalUs);
    return train;
}

} // namespace

Experiment::Experiment(const OcclusionSettings& settings, const StationTiming& timing, const OcclusionOptions& options)
    : m_settings(settings.limited()), m_closingLagS(timing.closingLagS),
      m_train(trainFor(m_settings, timing)), m_mouth{m_settings.intervalS()},
      m_skewRemover(timing.removedSkewS(), m_settings.intervalS()), m_monitor(options),
      m_busyUntil(samplesIn(0.1)) // Every analysis needs some flow before the closure.
{
    // Untouched pages cost nothing, and a vector that grew would be copied in the middle of a run.
    const auto most = static_cast<std::size_t>(samplesIn(longestS));
    m_mouth.pressure.reserve(most);
    m_mouth.flow.reserve(most);
    m_mouth.valve.reserve(most);
}

std::optional<ClosureRequest> Experiment::next(const MouthSample& sample, const BreathTracker& tracker, bool isNewPhase)
{
    watchValve(sample);
    m_wasLost = sample.isLost();
    ++m_now;
    m_skewRemover.add(sample, m_mouth);
    m_monitor.follow(m_mouth);
    if (isNewPhase) {
        m_missedBreaths += m_isDue ? 1 : 0;
        const bool beganInRun = tracker.phaseAgeS() <= static_cast<double>(now()) * m_mouth.intervalS;
        m_breath += tracker.phase() == BreathPhase::Inspiration && beganInRun ? 1 : 0;
        m_isDue = isArmed() && tracker.phase() == m_settings.phase && m_breath >= m_settings.firstBreath;
        m_askedInPhase = false;
    }
    if (!m_isDue || m_askedInPhase || !isArmed() || sample.isLost() || !tracker.isUndisturbed()) {
        return std::nullopt;
    }
    const std::optional<std::int64_t> moment = momentToClose(tracker);
    m_askedInPhase = moment.has_value();
    return moment ? request(*moment, false) : std::nullopt;
}

void Experiment::watchValve(const MouthSample& sample)
{
    const bool isExpected = m_pending && now() >= m_pending->first;
    if (sample.closed && (isExpected || now() >= m_busyUntil)) {
        // After a gap, the first closed sample that is seen need not be the first that there was.
        if (isExpected && !m_wasLost) {
            m_pendingFiring.delayS = static_cast<double>(now() - m_pending->first) * m_mouth.intervalS;
            m_firings.push_back(m_pendingFiring);
        }
        m_trainsCounted += isExpected && m_pendingFiring.manual && m_settings.trigger != TriggerMode::Manual ? 0 : 1;
        m_isDue = false;
        m_pending.reset();
        m_busyUntil = now() + m_train.length() + samplesIn(restS) + 1;
    } else if (m_pending && now() > m_pending->latest + m_train.length()) {
        m_pending.reset();
    }
}

std::optional<std::int64_t> Experiment::momentToClose(const BreathTracker& tracker) const
{
    switch (m_settings.trigger) {
    case TriggerMode::PeakFlow:
        return tracker.isAtPeak() ? std::optional(now()) : std::nullopt;
    case TriggerMode::Flow:
        return tracker.flowIn(m_closingLagS) >= m_settings.triggerFlow ? std::optional(now()) : std::nullopt;
    case TriggerMode::Time: {
        // Asked for a little ahead, so that the link's delay does not count.
        const double leftS = m_settings.triggerDelayMs / 1000.0 - m_closingLagS - tracker.phaseAgeS();
        const bool isTime = leftS <= 0.04 && leftS > -0.1 && tracker.flow() >= 0.06;
        return isTime ? std::optional(now() - 1 + samplesIn(leftS)) : std::nullopt;
    }
    case TriggerMode::Manual:
        break;
    }
    return std::nullopt;
}

std::optional<ClosureRequest> Experiment::closeNow()
{
    return isFinished() ? std::nullopt : request(now(), true);
}

std::optional<ClosureRequest> Experiment::request(std::int64_t first, bool manual)
{
    if (m_pending || first < m_busyUntil) {
        return std::nullopt;
    }
    constexpr double patienceS = 0.12;
    m_hasAsked = true;
    m_pendingFiring = {m_breath, 0, manual};
    return m_pending = {first, first + samplesIn(patienceS), m_train};
}

bool Experiment::isArmed() const
{
    return m_settings.trigger != TriggerMode::Manual && m_trainsCounted < m_settings.breaths && !hasEnough();
}

bool Experiment::isFinished() const
{
    const bool isDone = m_settings.trigger != TriggerMode::Manual && !isArmed() && now() >= m_busyUntil;
    return isDone || now() >= samplesIn(longestS);
}

} // namespace pulmo
