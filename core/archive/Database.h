#pragma once

#include <QSqlDatabase>
#include <QSqlRecord>
#include <QVariant>

#include <optional>
#include <vector>

namespace pulmo {

enum class Opening { Existing, CreateIfMissing };

/// Column names and their values, for an insert or an update.
using Fields = std::vector<std::pair<QString, QVariant>>;

/// One connection, for the thread that opened it. Every failure is thrown as an Error.
class Database {
public:
    Database(const QString& path, Opening opening);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    const QString& path() const { return m_path; }
    std::vector<QSqlRecord> run(const QString& sql, const QVariantList& values = {});
    /// The first column of the first row, or null.
    QVariant scalar(const QString& sql, const QVariantList& values = {});
    /// Inserts the row, or updates the one whose first `keyFields` are the same.
    void upsert(const QString& table, const Fields& fields, int keyFields = 1);

private:
    friend class Transaction;
    void close();

    QString m_path;
    QSqlDatabase m_connection;
    int m_openTransactions = 0;
};

/// Rolls back unless committed. One inside another becomes a savepoint.
class Transaction {
public:
    enum class Mode { Write, Read };

    explicit Transaction(Database& database, Mode mode = Mode::Write);
    ~Transaction();
    Transaction(const Transaction&) = delete;
    Transaction& operator=(const Transaction&) = delete;

    void commit();

private:
    Database& m_database;
    bool m_nested;
    bool m_committed = false;
};

/// Qt binds a null QString as NULL, and an empty one as text; this is never NULL.
QVariant sqlText(const QString& text);
QVariant sqlTextOrNull(const QString& text);
QVariant sqlNumber(std::optional<double> value);
std::optional<double> numberFrom(const QVariant& value);
QStringList firstColumn(const std::vector<QSqlRecord>& rows);

} // namespace pulmo
