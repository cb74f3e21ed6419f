#include "core/clinic/lab/RunSaver.h"

namespace pulmo {

RunSaver::RunSaver(const SessionToken& sessionToken, RunPlace place)
    : m_place(std::move(place)), m_thread([this, sessionToken] { work(sessionToken); })
{
}

void RunSaver::add(Test part)
{
    const std::lock_guard lock(m_mutex);
    if (!m_isFinished && part.trials.at(0).mouth().size() > 0) {
        m_parts.push_back(std::move(part));
        m_hasNews = true;
        m_woken.notify_one();
    }
}

void RunSaver::finish()
{
    {
        const std::lock_guard lock(m_mutex);
        m_isFinished = true;
        m_woken.notify_one();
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
    for (bool isLast = false; !isLast;) {
        {
            std::unique_lock lock(m_mutex);
            m_woken.wait_for(lock, signOfLife, [this] { return m_hasNews || m_isFinished; });
            m_hasNews = false;
            isLast = m_isFinished;
        }
        QString problem;
        try {
            saveWaiting(clinic ? *clinic : clinic.emplace(sessionToken));
        } catch (const std::exception& error) {
            problem = QString::fromUtf8(error.what());
        }
        const std::lock_guard lock(m_mutex);
        m_problem = problem;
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
