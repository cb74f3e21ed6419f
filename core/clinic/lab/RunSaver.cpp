#include "core/clinic/lab/RunSaver.h"

namespace pulmo {

RunSaver::RunSaver(const SessionToken& sessionToken, RunPlace place)
    : m_place(std::move(place)), m_thread([this, sessionToken] { work(sessionToken); })
{
}

void RunSaver::add(Test part)
{
    const std::lock_guard lock(m_mutex);
    if (m_state == State::Saving && part.trials.at(0).mouth().size() > 0) {
        m_parts.push_back(std::move(part));
        m_hasNews = true;
        m_woken.notify_all();
    }
}

void RunSaver::endParts()
{
    std::unique_lock lock(m_mutex);
    if (m_state == State::Saving) {
        m_state = State::Ending;
        m_hasNews = true;
        m_woken.notify_all();
    }
    m_woken.wait(lock, [this] { return m_state != State::Ending; });
}

void RunSaver::stop()
{
    endParts();
    {
        const std::lock_guard lock(m_mutex);
        m_state = State::Stopped;
        m_hasNews = true;
        m_woken.notify_all();
    }
    if (m_thread.joinable()) {
        m_thread.join();
    }
}

QString RunSaver::problem() const
{
    const std::lock_guard lock(m_mutex);
    return m_problem;
}

void RunSaver::work(const SessionToken& sessionToken)
{
    constexpr std::chrono::milliseconds signOfLife(LabRuns::silenceHereMs / 4);
    std::optional<Clinic> clinic;
    std::unique_lock lock(m_mutex);
    while (m_state != State::Stopped) {
        const bool isLastTry = m_state == State::Ending;
        m_hasNews = false;
        lock.unlock();
        QString problem;
        try {
            saveWaiting(clinic ? *clinic : clinic.emplace(sessionToken));
        } catch (const std::exception& error) {
            problem = QString::fromUtf8(error.what());
        }
        lock.lock();
        m_problem = problem;
        if (isLastTry) {
            m_parts.clear();
            m_state = State::Ended;
            m_woken.notify_all();
        }
        m_woken.wait_for(lock, signOfLife, [this] { return m_hasNews; });
    }
}

void RunSaver::saveWaiting(Clinic& clinic)
{
    std::deque<Test> parts;
    {
        const std::lock_guard lock(m_mutex);
        parts = m_parts;
    }
    if (parts.empty()) {
        LabRuns(clinic).touch(m_place.runId);
        return;
    }
    // As one commit, so that a slow disk catches up.
    std::size_t samples = m_savedSamples;
    Transaction transaction = clinic.access().write();
    for (const Test& part : parts) {
        LabRuns(clinic).save(m_place, part, samples);
        samples += part.trials.front().mouth().size();
    }
    transaction.commit();
    m_savedSamples = samples;
    const std::lock_guard lock(m_mutex);
    m_parts.erase(m_parts.begin(), m_parts.begin() + std::ssize(parts));
}

} // namespace pulmo
