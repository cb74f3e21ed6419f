#pragma once

#include "core/clinic/backup/Check.h"
#include "core/clinic/backup/RestoreEffects.h"

namespace pulmo {

struct RestoreRequest {
    QString address; ///< Of the archive.
    QString file;
    QString passphrase;
    QString actor; ///< As the audit trail names them. Empty for the system account.
};

struct RestoreResult {
    QString keptAs; ///< Where what was there is now. Empty if there was nothing.
    ArchiveCheck check;
    RestoreEffects effects;
};

// These check no role, so that they work when the archive is gone or cannot be opened. `Backups` has them for a user.

/// Verifies the backup and says what restoring it would do. Changes nothing.
RestoreResult previewRestore(const RestoreRequest& request, const Progress& progress = {});
RestoreResult restoreBackup(const RestoreRequest& request, const Progress& progress = {});

/// Checks a working copy of a sealed backup of an older format, which opening would upgrade. Nothing for any other
/// address.
std::optional<ArchiveCheck> checkOlderBackup(const QString& address);

/// Throws Error if the backup is not as it was written. Returns whether it had a seal.
bool verifySeal(Database& backup, const Progress& progress);
/// Throws Error if `progress` stops it.
ArchiveCheck wholeCheck(Archive& archive, const Progress& progress);

} // namespace pulmo
