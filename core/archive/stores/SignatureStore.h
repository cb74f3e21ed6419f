#pragma once

#include "core/archive/Database.h"
#include "core/records/Test.h"

namespace pulmo {

class SignatureStore {
public:
    explicit SignatureStore(Database& database) : m_database(database) {}

    /// Oldest first. A report that was signed while the test was another patient's bears their name, and is left out.
    std::vector<Signature> of(const QString& testId, const QString& patientId);
    int nextVersion(const QString& testId);
    void add(const Test& test, const Signature& signature, const QByteArray& pdf);
    /// Throws Error if there is none, or if it is damaged.
    QByteArray report(const QString& testId, int version);
    /// The test and version of each. An empty id gives everyone's.
    std::vector<std::pair<QString, int>> versions(const QString& patientId);

private:
    Database& m_database;
};

} // namespace pulmo
