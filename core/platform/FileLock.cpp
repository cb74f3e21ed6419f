#include "core/platform/FileLock.h"

#include <QFile>
#include <QThread>

#include <cerrno>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace pulmo {

FileLock::FileLock(const QString& path, QDeadlineTimer patience)
    : m_descriptor(open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC))
{
    if (m_descriptor < 0 && errno == ENOENT) {
        m_state = State::NoFile;
        return;
    }
    while (m_descriptor >= 0) {
        if (flock(m_descriptor, LOCK_EX | LOCK_NB) == 0) {
            m_state = State::Held;
            return;
        }
        if ((errno != EWOULDBLOCK && errno != EINTR) || patience.hasExpired()) {
            break;
        }
        QThread::usleep(200);
    }
    m_cause = qt_error_string();
}

FileLock::~FileLock()
{
    if (m_descriptor >= 0) {
        // A child process may share the descriptor, so closing alone might not free the lock.
        flock(m_descriptor, LOCK_UN);
        close(m_descriptor);
    }
}

} // namespace pulmo
