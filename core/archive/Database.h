#pragma once

#include "core/archive/WalLock.h"
#include "core/records/Error.h"
#include "core/records/OpenArchives.h"

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QVariant>

#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

namespace pulmo {

/// `Again` is for a further connection to an archive that this program has opened, and skips the search for damage.
enum class Opening { Existing, CreateIfMissing, Again };

class DamagedArchive : public Error {
public:
    using Error::Error;
};

/// The disk is full or read-only, so further writes would fail too.
class ArchiveUnwritable : public Error {
public:
    using Error::Error;
};

/// Column names and their values, for an insert or an update.
using Fields = std::vector<std::pair<QString, QVariant>>;

/// One connection to SQLite or PostgreSQL, for the thread that opened it. Every failure is thrown as an Error.
class Database {
public:
    /// `address` is a file or a postgresql:// URL.
    Database(const QString& address, Opening opening);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    static bool isUrl(const QString& address) { return address.contains("://"); }
    bool isServer() const { return isUrl(m_address); }
    const QString& address() const { return m_address; }
    /// For people: the address without its password.
    const QString& path() const { return m_path; }

    bool isInTransaction() const { return m_openTransactions > 0; }

    /// Once damage has been seen, nothing more is written.
    const QString& damage() const { return m_damage; }
    void noteDamage(const QString& what) { m_damage = what; }
    void lookForDamage();
    void requireSound() const;

    /// Holds one row at a time. `take` must not use this connection.
    void each(const QString& sql, const QVariantList& values, const std::function<void(const QSqlRecord&)>& take);
    std::vector<QSqlRecord> run(const QString& sql, const QVariantList& values = {});
    /// The first column of the first row, or null.
    QVariant scalar(const QString& sql, const QVariantList& values = {});
    void insert(const QString& table, const Fields& fields);
    /// Inserts the row, or updates the one whose first `keyFields` are the same.
    void upsert(const QString& table, const Fields& fields, int keyFields = 1);
    QStringList tables();
    /// Moves SQLite's log into the file and empties it. False if a reader or a writer prevented that for 15 s.
    bool truncateLog();
    /// Switches a file to SQLite's log, and keeps other programs from deleting that while this connection lives.
    void useLog();

private:
    friend class Transaction;
    void connect();
    void close();
    QSqlError execute(const QString& sql, const QVariantList& values,
                      const std::function<void(const QSqlRecord&)>& take);
    void runStatement(const QString& sql, const QVariantList& values,
                      const std::function<void(const QSqlRecord&)>& take);
    bool isLost(const QSqlError& error) const;
    void write(const QString& table, const Fields& fields, const QString& ending);

    QString m_address;
    QString m_path;
    QString m_damage;
    QSqlDatabase m_connection;
    std::unordered_map<QString, QSqlQuery> m_prepared;
    int m_openTransactions = 0;
    bool m_isRolledBack = false; ///< The engine has ended the open transaction by itself.
    std::optional<OpenArchiveMark> m_file;
    QString m_realPath; ///< With links resolved, as SQLite names its log.
    std::optional<WalLock> m_walLock;
};

/// Rolls back unless committed. One inside another becomes a savepoint. With either engine, writers take turns.
class Transaction {
public:
    enum class Mode { Write, Read };
    explicit Transaction(Database& database, Mode mode = Mode::Write);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    void commit();
    /// For a writer that will be busy elsewhere for minutes.
    void takeTime();

private:
    void begin(Mode mode);
    void takeTurn();
    void end();

    Database& m_database;
    bool m_nested;
    bool m_writes;
    bool m_committed = false;
};

/// The value as both engines give it back. Text loses a leading byte order mark, and what is no character.
QVariant storable(const QVariant& value);
/// Qt binds a null QString as NULL, and an empty one as text; this is never NULL.
QVariant sqlText(const QString& text);
QVariant sqlTextOrNull(const QString& text);
QVariant sqlNumber(std::optional<double> value);
/// For `LIKE ? ESCAPE '!'`.
QVariant sqlContaining(QString text);
std::optional<double> numberFrom(const QVariant& value);
QStringList firstColumn(const std::vector<QSqlRecord>& rows);
/// Fails if the file exists. SQLite gives its journal files the permissions of the main one.
void createOwnerOnly(const QString& path);

} // namespace pulmo
