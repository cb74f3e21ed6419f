#include "core/archive/Database.h"

#include "core/records/Error.h"
#include "core/records/Patient.h"

#include <QDir>
#include <QSqlError>
#include <QSqlQuery>

namespace pulmo {
namespace {

/// SQLite gives its journal files the permissions of the main one.
void createOwnerOnly(const QString& path)
{
    QFile file(path);
    QDir().mkpath(QFileInfo(path).absolutePath());
    if (!file.open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner) && !file.exists()) {
        throw Error(Text::tr("The archive %1 cannot be created: %2").arg(path, file.errorString()));
    }
}

} // namespace

Database::Database(const QString& path, Opening opening) : m_path(QFileInfo(path).absoluteFilePath())
{
    if (path.contains("://")) {
        throw Error(Text::tr("This version keeps its archive in a file, and cannot connect to a database server."));
    }
    if (!QFileInfo::exists(m_path)) {
        if (opening == Opening::Existing) {
            throw Error(Text::tr("There is no archive at %1.").arg(m_path));
        }
        createOwnerOnly(m_path);
    }
    m_connection = QSqlDatabase::addDatabase("QSQLITE", newId());
    m_connection.setDatabaseName(m_path);
    m_connection.setConnectOptions("QSQLITE_BUSY_TIMEOUT=15000");
    if (!m_connection.open()) {
        const QString cause = m_connection.lastError().databaseText();
        close();
        throw Error(Text::tr("The archive %1 cannot be opened: %2").arg(m_path, cause));
    }
}

Database::~Database()
{
    close();
}

void Database::close()
{
    const QString name = m_connection.connectionName();
    m_connection = {};
    QSqlDatabase::removeDatabase(name);
}

std::vector<QSqlRecord> Database::run(const QString& sql, const QVariantList& values)
{
    QSqlQuery query(m_connection);
    query.setForwardOnly(true);
    std::vector<QSqlRecord> rows;
    if (query.prepare(sql)) {
        for (const QVariant& value : values) {
            query.addBindValue(value);
        }
        for (bool more = query.exec() && query.next(); more; more = query.next()) {
            rows.push_back(query.record());
        }
    }
    if (const QSqlError error = query.lastError(); error.isValid()) {
        throw Error(Text::tr("The archive %1 reported: %2. What was stored before is unchanged.")
                        .arg(m_path, error.databaseText().isEmpty() ? error.driverText() : error.databaseText()));
    }
    return rows;
}

QVariant Database::scalar(const QString& sql, const QVariantList& values)
{
    const std::vector<QSqlRecord> rows = run(sql, values);
    return rows.empty() ? QVariant() : rows.front().value(0);
}

void Database::upsert(const QString& table, const Fields& fields, int keyFields)
{
    QStringList names;
    QStringList updates;
    QVariantList values;
    for (const auto& [name, value] : fields) {
        names << name;
        updates << QString("%1 = excluded.%1").arg(name);
        values << value;
    }
    run(QString("INSERT INTO %1 (%2) VALUES (%3) ON CONFLICT (%4) DO UPDATE SET %5")
            .arg(table, names.join(", "), QStringList(names.size(), "?").join(", "), names.first(keyFields).join(", "),
                 updates.mid(keyFields).join(", ")),
        values);
}

Transaction::Transaction(Database& database, Mode mode)
    : m_database(database), m_nested(database.m_openTransactions > 0)
{
    // A transaction that reads first and takes the write lock later fails at once when another has written.
    database.run(m_nested ? "SAVEPOINT inner_work" : mode == Mode::Write ? "BEGIN IMMEDIATE" : "BEGIN");
    ++database.m_openTransactions;
}

Transaction::~Transaction()
{
    --m_database.m_openTransactions;
    if (m_committed) {
        return;
    }
    // Not through run(), which throws: after a full disk SQLite has rolled back by itself.
    QSqlQuery query(m_database.m_connection);
    if (query.exec(m_nested ? "ROLLBACK TO inner_work" : "ROLLBACK") && m_nested) {
        query.exec("RELEASE inner_work");
    }
}

void Transaction::commit()
{
    m_database.run(m_nested ? "RELEASE inner_work" : "COMMIT");
    m_committed = true;
}

QVariant sqlText(const QString& text)
{
    return text.isNull() ? QString("") : text;
}

QVariant sqlTextOrNull(const QString& text)
{
    return text.isEmpty() ? QVariant() : QVariant(text);
}

QVariant sqlNumber(std::optional<double> value)
{
    return value ? QVariant(*value) : QVariant();
}

std::optional<double> numberFrom(const QVariant& value)
{
    return value.isNull() ? std::nullopt : std::optional(value.toDouble());
}

QStringList firstColumn(const std::vector<QSqlRecord>& rows)
{
    QStringList values;
    for (const QSqlRecord& row : rows) {
        values << row.value(0).toString();
    }
    return values;
}

} // namespace pulmo
