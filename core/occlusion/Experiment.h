#pragma once

#include "core/occlusion/BreathTracker.h"
#include "core/occlusion/Calibration.h"
#include "core/occlusion/OcclusionSettings.h"
#include "core/occlusion/live/ClosureMonitor.h"
#include "core/occlusion/live/SkewRemover.h"

namespace pulmo {

/// A wish for a train of closures. Samples count from the start of the experiment.
struct ClosureRequest {
    std::int64_t first = 0;
    std::int64_t latest = 0; ///< Later than this, the moment has passed and the valve must stay open.
    ClosureTrain train;
};

/// A train that was asked for and came.
struct Firing {
    int breath = 0;
    double delayS = 0; ///< From the moment that the trigger chose to the first sample with the valve commanded.
    bool manual = false;

    bool operator==(const Firing&) const = default;
};

/// One run: records the samples, and says when to close. It goes by what the valve channel shows, so a request
/// that is lost or comes late is made again in the next breath.
class Experiment {
public:
    static constexpr double longestS = 900;
    /// The least time between the end of one train and the start of the next.
    static constexpr double restS = 0.5;

    /// It allows for the station's `timing`, and judges its closures by `options`.
    explicit Experiment(const OcclusionSettings& settings, const StationTiming& timing = {},
                        const OcclusionOptions& options = {});

    /// `tracker` has seen this sample, and `isNewPhase` is what it said.
    std::optional<ClosureRequest> next(const MouthSample& sample, const BreathTracker& tracker, bool isNewPhase);
    /// Missing while another train is under way or has just ended.
    std::optional<ClosureRequest> closeNow();

    const OcclusionSettings& settings() const { return m_settings; }
    /// While a skew is taken out, it ends a few milliseconds before `now`.
    MouthSignals& recorded() { return m_mouth; }
    /// The number of the next sample.
    std::int64_t now() const { return m_now; }
    const ClosureMonitor& monitor() const { return m_monitor; }
    std::optional<ClosureExcerpt> latestClosure() const { return m_monitor.latest(m_mouth); }
    const std::vector<Firing>& firings() const { return m_firings; }
    int breath() const { return m_breath; }
    /// One by hand in the midst of a series is an extra, and does not count.
    int trainsCounted() const { return m_trainsCounted; }
    /// Breaths that were due for a closure and went by without one.
    int missedBreaths() const { return m_missedBreaths; }
    bool hasAsked() const { return m_hasAsked; }
    bool hasEnough() const
    {
        return m_settings.enoughAccepted > 0 && m_monitor.accepted() >= m_settings.enoughAccepted;
    }
    bool isArmed() const;
    bool isFinished() const;

private:
    std::int64_t samplesIn(double seconds) const { return std::llround(seconds / m_mouth.intervalS); }
    void watchValve(const MouthSample& sample);
    std::optional<std::int64_t> momentToClose(const BreathTracker& tracker) const;
    std::optional<ClosureRequest> request(std::int64_t first, bool manual);

    OcclusionSettings m_settings;
    double m_closingLagS;
    ClosureTrain m_train;
    MouthSignals m_mouth;
    SkewRemover m_skewRemover;
    ClosureMonitor m_monitor;
    std::int64_t m_now = 0;
    bool m_wasLost = false;
    std::vector<Firing> m_firings;
    int m_breath = 0;
    int m_trainsCounted = 0;
    int m_missedBreaths = 0;
    bool m_isDue = false; ///< This phase is one in which to close, and has had no closure yet.
    bool m_askedInPhase = false;
    bool m_hasAsked = false;
    std::optional<ClosureRequest> m_pending;
    Firing m_pendingFiring;
    std::int64_t m_busyUntil;
};

} // namespace pulmo
