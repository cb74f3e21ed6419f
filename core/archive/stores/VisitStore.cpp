#include "core/archive/stores/VisitStore.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"

namespace pulmo {

namespace {

std::vector<Visit> lastVersionsAmong(std::vector<Visit> versions)
{
    const auto isSameVisit = [](const Visit& one, const Visit& other) {
        return one.day == other.day && one.patientId == other.patientId;
    };
    versions.erase(std::unique(versions.begin(), versions.end(), isSameVisit), versions.end());
    return versions;
}

} // namespace

std::vector<Visit> VisitStore::select(const QString& condition, const QVariantList& values)
{
    std::vector<Visit> visits;
    // After a merge two rows may have one version, and then the later one counts.
    const QString order = " ORDER BY day DESC, patient_id, version DESC, id DESC";
    for (const QSqlRecord& row : m_database.run("SELECT * FROM visits WHERE " + condition + order, values)) {
        const QString patientId = row.value("patient_id").toString();
        if (!isIntact(row)) {
            throw Error(Text::tr("A visit of patient %1 is not as it was stored. Restore a backup.").arg(patientId));
        }
        Visit& visit = visits.emplace_back(visitFromJson(jsonFrom(row.value("content"))));
        visit.id = row.value("id").toString();
        visit.patientId = patientId;
    }
    return visits;
}

std::optional<Visit> VisitStore::on(const QString& patientId, QDate day)
{
    return firstOf(select("patient_id = ? AND day = ?", {patientId, sqlText(day.toString(Qt::ISODate))}));
}

std::vector<Visit> VisitStore::of(const QString& patientId)
{
    return lastVersionsAmong(allVersionsOf(patientId));
}

std::vector<Visit> VisitStore::allVersionsOf(const QString& patientId)
{
    return select("patient_id = ?", {patientId});
}

std::vector<Visit> VisitStore::between(QDate first, QDate last)
{
    return lastVersionsAmong(
        select("day >= ? AND day <= ?", {first.toString(Qt::ISODate), last.toString(Qt::ISODate)}));
}

void VisitStore::add(const Visit& visit)
{
    const QString day = visit.day.toString(Qt::ISODate);
    // Counted, since the clocks of two computers may disagree.
    const int latest =
        m_database.scalar("SELECT MAX(version) FROM visits WHERE patient_id = ? AND day = ?", {visit.patientId, day})
            .toInt();
    const QVariant content = sqlJson(toJson(visit));
    insertChecked(m_database, "visits",
                  {{"id", visit.id},
                   {"patient_id", visit.patientId},
                   {"day", day},
                   {"version", latest + 1},
                   {"content", content}});
}

} // namespace pulmo
