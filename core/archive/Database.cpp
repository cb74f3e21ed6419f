#include "core/archive/Database.h"

#include "core/platform/Files.h"
#include "core/records/Patient.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>
#include <QSqlError>
#include <QStorageInfo>
#include <QThread>
#include <QUrl>
#include <QUrlQuery>

namespace pulmo {

namespace {

QString causeOf(const QSqlError& error)
{
    return (error.databaseText().isEmpty() ? error.driverText() : error.databaseText())
        .section('\n', 0, 0)
        .simplified();
}

/// Its text is never shown, since it may hold a password.
QUrl serverUrl(const QString& address)
{
    QUrl url(address);
    if (!url.isValid() || (url.scheme() != "postgresql" && url.scheme() != "postgres") || url.path().size() < 2 ||
        url.path().contains('@') || url.hasFragment()) {
        throw Error(Text::tr(
            "The archive's address must be a file, or have the form postgresql://USER:PASSWORD@HOST:PORT/DATABASE. "
            "Write @ : / ? # in a password as %40 %3A %2F %3F %23."));
    }
    return url;
}

void aimAtServer(QSqlDatabase& connection, const QUrl& url)
{
    connection.setHostName(url.host());
    connection.setPort(url.port());
    connection.setUserName(url.userName());
    connection.setPassword(url.password());
    connection.setDatabaseName(url.path().mid(1));
    // A pulled cable is then noticed in seconds, and not after the system's quarter of an hour.
    QStringList options{"connect_timeout=5", "keepalives_idle=10", "keepalives_interval=3", "tcp_user_timeout=15000",
                        "application_name=pulmodesk"};
    for (auto [key, value] : QUrlQuery(url).queryItems(QUrl::FullyDecoded)) {
        options << QString("%1='%2'").arg(key, value.replace('\\', "\\\\").replace('\'', "\\'"));
    }
    connection.setConnectOptions(options.join(';'));
}

void aimAtFile(QSqlDatabase& connection, const QString& path)
{
    // To read, SQLite makes a log beside the file, unless it is told that the file cannot change.
    if (!QFileInfo(path).isWritable() && !QFileInfo::exists(path + "-wal") && QStorageInfo(path).isReadOnly()) {
        connection.setDatabaseName(QUrl::fromLocalFile(path).toString(QUrl::FullyEncoded) + "?immutable=1");
        connection.setConnectOptions("QSQLITE_OPEN_URI;QSQLITE_OPEN_READONLY");
        return;
    }
    connection.setDatabaseName(path);
    connection.setConnectOptions("QSQLITE_BUSY_TIMEOUT=15000");
}

/// Empty if the error is not one of a full or read-only disk.
QString unwritableCause(const QSqlError& error, const QString& path)
{
    const QString code = error.nativeErrorCode();
    bool isFull = code == "53100";
    bool isReadOnly = code == "25006";
    if (!Database::isUrl(path)) {
        constexpr int readOnly = 8;
        constexpr int inputOutput = 10;
        constexpr int full = 13;
        constexpr int cannotOpen = 14;
        const int primary = code.toInt() & 0xff;
        isFull = primary == full;
        isReadOnly = primary == readOnly;
        // SQLite gives these when it cannot make or grow the files beside the archive, whatever the cause.
        if (primary == inputOutput || primary == cannotOpen) {
            constexpr qint64 leastUseful = 65536;
            const QStorageInfo disk(QFileInfo(path).absolutePath());
            isReadOnly = disk.isReadOnly();
            isFull = !isReadOnly && disk.isValid() && disk.bytesAvailable() < leastUseful;
        }
    }
    if (isFull) {
        return Text::tr("No space left on its disk");
    }
    return isReadOnly ? Text::tr("it, or its disk, is read-only") : QString();
}

/// A NUL, which PostgreSQL cannot hold, and the two non-characters, which SQLite changes.
bool isUnstorable(QChar character)
{
    return character.isNull() || character.unicode() >= 0xfffe;
}

} // namespace

QVariant storable(const QVariant& value)
{
    if (value.typeId() != QMetaType::QString) {
        return value;
    }
    QString text = value.toString();
    const bool isValid = text.isValidUtf16();
    if (isValid && !text.startsWith(QChar::ByteOrderMark) && std::none_of(text.cbegin(), text.cend(), isUnstorable)) {
        return value;
    }
    std::replace_if(text.begin(), text.end(), isUnstorable, QChar(QChar::ReplacementCharacter));
    while (text.startsWith(QChar::ByteOrderMark)) {
        text.remove(0, 1);
    }
    return isValid ? text : QString::fromUtf8(text.toUtf8());
}

void createOwnerOnly(const QString& path)
{
    QDir().mkpath(QFileInfo(path).absolutePath());
    writeWholeFile(path, {}, {.ifPresent = IfPresent::Refuse});
}

Database::Database(const QString& address, Opening opening)
    : m_address(isUrl(address) ? address : QFileInfo(address).absoluteFilePath()), m_path(m_address)
{
    if (isServer()) {
        m_path = serverUrl(address).toString(QUrl::RemovePassword | QUrl::RemoveQuery);
    } else if (!QFileInfo::exists(m_path)) {
        if (opening != Opening::CreateIfMissing) {
            throw Error(Text::tr("There is no archive at %1.").arg(m_path));
        }
        try {
            createOwnerOnly(m_path);
        } catch (const Error&) {
            if (!QFileInfo::exists(m_path)) {
                throw;
            }
        }
    }
    m_connection = QSqlDatabase::addDatabase(isServer() ? "QPSQL" : "QSQLITE", newId());
    if (isServer()) {
        aimAtServer(m_connection, serverUrl(address));
    } else {
        m_file.emplace(m_path);
        m_realPath = QFileInfo(m_path).canonicalFilePath();
        aimAtFile(m_connection, m_realPath);
    }
    try {
        connect();
    } catch (const Error&) {
        close();
        throw;
    }
}

Database::~Database()
{
    close();
}

void Database::connect()
{
    m_prepared.clear();
    m_connection.close();
    if (!m_connection.open()) {
        throw Error(Text::tr("The archive %1 cannot be opened: %2").arg(m_path, causeOf(m_connection.lastError())));
    }
    if (isServer()) {
        execute("SET lock_timeout = '15s'", {}, {});
    }
}

void Database::close()
{
    if (m_file) {
        m_file->releaseLog();
    }
    const QString name = m_connection.connectionName();
    m_prepared.clear();
    m_connection = {};
    QSqlDatabase::removeDatabase(name);
}

void Database::lookForDamage()
{
    // A larger file would take too long at every start. Its damage shows when it is met, or in a check or a backup.
    constexpr qint64 largest = 50'000'000;
    try {
        if (!isServer() && QFileInfo(m_path).size() < largest) {
            const QString verdict = scalar("PRAGMA quick_check(1)").toString();
            m_damage = verdict == "ok" ? QString() : verdict.section('\n', -1);
        }
    } catch (const DamagedArchive&) {
        // Noted already. What can still be read may be.
    }
}

void Database::requireSound() const
{
    // SQLite would go on writing to a file that has been renamed or deleted.
    if (m_file && m_file->identity() != identityOf(m_path)) {
        throw Error(
            Text::tr("The file %1 has been replaced or moved, so nothing is written to it. Start the program again.")
                .arg(m_path));
    }
    if (!m_damage.isEmpty()) {
        throw DamagedArchive(
            Text::tr("The archive %1 is damaged (%2). It is left untouched, and nothing more is written to it. "
                     "Restore a backup with: pulmo archive restore FILE")
                .arg(m_path, m_damage));
    }
}

QSqlError Database::execute(const QString& sql, const QVariantList& values,
                            const std::function<void(const QSqlRecord&)>& take)
{
    // Taken out while in use, so that one that failed is not used again.
    auto kept = m_prepared.extract(sql);
    QSqlQuery query = kept ? std::move(kept.mapped()) : QSqlQuery(m_connection);
    if (!kept) {
        query.setForwardOnly(true);
        if (!values.isEmpty() && !query.prepare(sql)) {
            return query.lastError();
        }
    }
    for (int i = 0; i < values.size(); ++i) {
        query.bindValue(i, storable(values[i]));
    }
    const bool ran = values.isEmpty() ? query.exec(sql) : query.exec();
    while (ran && query.next()) {
        if (take) {
            take(query.record());
        }
    }
    if (!ran || query.lastError().isValid()) {
        return query.lastError().isValid() ? query.lastError()
                                           : QSqlError("no connection", {}, QSqlError::ConnectionError);
    }
    if (!values.isEmpty()) {
        query.finish();
        for (int i = 0; i < values.size(); ++i) {
            query.bindValue(i, {}); // A recording may be tens of megabytes.
        }
        m_prepared.emplace(sql, std::move(query));
    }
    return {};
}

bool Database::isLost(const QSqlError& error) const
{
    const QString code = error.nativeErrorCode();
    return isServer() && error.isValid() &&
           (!m_connection.isOpen() || code.isEmpty() || code.startsWith("08") || code.startsWith("57P"));
}

void Database::each(const QString& sql, const QVariantList& values, const std::function<void(const QSqlRecord&)>& take)
{
    const bool writes = sql.startsWith("INSERT") || sql.startsWith("UPDATE") || sql.startsWith("DELETE");
    if (!writes || isServer() || m_walLock) {
        runStatement(sql, values, take);
        return;
    }
    // Only a transaction takes the lock on the log.
    Transaction transaction(*this);
    runStatement(sql, values, take);
    transaction.commit();
}

void Database::runStatement(const QString& sql, const QVariantList& values,
                            const std::function<void(const QSqlRecord&)>& take)
{
    if (m_isRolledBack) {
        throw Error(Text::tr("The archive %1 could not finish this, so none of it was stored.").arg(m_path));
    }
    const bool mayReconnect = isServer() && m_openTransactions == 0;
    if (mayReconnect && !m_connection.isOpen()) {
        connect();
    }
    bool begun = false;
    QSqlError error = execute(sql, values, [&](const QSqlRecord& row) {
        begun = true;
        take(row);
    });
    if (mayReconnect && !begun && isLost(error) && (sql.startsWith("SELECT") || sql.startsWith("BEGIN"))) {
        connect();
        error = execute(sql, values, take);
    }
    if (!error.isValid()) {
        return;
    }
    if (isLost(error)) {
        throw Error((sql == "COMMIT"
                         ? Text::tr("The connection to %1 was lost at the last moment, so this may or may not have "
                                    "been stored. Look before you repeat it.")
                         : Text::tr("The connection to %1 was lost, and nothing of this was stored. Try again."))
                        .arg(m_path));
    }
    constexpr int corrupt = 11;
    constexpr int notADatabase = 26;
    if (const int code = error.nativeErrorCode().toInt() & 0xff;
        !isServer() && (code == corrupt || code == notADatabase)) {
        m_damage = causeOf(error);
        requireSound();
    }
    if (const QString cause = unwritableCause(error, m_path); !cause.isEmpty()) {
        throw ArchiveUnwritable(
            Text::tr("The archive %1 cannot be written: %2. What was stored before is unchanged.").arg(m_path, cause));
    }
    throw Error(
        Text::tr("The archive %1 reported: %2. What was stored before is unchanged.").arg(m_path, causeOf(error)));
}

std::vector<QSqlRecord> Database::run(const QString& sql, const QVariantList& values)
{
    std::vector<QSqlRecord> rows;
    each(sql, values, [&](const QSqlRecord& row) { rows.push_back(row); });
    return rows;
}

QVariant Database::scalar(const QString& sql, const QVariantList& values)
{
    const std::vector<QSqlRecord> rows = run(sql, values);
    return rows.empty() ? QVariant() : rows.front().value(0);
}

void Database::write(const QString& table, const Fields& fields, const QString& ending)
{
    QStringList names;
    QVariantList values;
    for (const auto& [name, value] : fields) {
        names << name;
        values << value;
    }
    run(QString("INSERT INTO %1 (%2) VALUES (?%3)%4")
            .arg(table, names.join(", "), QString(", ?").repeated(names.size() - 1), ending),
        values);
}

void Database::insert(const QString& table, const Fields& fields)
{
    write(table, fields, {});
}

void Database::upsert(const QString& table, const Fields& fields, int keyFields)
{
    QStringList keys;
    QStringList updates;
    for (const auto& [name, value] : fields) {
        if (keys.size() < keyFields) {
            keys << name;
        } else {
            updates << name + QLatin1String(" = excluded.") + name;
        }
    }
    write(table, fields, QString(" ON CONFLICT (%1) DO UPDATE SET %2").arg(keys.join(", "), updates.join(", ")));
}

QStringList Database::tables()
{
    return firstColumn(run(isServer()
                               ? "SELECT tablename FROM pg_tables WHERE schemaname = current_schema()"
                               : "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'"));
}

void Database::useLog()
{
    if (m_file && scalar("PRAGMA journal_mode = WAL").toString() == "wal") {
        // After a switch, only the next read opens the log.
        run("PRAGMA schema_version");
        m_file->holdLog(m_realPath);
    }
}

bool Database::truncateLog()
{
    if (isServer()) {
        return true;
    }
    // A writer that has begun waits for the lock on the log, so this must not wait for writers while it holds that.
    run("PRAGMA busy_timeout = 0");
    const auto restore = qScopeGuard([this] { execute("PRAGMA busy_timeout = 15000", {}, {}); });
    for (const QDeadlineTimer patience(15'000); !patience.hasExpired(); QThread::msleep(20)) {
        const WalLock lock(m_realPath);
        if (scalar("PRAGMA wal_checkpoint(TRUNCATE)").toInt() == 0) {
            return true;
        }
    }
    return false;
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

QVariant sqlContaining(QString text)
{
    return QString('%' + text.replace('!', "!!").replace('%', "!%").replace('_', "!_") + '%');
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
