#include "core/archive/stores/CopyStore.h"

#include "core/archive/Columns.h"

namespace pulmo {

std::vector<ArchiveCopy> CopyStore::all()
{
    std::vector<ArchiveCopy> copies;
    for (const QSqlRecord& row : m_database.run("SELECT place, kind, written_at FROM archive_copies ORDER BY place")) {
        copies.push_back({row.value(0).toString(), keyFrom<CopyKind>(row.value(1)).value_or(CopyKind::Backup),
                          QDateTime::fromString(row.value(2).toString(), Qt::ISODate)});
    }
    return copies;
}

void CopyStore::add(const ArchiveCopy& copy)
{
    m_database.upsert("archive_copies", {{"place", copy.place},
                                         {"kind", keyText(copy.kind)},
                                         {"written_at", sqlText(copy.writtenAt.toUTC().toString(Qt::ISODate))}});
}

void CopyStore::remove(const QString& place)
{
    m_database.run("DELETE FROM archive_copies WHERE place = ?", {place});
}

bool holdsAnyOf(Database& database, const std::vector<Patient>& records, const QStringList& testIds)
{
    const auto has = [&](const char* rows, const QString& value) {
        return !database.scalar(QString("SELECT 1 FROM %1 = ?").arg(rows), {value}).isNull();
    };
    const auto hasIdentifier = [&](const Identifier& identifier) {
        return has("patient_identifiers WHERE folded_value", identifier.value.toCaseFolded());
    };
    const auto hasRecord = [&](const Patient& record) {
        return has("patients WHERE id", record.id) || std::ranges::any_of(record.identifiers, hasIdentifier);
    };
    return std::ranges::any_of(records, hasRecord) ||
           std::ranges::any_of(testIds, [&](const QString& id) { return has("tests WHERE id", id); });
}

QStringList outgoingIdsOf(Database& database, const QString& patientId)
{
    return firstColumn(database.run("SELECT id FROM outbox WHERE patient_id = ? OR test_id IN (SELECT id FROM tests "
                                    "WHERE patient_id = ?) ORDER BY id",
                                    {patientId, patientId}));
}

} // namespace pulmo
