#pragma once

#include "core/archive/Database.h"

namespace pulmo {

/// The statements that take an archive from one version to the next.
using Migration = QStringList;

/// Entry N makes version N + 1. A released entry is never edited; a change is a new entry.
const std::vector<Migration>& schemaMigrations();

/// Sets the connection up and brings the archive to the last version, in one transaction and after a backup.
/// A newer archive, or another program's database, is refused before anything is written.
void prepareArchive(Database& database, const std::vector<Migration>& migrations = schemaMigrations());

} // namespace pulmo
