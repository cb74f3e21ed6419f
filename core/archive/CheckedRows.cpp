#include "core/archive/CheckedRows.h"

#include "core/archive/RowProgress.h"

#include <QCryptographicHash>

#include <cmath>

namespace pulmo {
namespace {

const QString checksumColumn = "checksum";

/// The same for a value as it is bound and as either engine returns it.
QByteArray cellText(const QVariant& value)
{
    if (value.isNull() || value.typeId() == QMetaType::QByteArray) {
        return {};
    }
    if (value.typeId() != QMetaType::Double) {
        return storable(value).toString().toUtf8();
    }
    const double number = value.toDouble() + 0.0;
    return std::isnan(number) ? QByteArray() : QByteArray::number(number, 'g', 17);
}

QString checksumOf(Fields row)
{
    std::ranges::sort(row, {}, &Fields::value_type::first);
    QByteArray bytes;
    for (const auto& [name, value] : row) {
        if (const QByteArray cell = cellText(value); !cell.isEmpty() && name != checksumColumn) {
            bytes += name.toLatin1() + '=' + QByteArray::number(cell.size()) + ':' + cell;
        }
    }
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).first(8).toHex();
}

Fields cellsOf(const QSqlRecord& row)
{
    Fields cells;
    for (int column = 0; column < row.count(); ++column) {
        cells.emplace_back(row.fieldName(column), row.value(column));
    }
    return cells;
}

const CheckedTable* findCheckedTable(const QString& name)
{
    const auto found = std::ranges::find(checkedTables(), name, &CheckedTable::name);
    return found == checkedTables().end() ? nullptr : &*found;
}

QVariantList keyValues(const CheckedTable& table, const QSqlRecord& row)
{
    QVariantList values;
    for (const QString& key : table.keys) {
        values << row.value(key);
    }
    return values;
}

QString keyCondition(const CheckedTable& table)
{
    return table.keys.join(" = ? AND ") + " = ?";
}

int updateRows(Database& database, const QString& table, const Fields& changes, const QString& condition,
               const QVariantList& values)
{
    QStringList assignments;
    QVariantList assigned;
    for (const auto& [name, value] : changes) {
        assignments << name + " = ?";
        assigned << value;
    }
    const QString sql = QString("UPDATE %1 SET %2 WHERE %3 RETURNING 1").arg(table, assignments.join(", "), condition);
    return static_cast<int>(database.run(sql, assigned + values).size());
}

/// In pages, since a table may have millions of rows.
void addChecksumsTo(Database& database, const CheckedTable& table, RowProgress& rows)
{
    const QString keys = table.keys.join(", ");
    const QString later = QString("WHERE (%1) > (?%2)").arg(keys, QString(", ?").repeated(table.keys.size() - 1));
    const QString update = QString("UPDATE %1 SET checksum = ? WHERE %2").arg(table.name, keyCondition(table));
    QVariantList last;
    do {
        const QString select = QString("SELECT * FROM %1 %2 ORDER BY %3 LIMIT 2000")
                                   .arg(table.name, last.isEmpty() ? QString() : later, keys);
        std::vector<QVariantList> page;
        database.each(select, last, [&](const QSqlRecord& row) {
            page.push_back(QVariantList{checksumOf(cellsOf(row))} + keyValues(table, row));
        });
        last.clear();
        for (const QVariantList& values : page) {
            rows.countRow();
            database.run(update, values);
            last = values.mid(1);
        }
    } while (!last.isEmpty());
}

} // namespace

const std::vector<CheckedTable>& checkedTables()
{
    static const std::vector<CheckedTable> tables{{"patients", {"id"}},
                                                  {"patient_identifiers", {"patient_id", "position"}},
                                                  {"tests", {"id"}},
                                                  {"trials", {"id"}},
                                                  {"recordings", {"trial_id"}},
                                                  {"runs", {"trial_id"}},
                                                  {"ecg_channels", {"trial_id", "position"}},
                                                  {"ecg_cases", {"test_id"}},
                                                  {"summaries", {"test_id"}},
                                                  {"remarks", {"test_id", "kind", "position"}},
                                                  {"signatures", {"test_id", "version"}},
                                                  {"interpretation_drafts", {"test_id", "account_id", "scope"}},
                                                  {"care_plans", {"patient_id"}},
                                                  {"care_notes", {"id"}},
                                                  {"visits", {"id"}},
                                                  {"orders", {"id"}},
                                                  {"order_tests", {"test_id", "order_id"}},
                                                  {"patient_updates", {"id"}},
                                                  {"confirmed_numbers", {"id"}},
                                                  {"pending_alerts", {"patient_id"}},
                                                  {"studies", {"id"}},
                                                  {"study_subjects", {"id"}},
                                                  {"study_tests", {"test_id", "study_id", "stage"}},
                                                  {"study_analyses", {"id"}},
                                                  {"study_results", {"test_id", "analysis_id"}},
                                                  {"unfinished_runs", {"id"}},
                                                  {"resistor_checks", {"device", "position"}},
                                                  {"syringe_checks", {"device", "position"}}};
    return tables;
}

void insertChecked(Database& database, const QString& table, Fields row)
{
    row.emplace_back(checksumColumn, checksumOf(row));
    database.insert(table, row);
}

void upsertChecked(Database& database, const QString& table, Fields row)
{
    row.emplace_back(checksumColumn, checksumOf(row));
    database.upsert(table, row, static_cast<int>(findCheckedTable(table)->keys.size()));
}

int updateChecked(Database& database, const QString& table, const Fields& changes, const QString& condition,
                  const QVariantList& values)
{
    const CheckedTable* checked = findCheckedTable(table);
    if (checked == nullptr) {
        return updateRows(database, table, changes, condition, values);
    }
    Transaction transaction(database);
    std::vector<std::pair<QVariantList, QVariant>> checksums;
    database.each(QString("SELECT * FROM %1 WHERE %2").arg(table, condition), values, [&](const QSqlRecord& row) {
        QSqlRecord changed = row;
        for (const auto& [name, value] : changes) {
            changed.setValue(name, value);
        }
        checksums.emplace_back(keyValues(*checked, row),
                               isIntact(row) ? QVariant(checksumOf(cellsOf(changed))) : QVariant());
    });
    for (const auto& [keys, checksum] : checksums) {
        Fields fields = changes;
        fields.emplace_back(checksumColumn, checksum);
        updateRows(database, table, fields, keyCondition(*checked), keys);
    }
    transaction.commit();
    return static_cast<int>(checksums.size());
}

bool isIntact(const QSqlRecord& row)
{
    return row.value(checksumColumn).toString() == checksumOf(cellsOf(row));
}

void forEachDamagedRow(Database& database, const QString& table, const std::function<void(const QSqlRecord&)>& take)
{
    database.each("SELECT * FROM " + table, {}, [&](const QSqlRecord& row) {
        if (!isIntact(row)) {
            take(row);
        }
    });
}

void addChecksums(Database& database, const Progress& progress)
{
    QStringList names;
    for (const CheckedTable& table : checkedTables()) {
        names << table.name;
    }
    RowProgress rows(database, names, progress);
    for (const CheckedTable& table : checkedTables()) {
        addChecksumsTo(database, table, rows);
    }
}

} // namespace pulmo
