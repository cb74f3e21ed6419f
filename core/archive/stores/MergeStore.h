#pragma once

#include "core/archive/Database.h"
#include "core/records/MergeRecord.h"

namespace pulmo {

/// Keeps what it takes to undo merges, and moves the rows back.
class MergeStore {
public:
    explicit MergeStore(Database& database) : m_database(database) {}

    Holdings holdingsOf(const QString& patientId);
    void saveRecord(const QString& duplicateId, const MergeRecord& record);
    /// Missing for a merge from before format 9.
    std::optional<MergeRecord> recordOf(const QString& duplicateId);
    /// The duplicate must be a patient again. What has left the kept patient since stays where it is.
    void giveBack(const QString& duplicateId, const QString& keptId, const MergeRecord& record);

private:
    void giveBackUnits(const QString& duplicateId, const QString& keptId, const MergeRecord& record);
    void giveBackPhysicians(const QString& duplicateId, const QString& keptId, const MergeRecord& record);
    void giveBackCare(const QString& duplicateId, const QString& keptId, const MergeRecord& record);

    Database& m_database;
};

} // namespace pulmo
