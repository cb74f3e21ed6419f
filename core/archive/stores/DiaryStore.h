#pragma once

#include "core/archive/Database.h"
#include "core/records/home/SymptomDay.h"

namespace pulmo {

/// Patients' symptom diaries. They are among the care notes, and so follow a merge or an erasure.
class DiaryStore {
public:
    explicit DiaryStore(Database& database) : m_database(database) {}

    /// Oldest first, with the last entry that was sent for each day.
    std::vector<SymptomDay> of(const QString& patientId);
    /// In the order in which they were sent.
    std::vector<SymptomDay> allEntriesOf(const QString& patientId);
    void add(const QString& patientId, const SymptomDay& entry);

private:
    Database& m_database;
};

} // namespace pulmo
