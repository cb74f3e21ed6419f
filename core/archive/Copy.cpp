#include "core/archive/Copy.h"

#include "core/archive/RowProgress.h"
#include "core/archive/Schema.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QFile>
#include <QStandardPaths>
#include <QtEndian>

#include <array>

namespace pulmo {

namespace {

/// The seal and the mark of a move are about one file, and pass to no copy.
bool isContent(const QSqlRecord& row, int column)
{
    const QString name = row.fieldName(column);
    return !row.value(column).isNull() && name != QLatin1String("seal") && name != QLatin1String("moved_to");
}

QByteArray cellToHash(const QSqlRecord& row, int column)
{
    if (!isContent(row, column)) {
        return {};
    }
    const QVariant value = row.value(column);
    return value.typeId() == QMetaType::Double ? QByteArray::number(value.toDouble() + 0.0, 'g', 17)
                                               : value.toByteArray();
}

QVariant cellToCopy(const QSqlRecord& row, int column)
{
    if (!isContent(row, column)) {
        return {};
    }
    const QVariant value = row.value(column);
    return value.typeId() == QMetaType::QString ? sqlText(value.toString()) : value;
}

/// The sum of the rows' hashes.
class RowDigest {
public:
    void add(const QString& table, const QSqlRecord& row)
    {
        QByteArray bytes = table.toUtf8();
        for (int column = 0; column < row.count(); ++column) {
            const QByteArray cell = cellToHash(row, column);
            bytes += '|' + QByteArray::number(cell.size()) + ':' + cell;
        }
        const QByteArray hash = QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
        for (std::size_t i = 0; i < m_sum.size(); ++i) {
            m_sum[i] += qFromLittleEndian<quint64>(hash.constData() + 8 * i);
        }
    }

    QString text() const
    {
        QString text;
        for (const quint64 part : m_sum) {
            text += QString("%1").arg(part, 16, 16, QChar('0'));
        }
        return text;
    }

private:
    std::array<quint64, 4> m_sum{};
};

QString walkRows(Database& database, const Progress& progress,
                 const std::function<void(const QString&, const QSqlRecord&)>& take)
{
    const Transaction snapshot(database, Transaction::Mode::Read);
    const QStringList tables = tablesOfVersion(schemaVersionOf(database));
    RowDigest digest;
    RowProgress rows(database, tables, progress);
    for (const QString& table : tables) {
        database.each("SELECT * FROM " + table, {}, [&](const QSqlRecord& row) {
            rows.countRow();
            digest.add(table, row);
            if (take) {
                take(table, row);
            }
        });
    }
    return digest.text();
}

bool hasState(Database& database)
{
    return database.tables().contains("archive_state");
}

} // namespace

QString digestOf(Database& database, const Progress& progress)
{
    return walkRows(database, progress, {});
}

QString sealOf(Database& database)
{
    return hasState(database) ? database.scalar("SELECT seal FROM archive_state").toString() : QString();
}

QString copyArchive(Database& source, Database& target, const Progress& progress)
{
    const int version = schemaVersionOf(source);
    const QStringList tables = tablesOfVersion(version);
    Transaction transaction(target);
    migrate(target, version);
    std::for_each(tables.rbegin(), tables.rend(), [&](const QString& table) { target.run("DELETE FROM " + table); });
    QString digest = walkRows(source, partOf(progress, 0, 700), [&](const QString& table, const QSqlRecord& row) {
        Fields fields;
        for (int column = 0; column < row.count(); ++column) {
            fields.emplace_back(row.fieldName(column), cellToCopy(row, column));
        }
        target.insert(table, fields);
    });
    if (digestOf(target, partOf(progress, 700, 1000)) != digest) {
        throw Error(
            Text::tr("The copy in %1 did not read back as it was written, and was not kept.").arg(target.path()));
    }
    transaction.commit();
    return digest;
}

void allowOrphans(Database& database)
{
    if (!database.isServer()) {
        database.run("PRAGMA foreign_keys = OFF");
    }
}

void writeSealedCopy(Database& source, const QString& path, const Progress& progress)
{
    createOwnerOnly(path);
    try {
        Database copy(path, Opening::Existing);
        const QString digest = copyArchive(source, copy, progress);
        if (hasState(copy)) {
            copy.run("UPDATE archive_state SET seal = ?", {digest});
        }
    } catch (const Error&) {
        QFile::remove(path);
        throw;
    }
}

QString dataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/pulmodesk";
}

QString pathBeside(const Database& database, const QString& occasion)
{
    return QString("%1.%2-%3.backup")
        .arg(database.isServer() ? dataFolder() + "/server" : database.path(), occasion,
             QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmss-zzz"));
}

} // namespace pulmo
