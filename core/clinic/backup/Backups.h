#pragma once

#include "core/clinic/Clinic.h"
#include "core/clinic/access/Secrets.h"
#include "core/clinic/backup/Restoring.h"

#include <QFileInfo>

namespace pulmo {

struct BackupResult {
    QString path;
    ArchiveCheck check;        ///< Of the copy. Its problems are the archive's own, copied faithfully.
    QStringList datedInFuture; ///< The archive's other backups in that folder whose names are later than now.
};

/// How the names of an archive's backups start, so that two archives that share a folder do not prune each other's.
QString backupNamePrefix(const QString& archivePath);

/// A backup is a SQLite archive, whichever engine it came from, and perhaps encrypted.
class Backups {
public:
    explicit Backups(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// While the archive is in use. `out` is a new file, or a folder for one with the time in its name.
    BackupResult write(const QString& out, const std::optional<BackupKey>& key, const Progress& progress = {});
    /// Verifies a backup and says what restoring it would do.
    RestoreResult preview(const QString& file, const QString& passphrase, const Progress& progress = {});
    bool wasRestored();
    /// Not valid if there never was one.
    QDateTime last();
    RestoreResult restore(const QString& file, const QString& passphrase, const Progress& progress = {});
    /// Into an empty PostgreSQL database. The file then refuses changes, so that no test goes to the wrong place.
    ArchiveCheck moveTo(const QString& url, const Progress& progress = {});

    /// Of this archive's backups beside `newBackup`, removes the oldest until `keep` are left. The new one always
    /// stays, and those that are dated in the future stay and do not count. Returns how many went.
    int prune(const QString& newBackup, int keep);
    /// When the newest that is not dated in the future was written.
    QDateTime newestIn(const QString& folder);

private:
    /// Paths, newest first.
    struct InFolder {
        QStringList past;
        QStringList future;
    };

    QString nameForNow();
    InFolder backupsIn(const QString& folder);
    void updateCopies(const Grant& grant, const std::function<void(CopyStore)>& update);

    Clinic& m_clinic;
    AccessControl& m_access;
};

/// As the system account, so that it works when the archive is gone or cannot be opened.
RestoreResult restoreArchive(const QString& address, const QString& file, const QString& passphrase,
                             const Progress& progress = {});

} // namespace pulmo
