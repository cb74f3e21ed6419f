#pragma once

#include "core/platform/FileLock.h"

namespace pulmo {

/// Keeps commits and checkpoints of one SQLite file apart, across threads and programs. Before 3.51.3, SQLite can lose
/// a commit that restarts the log while another connection checkpoints it. A checkpoint follows a commit after SQLite's
/// own write lock is gone, so a writer holds this one from its first write until its COMMIT has returned.
class WalLock {
public:
    /// Waits for its turn. Throws Error after 15 s. An archive with no log needs no lock, and gets none.
    explicit WalLock(const QString& archivePath);

private:
    WalLock(const QString& archivePath, QDeadlineTimer patience);

    FileLock m_log;
};

} // namespace pulmo
