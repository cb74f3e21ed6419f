#pragma once

#include "core/archive/Database.h"
#include "core/records/Progress.h"

namespace pulmo {

/// Of every row of every table. It depends neither on the engine nor on the order of the rows.
QString digestOf(Database& database, const Progress& progress = {});

/// The digest that a backup was written with. Empty for an archive that has been used since, or is no backup.
QString sealOf(Database& database);

/// Replaces all that `target` holds by one consistent state of `source`, reads it back, and only then commits.
/// `target` is empty, or of the same version. Returns the digest.
QString copyArchive(Database& source, Database& target, const Progress& progress = {});

/// Lets a copy into SQLite take rows whose parent is gone, so that one such fault does not make a backup useless.
void allowOrphans(Database& database);

/// To a new SQLite file, which is removed if that fails.
void writeSealedCopy(Database& source, const QString& path, const Progress& progress = {});

/// Where the user's archive is, unless they choose another place.
QString dataFolder();

/// A name with the time in it, beside the archive's file, or in the data folder for one on a server.
QString pathBeside(const Database& database, const QString& occasion);

} // namespace pulmo
