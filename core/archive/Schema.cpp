#include "core/archive/Schema.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Copy.h"
#include "core/platform/Files.h"

#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>

namespace pulmo {

namespace {

/// Text sorts by its bytes in both engines, whatever the server's locale.
QString forEngine(const Database& database, QString statement)
{
    return database.isServer() ? statement.replace(" TEXT", " TEXT COLLATE \"C\"").replace(" BLOB", " BYTEA")
                               : statement;
}

const QString unfinishedSuffix = ".unfinished";

/// Under another name until it is whole, so that a kill leaves nothing that passes for a backup.
void backUpBeforeUpgrade(Database& database, const QString& backup, const Progress& progress)
{
    try {
        writeSealedCopy(database, backup + unfinishedSuffix, progress);
        moveFile(backup + unfinishedSuffix, backup, IfPresent::Refuse);
    } catch (const Error& error) {
        throw Error(
            Text::tr("The archive needs an upgrade, and was left as it is because its backup cannot be written. %1")
                .arg(error.message()));
    }
}

/// Those that killed upgrades left. They hold patients' data, and nobody would look after them.
void removeUnfinishedBackups(const QFileInfo& backup)
{
    const QString stem = backup.fileName().section('-', 0, -4) + '-'; // Without its day, time and milliseconds.
    for (const QFileInfo& file :
         backup.dir().entryInfoList({"*.backup" + unfinishedSuffix + '*'}, QDir::Files | QDir::Hidden)) {
        if (file.fileName().startsWith(stem)) {
            QFile::remove(file.filePath());
        }
    }
}

void upgradeFrom(int found, Database& database, const std::vector<Migration>& migrations, const Progress& progress)
{
    const int last = static_cast<int>(migrations.size());
    const QString backup = pathBeside(database, QString("v%1").arg(found));
    try {
        backUpBeforeUpgrade(database, backup, partOf(progress, 0, 650));
    } catch (const Error&) {
        // Another program may have finished first, and tidied this one's copy away.
        if (schemaVersionOf(database, migrations) < last) {
            throw;
        }
    }
    migrate(database, last, migrations, partOf(progress, 650, 1000));
    removeUnfinishedBackups(QFileInfo(backup));
}

} // namespace

int schemaVersionOf(Database& database, const std::vector<Migration>& migrations)
{
    const QStringList tables = database.tables();
    if (tables.isEmpty()) {
        return 0;
    }
    if (!tables.contains("pulmodesk_schema")) {
        throw Error(Text::tr("%1 is not a PulmoDesk archive. It was left untouched.").arg(database.path()));
    }
    const int version = database.scalar("SELECT MAX(version) FROM pulmodesk_schema").toInt();
    if (version < 0 || version > std::ssize(migrations)) {
        throw Error(Text::tr("The archive %1 was written by a newer PulmoDesk (format %2; this one reads up to %3). "
                             "It was left untouched. Update the program to open it.")
                        .arg(database.path(), QString::number(version), QString::number(migrations.size())));
    }
    return version;
}

QStringList tablesOfVersion(int version)
{
    static const QRegularExpression creation("^CREATE TABLE (\\w+)");
    QStringList tables;
    for (int i = 0; i < version; ++i) {
        for (const QString& statement : schemaMigrations().at(static_cast<std::size_t>(i)).filter(creation)) {
            tables << creation.match(statement).captured(1);
        }
    }
    return tables;
}

void migrate(Database& database, int version, const std::vector<Migration>& migrations, const Progress& progress)
{
    Transaction transaction(database);
    // Asked under the lock: another process may have done the work meanwhile.
    for (int reached = schemaVersionOf(database, migrations); reached < version; ++reached) {
        for (const QString& statement : migrations.at(static_cast<std::size_t>(reached))) {
            database.run(forEngine(database, statement));
        }
        if (reached + 1 == firstFormatWithChecksums) {
            addChecksums(database, progress);
        }
        database.insert("pulmodesk_schema", {{"version", reached + 1}});
        // A backup that is upgraded no longer fits its seal, and a seal that does not fit would stop its restore.
        if (!sealOf(database).isEmpty()) {
            database.run("UPDATE archive_state SET seal = NULL");
        }
    }
    transaction.commit();
}

void prepareArchive(Database& database, Opening opening, const std::vector<Migration>& migrations,
                    const Progress& progress)
{
    const int found = schemaVersionOf(database, migrations);
    if (found == 0 && opening != Opening::CreateIfMissing) {
        throw Error(Text::tr("There is no archive at %1: it is empty.").arg(database.path()));
    }
    if (!database.isServer()) {
        database.run("PRAGMA foreign_keys = ON");
        database.run("PRAGMA synchronous = FULL");
        database.run("PRAGMA secure_delete = ON");
    }
    if (opening != Opening::Again) {
        database.lookForDamage();
        const QStringList present = database.tables();
        for (const QString& table : tablesOfVersion(std::min(found, static_cast<int>(schemaMigrations().size())))) {
            if (!present.contains(table)) {
                database.noteDamage(Text::tr("it has lost the table %1").arg(table));
            }
        }
    }
    if (found < std::ssize(migrations)) {
        database.requireSound();
        if (found > 0) {
            upgradeFrom(found, database, migrations, progress);
        } else {
            migrate(database, static_cast<int>(migrations.size()), migrations);
        }
    }
    try {
        // A sealed backup that is only checked stays as it was written.
        if (!database.isServer() && database.damage().isEmpty() && sealOf(database).isEmpty()) {
            database.useLog();
        }
    } catch (const Error&) {
        // The switch does not wait for other connections. The rollback journal is as safe, and the next
        // opening tries again.
    }
}

bool needsUpgrade(const QString& address)
{
    try {
        Database database(address, Opening::Existing);
        const int found = schemaVersionOf(database);
        return found > 0 && found < std::ssize(schemaMigrations());
    } catch (const Error&) {
        return false;
    }
}

void upgradeArchive(const QString& address, const Progress& progress)
{
    bool isStopped = false;
    try {
        Database database(address, Opening::Existing);
        prepareArchive(database, Opening::Existing, schemaMigrations(), [&](int done, int total) {
            isStopped = !progress(done, total);
            return !isStopped;
        });
    } catch (const Error&) {
        if (isStopped) {
            throw Error(Text::tr(
                "The upgrade was stopped, and the archive is unchanged. It cannot be opened until it is upgraded."));
        }
        throw;
    }
}

} // namespace pulmo
