#include "core/archive/stores/AuditStore.h"

#include "core/archive/Columns.h"

#include <QSet>
#include <QUuid>

namespace pulmo {

namespace {

QString utcText(const QDateTime& time)
{
    return time.toUTC().toString(Qt::ISODateWithMs);
}

QString chained(const QString& previous, const QStringList& cells)
{
    return sha256Of((previous + '\n' + cells.join('\n')).toUtf8());
}

bool isChange(AuditAction action)
{
    return action >= AuditAction::OpenWithReason;
}

} // namespace

void ArchiveState::requireNotMoved() const
{
    if (!movedTo.isEmpty()) {
        throw Error(Text::tr("This archive has moved to %1, and takes no more changes. Open it there.").arg(movedTo));
    }
}

ArchiveState AuditStore::state()
{
    const std::optional<QSqlRecord> row = firstOf(m_database.run(
        "SELECT audit_number, audit_hash, last_change, last_backup, moved_to FROM archive_state WHERE id = ?", {1}));
    if (!row) {
        throw DamagedArchive(Text::tr("The archive %1 has lost the end of its audit trail.").arg(m_database.path()));
    }
    return {row->value(0).toLongLong(), row->value(1).toString(), row->value(2).toString(),
            QDateTime::fromString(row->value(3).toString(), Qt::ISODateWithMs), row->value(4).toString()};
}

void AuditStore::append(const AuditEntry& entry)
{
    const ArchiveState before = state();
    before.requireNotMoved();
    const qint64 number = before.auditNumber + 1;
    const QString note = QString(entry.note).remove(QChar(0));
    const QString salt = note.isEmpty() ? QString() : QUuid::createUuid().toString(QUuid::Id128);
    Fields fields{{"number", number},
                  {"at", utcText(entry.at)},
                  {"actor", sqlText(entry.actor)},
                  {"action", keyText(entry.action)},
                  {"patient_id", sqlText(entry.patientId)},
                  {"test_id", sqlText(entry.testId)},
                  {"detail", sqlText(entry.detail)},
                  {"note_hash", sqlText(note.isEmpty() ? QString() : chained(salt, {note}))}};
    QStringList cells;
    for (const auto& [name, value] : fields) {
        cells << value.toString();
    }
    const QString hash = chained(before.auditHash, cells);
    fields.insert(fields.end(), {{"hash", hash}, {"note", sqlTextOrNull(note)}, {"note_salt", sqlTextOrNull(salt)}});
    m_database.insert("audit", fields);
    m_database.run("UPDATE archive_state SET audit_number = ?, audit_hash = ?, last_change = ?, last_backup = "
                   "COALESCE(?, last_backup), seal = NULL",
                   {number, hash, sqlText(isChange(entry.action) ? hash : before.lastChange),
                    entry.action == AuditAction::Backup ? utcText(entry.at) : QVariant()});
}

std::vector<AuditEntry> AuditStore::search(const AuditFilter& filter)
{
    QString condition = "1 = 1";
    QVariantList values;
    const auto narrow = [&](const char* sql, const QString& value) {
        if (!value.isEmpty()) {
            condition += QString(" AND ") + sql;
            values << QVariantList(QString(sql).count('?'), value);
        }
    };
    narrow("action = ?", filter.action ? keyText(*filter.action) : QString());
    narrow("actor = ?", filter.actor);
    narrow("patient_id IN (SELECT id FROM merged_patients WHERE patient_id = ? UNION SELECT ?)", filter.patientId);
    narrow("at >= ?", utcText(filter.from.startOfDay()));
    narrow("at <= ?", utcText(filter.to.endOfDay()));
    std::vector<AuditEntry> entries;
    m_database.each("SELECT action, patient_id, test_id, detail, note, actor, at, number FROM audit WHERE " +
                        condition + " ORDER BY number DESC LIMIT ?",
                    values << filter.limit, [&](const QSqlRecord& row) {
                        const auto text = [&](int column) { return row.value(column).toString(); };
                        entries.push_back({keyFrom<AuditAction>(row.value(0)).value_or(AuditAction::Change), text(1),
                                           text(2), text(3), text(4), text(5),
                                           QDateTime::fromString(text(6), Qt::ISODateWithMs),
                                           row.value(7).toLongLong()});
                    });
    return entries;
}

QStringList AuditStore::actors()
{
    return firstColumn(m_database.run("SELECT DISTINCT actor FROM audit WHERE actor <> '' ORDER BY actor"));
}

qint64 AuditStore::lastChangeOf(const QString& patientId)
{
    return m_database
        .scalar("SELECT number FROM audit WHERE patient_id = ? AND action NOT IN ('view', 'print', 'export', "
                "'refused') ORDER BY number DESC LIMIT 1",
                {sqlText(patientId)})
        .toLongLong();
}

QStringList AuditStore::problems()
{
    const Transaction snapshot(m_database, Transaction::Mode::Read);
    const ArchiveState end = state();
    QStringList problems;
    ArchiveState reached;
    QHash<QString, qint64> blanked; // Notes that are gone, by the patient whose erasure must follow.
    m_database.each("SELECT number, at, actor, action, patient_id, test_id, detail, note_hash, hash, note, note_salt "
                    "FROM audit ORDER BY number",
                    {}, [&](const QSqlRecord& row) {
                        QStringList cells;
                        for (int column = 0; column < 8; ++column) {
                            cells << row.value(column).toString();
                        }
                        const qint64 number = row.value(0).toLongLong();
                        const QString note = row.value(9).toString();
                        if (number != reached.auditNumber + 1) {
                            problems << Text::tr("The audit trail lacks what came before entry %1.").arg(number);
                        } else if (chained(reached.auditHash, cells) != row.value(8).toString() ||
                                   (!note.isEmpty() && chained(row.value(10).toString(), {note}) != cells[7])) {
                            problems << Text::tr("Entry %1 of the audit trail is not as it was written.").arg(number);
                        }
                        if (note.isEmpty() && !cells[7].isEmpty()) {
                            blanked.insert(cells[4], number);
                        }
                        if (cells[3] == keyText(AuditAction::Erase)) {
                            blanked.remove(cells[4]);
                        }
                        reached = {number, row.value(8).toString()};
                    });
    for (const QString& id :
         firstColumn(m_database.run("SELECT test_id FROM audit a WHERE action = 'change' AND test_id <> '' AND NOT "
                                    "EXISTS (SELECT 1 FROM tests WHERE id = a.test_id) "
                                    "EXCEPT SELECT test_id FROM audit WHERE action = 'erase'"))) {
        problems << Text::tr("Test %1 was stored, and is gone with no erasure to account for it.").arg(id);
    }
    for (const qint64 number : std::as_const(blanked)) {
        problems << Text::tr("Entry %1 of the audit trail has lost its reason.").arg(number);
    }
    if (reached.auditNumber != end.auditNumber || reached.auditHash != end.auditHash) {
        problems << Text::tr("The audit trail does not end as it should: with entry %1.").arg(end.auditNumber);
    }
    return problems;
}

void AuditStore::markMoved(const QString& to)
{
    m_database.run("UPDATE archive_state SET moved_to = ?", {to});
}

} // namespace pulmo
