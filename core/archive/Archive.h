#pragma once

#include "core/archive/DeviceStore.h"
#include "core/records/Test.h"

#include <QMap>

namespace pulmo {

class PatientStore {
public:
    explicit PatientStore(Database& database) : m_database(database) {}

    /// Those whose name, identifiers and birth date hold every word, in any case and with any accents. By name.
    std::vector<Patient> search(const QString& words, int limit);
    std::optional<Patient> byId(const QString& id);
    /// Of any issuer.
    std::vector<Patient> byIdentifier(const QString& value);
    int count();
    void save(const Patient& patient);

private:
    std::vector<Patient> select(const QString& condition, const QVariantList& values);

    Database& m_database;
};

struct StoredEntry {
    Test test;                      ///< Without its trials.
    std::optional<Summary> summary; ///< Missing if another version of the analysis made it.
};

class TestStore {
public:
    explicit TestStore(Database& database) : m_database(database) {}

    /// With its trials and recordings. Throws Error if there is none, or if it is damaged.
    Test load(const QString& id);
    /// Newest first. An empty id gives the Unassigned tray.
    std::vector<StoredEntry> ofPatient(const QString& patientId);
    QStringList allIds();
    int unassignedCount();
    QString idByIdentity(const QString& identity);
    QStringList idsByTrialHash(const QString& contentHash);

    /// Writes the test and its trials. A recording that is stored already is never rewritten.
    void save(const Test& test, const Summary& summary);
    void saveSummary(const QString& testId, const Summary& summary);

private:
    Database& m_database;
};

enum class RemarkKind { Comment, Change };

/// Everything that a clinic has stored, behind one connection.
class Archive {
public:
    Archive(const QString& path, Opening opening);

    const QString& path() const { return m_database.path(); }
    PatientStore patients() { return PatientStore(m_database); }
    TestStore tests() { return TestStore(m_database); }
    DeviceStore devices() { return DeviceStore(m_database); }
    Transaction write() { return Transaction(m_database); }
    /// Holds one consistent view across several reads.
    Transaction snapshot() { return Transaction(m_database, Transaction::Mode::Read); }

    /// Oldest first.
    std::vector<Remark> remarks(const QString& testId, RemarkKind kind);
    void addRemark(const QString& testId, RemarkKind kind, const Remark& remark);
    /// Returns how many there were.
    int removeRemark(const QString& testId, RemarkKind kind, const Remark& remark);

    QMap<QString, QString> settings();
    void saveSettings(const QMap<QString, QString>& settings);

    /// Faults in the file's structure, and rows whose parent is gone.
    QStringList structuralProblems();

private:
    Database m_database;
};

} // namespace pulmo
