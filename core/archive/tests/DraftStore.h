#pragma once

#include "core/archive/Database.h"
#include "core/records/PhysicianText.h"

namespace pulmo {

/// Interpretations that are not signed yet. Each physician has their own for a test.
class DraftStore {
public:
    struct Draft {
        QString patientId; ///< Whose the test was when it was written.
        PhysicianText text;
    };

    explicit DraftStore(Database& database, TextScope scope = TextScope::Test) : m_database(database), m_scope(scope) {}

    /// Throws Error if it is damaged.
    std::optional<Draft> of(const QString& testId, const QString& accountId);
    bool exists(const QString& testId, const QString& accountId);
    void save(const QString& testId, const QString& accountId, const Draft& draft);
    void remove(const QString& testId, const QString& accountId);

private:
    Database& m_database;
    TextScope m_scope;
};

} // namespace pulmo
