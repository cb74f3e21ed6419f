#pragma once

#include "core/archive/stores/AccountStore.h"
#include "core/archive/stores/AuditStore.h"
#include "core/archive/stores/CareStore.h"
#include "core/archive/stores/DeviceStore.h"
#include "core/archive/stores/EcgStore.h"
#include "core/archive/stores/ExchangeStore.h"
#include "core/archive/stores/SignatureStore.h"
#include "core/kinds/Kinds.h"
#include "core/records/Test.h"

#include <QMap>

namespace pulmo {

class PatientStore {
public:
    explicit PatientStore(Database& database) : m_database(database) {}

    /// Those whose name, identifiers and birth date hold every word, in any case and with any accents. By name.
    std::vector<Patient> search(const QString& words, int limit, const Scope& scope = Scope::all());
    /// The same among those born on that day, and as quick in an archive of any size.
    std::vector<Patient> bornOn(QDate day, const QString& words, int limit);
    std::optional<Patient> byId(const QString& id);
    /// Of any issuer.
    std::vector<Patient> byIdentifier(const QString& value);
    /// By UUID, also that of a record that was merged, or else by identifier.
    std::vector<Patient> find(const QString& idOrIdentifier);
    bool isWithin(const QString& id, const Scope& scope);
    int count(const Scope& scope = Scope::all());
    bool areAllSimulated();
    /// Throws Error if their details are not as they were stored.
    void requireIntact(const QString& id);
    void save(const Patient& patient);

    /// Gives `keptId` all that is the duplicate's, and keeps the duplicate's details as they were.
    void merge(const Patient& duplicate, const QString& keptId);
    /// The id itself, unless its record was merged into another.
    QString currentId(const QString& id);
    std::vector<Patient> mergedInto(const QString& id);
    /// With their tests and all else, and the notes of the audit trail that are about them.
    void erase(const QString& id);

private:
    std::vector<Patient> select(const QString& condition, const QVariantList& values);

    Database& m_database;
};

struct StoredEntry {
    Test test;                      ///< Without its trials.
    std::optional<Summary> summary; ///< Missing if another version of the analysis made it.
};

/// A clinic test that no physician has reviewed, or all such home tests of one patient.
struct Unreviewed {
    QString patientId;
    bool atHome = false;
    int count = 1;
    QString testId; ///< The latest.
};

class TestStore {
public:
    explicit TestStore(Database& database) : m_database(database) {}

    /// With its trials and recordings. Throws Error if there is none, or if it is damaged.
    Test load(const QString& id);
    /// Newest first. An empty id gives the Unassigned tray.
    std::vector<StoredEntry> ofPatient(const QString& patientId);
    /// Oldest first, and quicker for having only each test's id, kind, time, body, age, sets and marks. Empty if a
    /// summary is stale.
    std::vector<TestEntry> briefsOf(const QString& patientId);
    /// Throws Error if there is none.
    StoredEntry entry(const QString& id);
    /// Those from the day before `date` to the day after.
    std::vector<StoredEntry> around(const QString& patientId, QDate date);
    /// Those with a bronchodilator that has a wait.
    std::vector<StoredEntry> dosedSince(QDate day);
    /// Those whose protocol is still under way, and that are not withdrawn.
    std::vector<StoredEntry> unfinished();
    QString latestId(const QString& patientId);
    /// Of those that are not withdrawn. Not valid if there is none.
    QDate latestDay(const QString& patientId, const TestKind& kind);
    /// Clinic tests first, and newest first. `total` is the number of tests, listed or not.
    std::vector<Unreviewed> unreviewed(const Scope& scope, int limit, int& total);
    bool exists(const QString& id) { return !m_database.scalar("SELECT 1 FROM tests WHERE id = ?", {id}).isNull(); }
    QStringList allIds();
    int unassignedCount();
    QString idByIdentity(const QString& identity);
    QStringList idsByTrialHash(const QString& contentHash);

    /// Writes the test and its trials. A recording that is stored already is never rewritten.
    void save(const Test& test, const Summary& summary);
    void saveSummary(const QString& testId, const Summary& summary);
    void setReviewed(const QString& testId);

    /// Those whose history, notes or source hold the text.
    QStringList idsMentioning(const QString& text);
    void redact(const QString& testId, const QString& text, const QString& replacement);
    void forgetClaim(const QString& testId);
    void erase(const QString& testId);

private:
    std::vector<StoredEntry> select(const QString& condition, const QVariantList& values);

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
    AccountStore accounts() { return AccountStore(m_database); }
    AuditStore audit() { return AuditStore(m_database); }
    EcgStore ecgs() { return EcgStore(m_database); }
    ExchangeStore exchange() { return ExchangeStore(m_database); }
    CareStore care() { return CareStore(m_database); }
    SignatureStore signatures() { return SignatureStore(m_database); }
    Database& database() { return m_database; }
    Transaction write() { return Transaction(m_database); }
    /// For what reading leaves behind: caches, and the record of a look. Throws Error in a sealed backup, which must
    /// stay as it is.
    Transaction writeInPassing();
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
    /// Names each test, patient and device with a value that is not as it was stored.
    QStringList changedValues();
    /// After an erasure: drops the log in which SQLite may still hold the old pages. False if a reader prevented that.
    bool dropOldPages();

private:
    Database m_database;
};

} // namespace pulmo
