#pragma once

#include "core/clinic/Secrets.h"

#include <optional>

namespace pulmo::ui {

/// This computer's backups of one archive. It is kept with the user's own settings, since the folder is this
/// computer's.
struct BackupSchedule {
    QString folder; ///< Empty for none.
    int everyHours = 24;
    int keep = 14;
    std::optional<BackupKey> key;

    static BackupSchedule of(const QString& archivePath);
    void save(const QString& archivePath) const;
};

/// The settings may hold a server's password and a backup key.
void keepSettingsPrivate();

} // namespace pulmo::ui
