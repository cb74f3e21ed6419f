#pragma once

#include "core/archive/Database.h"
#include "core/records/Patient.h"

#include <QDateTime>

namespace pulmo {

enum class CopyKind { Backup, BeforeRestore, BeforeUpgrade, Damaged, MovedFrom };

constexpr auto keysOf(CopyKind /*tag*/)
{
    return std::to_array<Key<CopyKind>>({{CopyKind::Backup, "backup"},
                                         {CopyKind::BeforeRestore, "before-restore"},
                                         {CopyKind::BeforeUpgrade, "before-upgrade"},
                                         {CopyKind::Damaged, "damaged"},
                                         {CopyKind::MovedFrom, "moved-from"}});
}

/// A file that holds the whole archive as it once was.
struct ArchiveCopy {
    QString place;
    CopyKind kind = CopyKind::Backup;
    QDateTime writtenAt;
};

/// Where the program has left copies of the archive, so that an erasure can name them.
class CopyStore {
public:
    explicit CopyStore(Database& database) : m_database(database) {}

    std::vector<ArchiveCopy> all();
    void add(const ArchiveCopy& copy);
    void remove(const QString& place);

private:
    Database& m_database;
};

/// Whether an archive of any format has one of the records, under its UUID or an identifier, or one of the tests.
bool holdsAnyOf(Database& database, const std::vector<Patient>& records, const QStringList& testIds);

/// Of all that was ever queued under the patient's name, also for a test that is now another's.
QStringList outgoingIdsOf(Database& database, const QString& patientId);

} // namespace pulmo
