#include "core/archive/WalLock.h"

#include "core/records/Error.h"

#include <QDeadlineTimer>
#include <QFile>
#include <QThread>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

namespace pulmo {

// The lock is on the log itself. SQLite holds none there, so closing this descriptor drops none of its own.
WalLock::WalLock(const QString& archivePath)
    : m_log(open(QFile::encodeName(archivePath + "-wal").constData(), O_RDONLY | O_CLOEXEC))
{
    if (m_log < 0 && errno == ENOENT) {
        return;
    }
    const QDeadlineTimer patience(15'000);
    while (m_log >= 0) {
        if (flock(m_log, LOCK_EX | LOCK_NB) == 0) {
            return;
        }
        if ((errno != EWOULDBLOCK && errno != EINTR) || patience.hasExpired()) {
            break;
        }
        QThread::usleep(200);
    }
    const QString cause = qt_error_string();
    if (m_log >= 0) {
        close(m_log);
    }
    throw Error(
        Text::tr("The archive %1 could not be locked for writing: %2. Nothing was stored.").arg(archivePath, cause));
}

WalLock::~WalLock()
{
    if (m_log >= 0) {
        // A child process may share the descriptor, so closing alone might not free the lock.
        flock(m_log, LOCK_UN);
        close(m_log);
    }
}

} // namespace pulmo
