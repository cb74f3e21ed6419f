#pragma once

#include "core/clinic/Clinic.h"
#include "core/clinic/Secrets.h"

#include <QFileInfo>

namespace pulmo {

struct BackupResult {
    QString path;
    ArchiveCheck check; ///< Of the copy. Its problems are the archive's own, copied faithfully.
};

struct BackupContent {
    QDateTime lastEntryAt; ///< Of its audit trail. A file's own date changes when it is copied.
    int tests = 0;
    std::optional<int> testsLost; ///< That the archive has, and it has not.
};

struct RestoreResult {
    QString keptAs; ///< Where what was there is now. Empty if there was nothing.
    ArchiveCheck check;
};

/// A backup is a SQLite archive, whichever engine it came from, and perhaps encrypted.
class Backups {
public:
    explicit Backups(Clinic& clinic) : m_clinic(clinic) {}

    /// While the archive is in use. `out` is a new file, or a folder for one with the time in its name.
    BackupResult write(const QString& out, const std::optional<BackupKey>& key, const Progress& progress = {});
    /// Verifies a backup and says what it holds, without restoring it.
    BackupContent inspect(const QString& file, const QString& passphrase, const Progress& progress = {});
    bool wasRestored();
    /// Not valid if there never was one.
    QDateTime last();
    RestoreResult restore(const QString& file, const QString& passphrase, const Progress& progress = {});
    /// Into an empty PostgreSQL database. The file then refuses changes, so that no test goes to the wrong place.
    ArchiveCheck moveTo(const QString& url, const Progress& progress = {});

    /// Of this archive's backups in the folder, removes all but the newest. Returns how many went.
    int prune(const QString& folder, int keep);
    /// When the newest of them was written.
    QDateTime newestIn(const QString& folder);

private:
    QString namePrefix();
    QFileInfoList backupsIn(const QString& folder);

    Clinic& m_clinic;
};

/// As the system account, so that it works when the archive is gone or cannot be opened.
RestoreResult restoreArchive(const QString& address, const QString& file, const QString& passphrase,
                             const Progress& progress = {});

} // namespace pulmo
