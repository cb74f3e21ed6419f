#include "core/archive/stores/DiaryStore.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"
#include "core/records/Error.h"
#include "core/records/Patient.h"

#include <map>

namespace pulmo {

std::vector<SymptomDay> DiaryStore::allEntriesOf(const QString& patientId)
{
    std::vector<SymptomDay> entries;
    for (const QSqlRecord& row :
         m_database.run("SELECT * FROM care_notes WHERE patient_id = ? AND kind = 'diary' ORDER BY id", {patientId})) {
        // One changed entry must not keep the patient's tests from opening. The archive's check names it.
        if (isIntact(row)) {
            entries.push_back(symptomDayFromJson(jsonFrom(row.value("content"))));
        }
    }
    return entries;
}

std::vector<SymptomDay> DiaryStore::of(const QString& patientId)
{
    std::map<QDate, SymptomDay> byDay;
    for (const SymptomDay& entry : allEntriesOf(patientId)) {
        byDay[entry.day] = entry;
    }
    std::vector<SymptomDay> days;
    days.reserve(byDay.size());
    for (const auto& [day, entry] : byDay) {
        days.push_back(entry);
    }
    return days;
}

void DiaryStore::add(const QString& patientId, const SymptomDay& entry)
{
    const QVariant content = sqlJson(toJson(entry));
    const QString id = newId();
    insertChecked(m_database, "care_notes",
                  {{"id", id}, {"patient_id", patientId}, {"kind", "diary"}, {"content", content}});
}

} // namespace pulmo
