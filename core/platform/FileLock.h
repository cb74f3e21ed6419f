#pragma once

#include <QDeadlineTimer>
#include <QString>

namespace pulmo {

/// An exclusive lock on a whole file, against other threads and programs that ask for the same.
class FileLock {
public:
    enum class State { Held, NoFile, Failed };

    /// Waits for its turn until `patience` expires.
    FileLock(const QString& path, QDeadlineTimer patience);
    ~FileLock();
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;

    State state() const { return m_state; }
    /// The system's words for why it failed.
    const QString& cause() const { return m_cause; }

private:
    int m_descriptor;
    State m_state = State::Failed;
    QString m_cause;
};

} // namespace pulmo
