#pragma once

#include "core/archive/Database.h"
#include "core/records/Test.h"

namespace pulmo {

/// As much of a clinic test as the laboratory's statistics need.
struct CountedTest {
    QString patientId;
    QDate day;
    bool simulated = false;
    QString recordedBy;             ///< Who was signed in, if it was recorded live.
    std::optional<Summary> summary; ///< Missing if another version of the analysis made it.
};

class QualityStore {
public:
    explicit QualityStore(Database& database) : m_database(database) {}

    /// Patients' tests in the clinic on those days, without those that are withdrawn or of a biological control.
    std::vector<CountedTest> clinicTests(QDate first, QDate last);
    /// By name.
    QStringList controlIds();

private:
    Database& m_database;
};

} // namespace pulmo
