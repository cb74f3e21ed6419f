#pragma once

#include "core/archive/Database.h"
#include "core/records/Progress.h"

namespace pulmo {

/// The statements that take an archive from one version to the next.
using Migration = QStringList;

/// Entry N makes version N + 1. A released entry is never edited; a change is a new entry.
const std::vector<Migration>& schemaMigrations();

/// 0 for an empty database. Throws Error for a newer archive, or another program's database.
int schemaVersionOf(Database& database, const std::vector<Migration>& migrations = schemaMigrations());

/// The tables of that version, each after those that it points to.
QStringList tablesOfVersion(int version);

/// In one transaction, with no backup.
void migrate(Database& database, int version, const std::vector<Migration>& migrations = schemaMigrations(),
             const Progress& progress = {});

/// Sets the connection up and brings the archive to the last version, after a backup. What is refused or damaged is not
/// written to.
void prepareArchive(Database& database, Opening opening = Opening::CreateIfMissing,
                    const std::vector<Migration>& migrations = schemaMigrations(), const Progress& progress = {});

/// False, too, for an archive that cannot be reached or read: opening it gives the cause.
bool needsUpgrade(const QString& address);
/// What opening an older archive does anyway, for a caller that shows how far it is. A stop leaves the older format.
void upgradeArchive(const QString& address, const Progress& progress);

} // namespace pulmo
