#include "core/archive/stores/CareStore.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"
#include "core/spirometry/Blow.h"

#include <QJsonArray>

namespace pulmo {

namespace {

constexpr int alertStamp = 1000 * analysisVersion + alertRulesVersion;

} // namespace

CareRecord CareStore::of(const QString& patientId)
{
    CareRecord care{
        carePlanFromJson(jsonFrom(m_database.scalar("SELECT plan FROM care_plans WHERE patient_id = ?", {patientId})))};
    for (const QSqlRecord& row :
         m_database.run("SELECT kind, content FROM care_notes WHERE patient_id = ? AND kind <> 'diary' ORDER BY id",
                        {patientId})) {
        if (row.value(0) == "event") {
            care.events.push_back(careEventFromJson(jsonFrom(row.value(1))));
        } else if (row.value(0) == "acknowledged") {
            care.acknowledged.push_back(alertFromJson(jsonFrom(row.value(1))));
        }
    }
    std::stable_sort(care.events.begin(), care.events.end(),
                     [](const CareEvent& a, const CareEvent& b) { return a.date < b.date; });
    QDate given;
    QDate returned;
    for (const QSqlRecord& row : m_database.run("SELECT assigned_at, removed_at FROM device_patients JOIN devices "
                                                "USING (serial) WHERE patient_id = ? AND kind <> 'phone'",
                                                {patientId})) {
        const bool isHeld = row.isNull(1);
        QDate& latest = isHeld ? given : returned;
        latest = std::max(latest, Timestamp::fromIso(row.value(isHeld ? 0 : 1).toString()).date);
        care.hasUnit = care.hasUnit || isHeld;
    }
    care.unitChanged = care.hasUnit ? given : returned;
    return care;
}

void CareStore::savePlan(const QString& patientId, const CarePlan& plan)
{
    upsertChecked(m_database, "care_plans", {{"patient_id", patientId}, {"plan", sqlJson(toJson(plan))}});
    markStale(patientId);
}

void CareStore::saveEvent(const QString& patientId, const CareEvent& event)
{
    upsertChecked(
        m_database, "care_notes",
        {{"id", event.id}, {"patient_id", patientId}, {"kind", "event"}, {"content", sqlJson(toJson(event))}});
    markStale(patientId);
}

void CareStore::addAcknowledged(const QString& patientId, const Alert& alert)
{
    insertChecked(
        m_database, "care_notes",
        {{"id", newId()}, {"patient_id", patientId}, {"kind", "acknowledged"}, {"content", sqlJson(toJson(alert))}});
    markStale(patientId);
}

Mail CareStore::mailOf(const QString& patientId)
{
    Mail mail;
    for (const QSqlRecord& row : m_database.run("SELECT kind, content FROM care_notes WHERE patient_id = ? AND kind IN "
                                                "('message', 'phone-interval') ORDER BY id",
                                                {patientId})) {
        if (const QJsonObject json = jsonFrom(row.value(1)); row.value(0) == "message") {
            mail.messages.push_back(messageFromJson(json));
        } else {
            mail.everyDays = json["days"].toInt();
            mail.since = QDate::fromString(json["since"].toString(), Qt::ISODate);
        }
    }
    std::reverse(mail.messages.begin(), mail.messages.end());
    return mail;
}

void CareStore::saveMessage(const QString& patientId, const PatientMessage& message)
{
    upsertChecked(
        m_database, "care_notes",
        {{"id", message.id}, {"patient_id", patientId}, {"kind", "message"}, {"content", sqlJson(toJson(message))}});
}

void CareStore::savePhoneInterval(const QString& patientId, int everyDays, QDate since)
{
    m_database.run("DELETE FROM care_notes WHERE patient_id = ? AND kind = 'phone-interval'", {patientId});
    insertChecked(m_database, "care_notes",
                  {{"id", newId()},
                   {"patient_id", patientId},
                   {"kind", "phone-interval"},
                   {"content", sqlJson({{"days", everyDays}, {"since", since.toString(Qt::ISODate)}})}});
}

void CareStore::markStale(const QString& patientId)
{
    m_database.run("DELETE FROM pending_alerts WHERE patient_id = ?", {patientId});
}

QStringList CareStore::stalePatients(const Scope& scope)
{
    QVariantList values{alertStamp};
    const QString covered = scope.sql("p.id", values);
    return firstColumn(m_database.run("SELECT p.id FROM patients p LEFT JOIN pending_alerts w ON w.patient_id = p.id "
                                      "AND w.stamp = ? WHERE w.patient_id IS NULL AND " +
                                          covered,
                                      values));
}

void CareStore::savePending(const QString& patientId, const std::vector<Alert>& alerts)
{
    QJsonArray json;
    std::optional<double> due;
    for (const Alert& alert : alerts) {
        json.append(withoutNulls(toJson(alert)));
        // Only missed tests wait for their day. A fall dated by a clock that runs ahead is shown at once.
        const double day = alert.episode.kind == AlertKind::MissedTests ? alert.episode.raised : 0;
        due = std::min(due.value_or(day), day);
    }
    upsertChecked(m_database, "pending_alerts",
                  {{"patient_id", patientId},
                   {"stamp", alertStamp},
                   {"due_day", sqlNumber(due)},
                   {"alerts", sqlJson({{"alerts", json}})}});
}

std::vector<PatientAlert> CareStore::pending(const Scope& scope, double day)
{
    QVariantList values{alertStamp, day};
    const QString covered = scope.sql("w.patient_id", values);
    std::vector<PatientAlert> found;
    m_database.each("SELECT w.patient_id, alerts FROM pending_alerts w WHERE stamp = ? AND due_day <= ? AND " + covered,
                    values, [&](const QSqlRecord& row) {
                        const QJsonArray alerts = jsonFrom(row.value(1))["alerts"].toArray();
                        for (const auto& alert : alerts) {
                            found.push_back({row.value(0).toString(), alertFromJson(alert.toObject())});
                        }
                    });
    return found;
}

} // namespace pulmo
