#pragma once

#include "core/archive/Database.h"
#include "core/records/Visit.h"

namespace pulmo {

class VisitStore {
public:
    explicit VisitStore(Database& database) : m_database(database) {}

    // Each throws Error if a visit is not as it was stored.

    /// Its last version.
    std::optional<Visit> on(const QString& patientId, QDate day);
    /// The last version of each, newest day first.
    std::vector<Visit> of(const QString& patientId);
    /// Newest first.
    std::vector<Visit> allVersionsOf(const QString& patientId);
    /// The last version of each patient's visits on those days.
    std::vector<Visit> between(QDate first, QDate last);

    /// As the last version of its day.
    void add(const Visit& visit);

private:
    std::vector<Visit> select(const QString& condition, const QVariantList& values);

    Database& m_database;
};

} // namespace pulmo
