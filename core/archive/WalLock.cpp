#include "core/archive/WalLock.h"

#include "core/records/Error.h"

namespace pulmo {

// The lock is on the log itself. SQLite holds none there, so closing this descriptor drops none of its own.
WalLock::WalLock(const QString& archivePath) : WalLock(archivePath, QDeadlineTimer(15'000)) {}

WalLock::WalLock(const QString& archivePath, QDeadlineTimer patience) : m_log(archivePath + "-wal", patience)
{
    if (m_log.state() == FileLock::State::Failed && patience.hasExpired()) {
        throw Error(
            Text::tr("The archive %1 is locked by another writer. Nothing was stored. Try again.").arg(archivePath));
    }
    if (m_log.state() == FileLock::State::Failed) {
        throw Error(Text::tr("The archive %1 could not be locked for writing: %2. Nothing was stored.")
                        .arg(archivePath, m_log.cause()));
    }
}

} // namespace pulmo
