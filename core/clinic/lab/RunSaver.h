#pragma once

#include "core/clinic/lab/LabRuns.h"

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

namespace pulmo {

/// Saves one run as it goes, on a thread of its own, so that neither the driver nor the window waits for the disk.
/// Until it is stopped, the run is not taken for an interrupted one. What it has saved stays.
class RunSaver {
public:
    RunSaver(const SessionToken& sessionToken, RunPlace place);
    ~RunSaver() { stop(); }
    RunSaver(const RunSaver&) = delete;
    RunSaver& operator=(const RunSaver&) = delete;

    /// From any thread. The one trial of `part` holds the samples that follow those of the last part.
    void add(Test part);
    /// Waits until every part is saved or has failed. No part is written afterwards.
    void endParts();
    /// Ends the parts, and then the signs of life.
    void stop();
    /// Why the last part was not saved. It is tried again. Empty while all is well.
    QString problem() const;

private:
    enum class State { Saving, Ending, Ended, Stopped };

    void work(const SessionToken& sessionToken);
    void saveWaiting(Clinic& clinic);

    RunPlace m_place;
    std::size_t m_savedSamples = 0;
    mutable std::mutex m_mutex;
    std::condition_variable m_woken;
    std::deque<Test> m_parts;
    bool m_hasNews = false;
    State m_state = State::Saving;
    QString m_problem;
    std::thread m_thread;
};

} // namespace pulmo
