#include "core/archive/Schema.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Copy.h"

#include <QRegularExpression>

namespace pulmo {

namespace {

/// Text sorts by its bytes in both engines, whatever the server's locale.
QString forEngine(const Database& database, QString statement)
{
    return database.isServer() ? statement.replace(" TEXT", " TEXT COLLATE \"C\"").replace(" BLOB", " BYTEA")
                               : statement;
}

void backUpBeforeUpgrade(Database& database, int version)
{
    try {
        writeSealedCopy(database, pathBeside(database, QString("v%1").arg(version)));
    } catch (const Error& error) {
        throw Error(
            Text::tr("The archive needs an upgrade, and was left as it is because its backup cannot be written. %1")
                .arg(error.message()));
    }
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

void migrate(Database& database, int version, const std::vector<Migration>& migrations)
{
    Transaction transaction(database);
    // Asked under the lock: another process may have done the work meanwhile.
    for (int reached = schemaVersionOf(database, migrations); reached < version; ++reached) {
        for (const QString& statement : migrations.at(static_cast<std::size_t>(reached))) {
            database.run(forEngine(database, statement));
        }
        if (reached + 1 == firstFormatWithChecksums) {
            addChecksums(database);
        }
        database.insert("pulmodesk_schema", {{"version", reached + 1}});
        // A backup that is upgraded no longer fits its seal, and a seal that does not fit would stop its restore.
        if (!sealOf(database).isEmpty()) {
            database.run("UPDATE archive_state SET seal = NULL");
        }
    }
    transaction.commit();
}

void prepareArchive(Database& database, Opening opening, const std::vector<Migration>& migrations)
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
            backUpBeforeUpgrade(database, found);
        }
        migrate(database, static_cast<int>(migrations.size()), migrations);
    }
    try {
        // A sealed backup that is only checked stays as it was written.
        if (!database.isServer() && database.damage().isEmpty() && sealOf(database).isEmpty()) {
            database.run("PRAGMA journal_mode = WAL");
        }
    } catch (const Error&) {
        // The switch does not wait for other connections. The rollback journal is as safe, and the next
        // opening tries again.
    }
}

} // namespace pulmo
