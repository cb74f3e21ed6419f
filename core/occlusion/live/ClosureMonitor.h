#pragma once

#include "core/occlusion/RintResult.h"

#include <deque>

namespace pulmo {

/// What a run has given so far.
struct RunTally {
    int closures = 0;
    int accepted = 0;
    Quantity quantity = Quantity::RintA; ///< The headline; or Rint A, where that needs the fit.
    Statistics statistics;               ///< Of that, over the accepted closures.
};

/// A closure with the samples about it, which its spans count in.
struct ClosureExcerpt {
    Occlusion analysis;
    MouthSignals mouth;
};

/// Judges the closures of a growing recording by the rules of the full analysis, each as soon as its samples are there.
/// It fits no model.
class ClosureMonitor {
public:
    explicit ClosureMonitor(const OcclusionOptions& options = {}) : m_options(options) {}

    /// `mouth` has a valve channel, and continues what was given before.
    void follow(const MouthSignals& mouth);

    /// Some rules compare the closures, so a later one can change a verdict.
    const std::vector<Occlusion>& occlusions() const { return m_judged; }
    int accepted() const { return m_accepted; }
    RunTally tally() const;
    std::optional<ClosureExcerpt> latest(const MouthSignals& mouth) const;

private:
    std::size_t openSince() const { return m_measured.empty() ? 0 : m_measured.back().timing.flow.end; }
    bool isComplete(const MouthSignals& mouth, SampleSpan closure) const;
    void judge(const MouthSignals& mouth);

    OcclusionOptions m_options;
    std::size_t m_seen = 0;
    std::optional<std::size_t> m_closedSince;
    std::deque<SampleSpan> m_waiting;
    std::size_t m_nextTry = 0;
    std::vector<Occlusion> m_measured;
    std::vector<Occlusion> m_judged;
    int m_accepted = 0;
};

} // namespace pulmo
