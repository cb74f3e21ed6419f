#include "core/archive/stores/MergeStore.h"

#include "core/archive/Archive.h"
#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"
#include "core/archive/stores/PatientRows.h"
#include "core/records/Json.h"

namespace pulmo {

namespace {

/// A table that ties patients to something else. A link is current while its end is empty.
struct LinkTable {
    const char* name;
    const char* key;
    const char* end;
};

constexpr LinkTable unitLinks{"device_patients", "serial", "removed_at"};
constexpr LinkTable physicianLinks{"patient_physicians", "account_id", "until_ms"};

constexpr auto tablesHeldById =
    std::to_array<std::pair<const char*, QStringList Holdings::*>>({{"tests", &Holdings::tests},
                                                                    {"care_notes", &Holdings::notes},
                                                                    {"visits", &Holdings::visits},
                                                                    {"accounts", &Holdings::accounts},
                                                                    {"outbox", &Holdings::outgoingMessages},
                                                                    {"study_subjects", &Holdings::enrolments},
                                                                    {"unfinished_runs", &Holdings::unfinishedRuns},
                                                                    {"orders", &Holdings::orders},
                                                                    {"confirmed_numbers", &Holdings::confirmedNumbers},
                                                                    {"merged_patients", &Holdings::mergedRecords}});

QJsonObject linksOf(Database& database, const LinkTable& table, const QString& patientId)
{
    QJsonObject links;
    for (const QSqlRecord& row :
         database.run(QString("SELECT * FROM %1 WHERE patient_id = ?").arg(table.name), {patientId})) {
        QJsonObject cells;
        for (int i = 0; i < row.count(); ++i) {
            if (!row.isNull(i) && row.fieldName(i) != "patient_id") {
                cells.insert(row.fieldName(i), QJsonValue::fromVariant(row.value(i)));
            }
        }
        links.insert(row.value(table.key).toString(), cells);
    }
    return links;
}

/// With no cells, the link goes.
void setLink(Database& database, const LinkTable& table, const QString& patientId, const QString& key,
             const QJsonObject& cells)
{
    database.run(QString("DELETE FROM %1 WHERE patient_id = ? AND %2 = ?").arg(table.name, table.key),
                 {patientId, key});
    if (cells.isEmpty()) {
        return;
    }
    Fields fields{{"patient_id", patientId}};
    for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
        fields.emplace_back(cell.key(), cell->toVariant());
    }
    database.insert(table.name, fields);
}

} // namespace

void PatientStore::merge(const Patient& duplicate, const QString& keptId)
{
    const auto move = [&](const QString& table, const QString& condition, const QVariantList& values) {
        updateChecked(m_database, table, {{"patient_id", keptId}}, "patient_id = ? " + condition,
                      QVariantList{duplicate.id} + values);
    };
    for (const auto& [table, ids] : tablesHeldById) {
        move(table, {}, {});
    }
    move("signatures", {}, {});
    // Where both have a row, one that is current wins over one that has ended, and else the kept patient's.
    for (const auto& [table, key, end] : {unitLinks, physicianLinks}) {
        m_database.run(QString("DELETE FROM %1 WHERE patient_id = ? AND %3 IS NOT NULL AND %2 IN (SELECT %2 FROM %1 "
                               "WHERE patient_id = ? AND %3 IS NULL)")
                           .arg(table, key, end),
                       {keptId, duplicate.id});
        move(table, QString("AND %2 NOT IN (SELECT %2 FROM %1 WHERE patient_id = ?)").arg(table, key), {keptId});
    }
    move("care_plans", "AND NOT EXISTS (SELECT 1 FROM care_plans WHERE patient_id = ?)", {keptId});
    removePatientRows(m_database, duplicate.id);
    m_database.insert("merged_patients",
                      {{"id", duplicate.id}, {"patient_id", keptId}, {"details", sqlJson(toJson(duplicate))}});
}

QString PatientStore::currentId(const QString& id)
{
    const QVariant kept = m_database.scalar("SELECT patient_id FROM merged_patients WHERE id = ?", {id});
    return kept.isNull() ? id : kept.toString();
}

std::vector<Patient> PatientStore::mergedInto(const QString& id)
{
    std::vector<Patient> merged;
    for (const QSqlRecord& row :
         m_database.run("SELECT details FROM merged_patients WHERE patient_id = ? ORDER BY id", {id})) {
        merged.push_back(patientFromJson(jsonFrom(row.value(0))));
    }
    return merged;
}

