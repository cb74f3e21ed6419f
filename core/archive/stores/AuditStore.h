#pragma once

#include "core/archive/Database.h"
#include "core/records/AuditEntry.h"

namespace pulmo {

struct ArchiveState {
    qint64 auditNumber = 0;
    QString auditHash;  ///< Of the last entry, and so of all.
    QString lastChange; ///< Differs once anything that a screen shows has changed.
    QDateTime lastBackup;
    QString movedTo;

    void requireNotMoved() const;
};

/// Each entry's hash covers the hash before it, and the archive's state holds the last.
class AuditStore {
public:
    explicit AuditStore(Database& database) : m_database(database) {}

    ArchiveState state();
    /// Within the transaction that it records. Throws Error in an archive that has moved, which stops every change.
    void append(const AuditEntry& entry);
    /// Newest first. A patient's entries include those of the records that were merged into theirs.
    std::vector<AuditEntry> search(const AuditFilter& filter);
    QStringList actors();
    /// The number of the last entry that changed anything of the patient's.
    qint64 lastChangeOf(const QString& patientId);
    QStringList problems();
    void markMoved(const QString& to);

private:
    Database& m_database;
};

} // namespace pulmo
