#pragma once

#include "core/clinic/Clinic.h"
#include "core/clinic/patients/PatientCopies.h"
#include "core/records/MergeRecord.h"
#include "core/records/Visit.h"
#include "core/records/home/SymptomDay.h"

namespace pulmo {

/// All that is stored about one patient, but for the tests themselves.
struct Dossier {
    Patient patient;
    std::vector<Patient> mergedRecords;
    std::vector<Account> physicians;
    std::vector<Account> accounts;
    QStringList units;
    CareRecord care;
    QStringList testIds;
    std::vector<std::pair<QString, int>> signedReports;
    std::vector<AuditEntry> accesses;
    Mail mail;
    std::vector<MergeRecord> merges; ///< What is kept for undoing them.
    std::vector<Visit> visits;       ///< Every version of each.
    QStringList studies;             ///< Each with their code and group in it.
    std::vector<Test> unfinishedRuns;
    std::vector<SymptomDay> diary; ///< With the entries that later ones replaced.
};

/// The erasure is done, but the file still has old pages.
class TracesRemain : public Error {
public:
    using Error::Error;
};

/// A physician's decisions on a patient's record as a whole.
class PatientAdmin {
public:
    explicit PatientAdmin(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// Those who can be a patient's.
    std::vector<Account> activePhysicians();
    std::vector<Account> physiciansOf(const QString& patientId);
    /// Those of the tests whose signature is current. None for a user who is not their physician.
    QStringList signedAmong(const std::vector<TestEntry>& tests);
    /// `before` holds the ids as they were read.
    void setPhysicians(const QString& patientId, const QStringList& accountIds, const QStringList& before);

    /// Other physicians' patients, with no more than it takes to choose one. Needs three letters.
    std::vector<Patient> findOthers(const QString& words);
    /// For twelve hours.
    void openWithReason(const QString& patientId, const QString& reason);

    /// Audited as an export.
    Dossier dossier(const QString& patientId);
    /// One of its tests: with no timeline, and no line of its history that may name another patient.
    CaseFile dossierTest(const QString& testId);
    /// What an erasure will leave of them. Ask before erasing.
    PatientCopies copiesOf(const QString& patientId);
    /// For good. Returns how many tests went. Refused while a test in the Unassigned tray may be theirs.
    int erase(const QString& patientId);
    /// The last step of an erasure, which a restore repeats. Within a transaction, once their tests are accounted
    /// for in the audit trail.
    void eraseRecords(const Grant& grant, const QString& patientId);

private:
    /// The patient's own is last.
    std::vector<Patient> recordsOf(const Grant& grant, const QString& patientId);
    int eraseWithTests(const Grant& grant, const QString& patientId);
    void removeMentions(const Grant& grant, const Patient& name, const QString& patientId);

    Clinic& m_clinic;
    AccessControl& m_access;
};

} // namespace pulmo