Holdings MergeStore::holdingsOf(const QString& patientId)
{
    Holdings holdings;
    for (const auto& [table, ids] : tablesHeldById) {
        holdings.*ids = firstColumn(
            m_database.run(QString("SELECT id FROM %1 WHERE patient_id = ? ORDER BY id").arg(table), {patientId}));
    }
    for (const auto& [testId, version] : SignatureStore(m_database).versions(patientId)) {
        holdings.signatures << testId + '/' + QString::number(version);
    }
    holdings.units = linksOf(m_database, unitLinks, patientId);
    holdings.physicians = linksOf(m_database, physicianLinks, patientId);
    holdings.plan = jsonFrom(m_database.scalar("SELECT plan FROM care_plans WHERE patient_id = ?", {patientId}));
    holdings.phoneInterval = jsonFrom(m_database.scalar(
        "SELECT content FROM care_notes WHERE patient_id = ? AND kind = 'phone-interval' ORDER BY id DESC",
        {patientId}));
    return holdings;
}

void MergeStore::saveRecord(const QString& duplicateId, const MergeRecord& record)
{
    m_database.run("UPDATE merged_patients SET undo = ? WHERE id = ?", {sqlJson(toJson(record)), duplicateId});
}

std::optional<MergeRecord> MergeStore::recordOf(const QString& duplicateId)
{
    const QJsonObject json =
        jsonFrom(m_database.scalar("SELECT undo FROM merged_patients WHERE id = ?", {duplicateId}));
    if (json.isEmpty()) {
        return std::nullopt;
    }
    return mergeRecordFromJson(json);
}

void MergeStore::giveBack(const QString& duplicateId, const QString& keptId, const MergeRecord& record)
{
    const Fields back{{"patient_id", duplicateId}};
    for (const auto& [table, ids] : tablesHeldById) {
        for (const QString& id : record.ofDuplicate.*ids) {
            updateChecked(m_database, table, back, "id = ? AND patient_id = ?", {id, keptId});
        }
    }
    for (const QString& signature : record.ofDuplicate.signatures) {
        updateChecked(m_database, "signatures", back, "test_id = ? AND version = ? AND patient_id = ?",
                      {signature.section('/', 0, 0), signature.section('/', 1).toInt(), keptId});
    }
    giveBackUnits(duplicateId, keptId, record);
    giveBackPhysicians(duplicateId, keptId, record);
    giveBackCare(duplicateId, keptId, record);
    m_database.run("DELETE FROM merged_patients WHERE id = ?", {duplicateId});
}

void MergeStore::giveBackUnits(const QString& duplicateId, const QString& keptId, const MergeRecord& record)
{
    const QJsonObject links = linksOf(m_database, unitLinks, keptId);
    for (const QString& serial : record.ofDuplicate.units.keys()) {
        const QJsonObject joined = record.joined.units[serial].toObject();
        const QJsonObject now = links[serial].toObject();
        const QJsonObject kepts = record.ofKept.units[serial].toObject();
        QJsonObject duplicates = record.ofDuplicate.units[serial].toObject();
        // A unit that was handed in since may be with someone else by now, so it does not go out again.
        if (now != joined && !duplicates.contains(unitLinks.end)) {
            duplicates.insert(unitLinks.end, now.contains(unitLinks.end) ? now[unitLinks.end] : now["assigned_at"]);
        }
        setLink(m_database, unitLinks, duplicateId, serial, duplicates);
        const bool wasGivenAnew = now["assigned_at"] != joined["assigned_at"];
        if (now == joined || (kepts.isEmpty() && !wasGivenAnew)) {
            setLink(m_database, unitLinks, keptId, serial, kepts);
        }
    }
}

void MergeStore::giveBackPhysicians(const QString& duplicateId, const QString& keptId, const MergeRecord& record)
{
    const QJsonObject links = linksOf(m_database, physicianLinks, keptId);
    for (const QString& account : record.ofDuplicate.physicians.keys()) {
        if (!AccountStore(m_database).byId(account)) {
            continue;
        }
        setLink(m_database, physicianLinks, duplicateId, account, record.ofDuplicate.physicians[account].toObject());
        if (links[account] == record.joined.physicians[account]) {
            setLink(m_database, physicianLinks, keptId, account, record.ofKept.physicians[account].toObject());
        }
    }
}

void MergeStore::giveBackCare(const QString& duplicateId, const QString& keptId, const MergeRecord& record)
{
    CareStore care(m_database);
    if (const QJsonObject& plan = record.ofDuplicate.plan; !plan.isEmpty()) {
        care.savePlan(duplicateId, carePlanFromJson(plan));
        if (record.ofKept.plan.isEmpty() && holdingsOf(keptId).plan == plan) {
            m_database.run("DELETE FROM care_plans WHERE patient_id = ?", {keptId});
        }
    }
    // An interval that was set since has replaced the duplicate's row.
    if (const QJsonObject& interval = record.ofDuplicate.phoneInterval; !interval.isEmpty()) {
        care.savePhoneInterval(duplicateId, interval["days"].toInt(),
                               QDate::fromString(interval["since"].toString(), Qt::ISODate));
    }
    care.markStale(duplicateId);
    care.markStale(keptId);
}

} // namespace pulmo
