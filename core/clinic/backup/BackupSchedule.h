#pragma once

#include "core/clinic/access/Secrets.h"

#include <QStringList>

#include <optional>

namespace pulmo {

/// This computer's backups of one archive. It is kept with the user's own settings, since the folder is this
/// computer's. The key is in a file of its own in the data folder.
struct BackupSchedule {
    QString folder; ///< Empty for none.
    int everyHours = 24;
    int keep = 14;
    std::optional<BackupKey> key; ///< Empty inside if its file is lost, so that no backup goes out unencrypted.

    static BackupSchedule of(const QString& archivePath);
    /// Throws Error.
    void save(const QString& archivePath) const;
};

/// Those of this user's schedules, and the one that they last chose by hand.
QStringList knownBackupFolders();

/// Earlier versions kept the keys among the settings. Throws Error, and then leaves them there.
void moveBackupKeysOutOfSettings();

} // namespace pulmo
