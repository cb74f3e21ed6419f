#pragma once

#include "core/clinic/CaseFile.h"
#include "core/clinic/access/AccessControl.h"
#include "core/clinic/backup/Check.h"

#include <functional>

namespace pulmo {

/// The parts of a test that a person may correct.
struct TestDetails {
    Timestamp takenAt;
    Demographics body;
    InterpretationSettings reading;
    Bronchodilator bronchodilator;
    RintReading rintReading;
    std::optional<double> ageYears; ///< Counts only where no birth date is known.

    static TestDetails of(const Test& test)
    {
        return {test.takenAt, test.body, test.reading, test.bronchodilator, test.rintReading, test.ageYears};
    }
};

/// A test to change. Made from the test as it was read, it gives a Conflict if someone has changed that since.
struct TestRef {
    TestRef(QString testId) : id(std::move(testId)) {}
    TestRef(const Test& test) : id(test.id), revision(test.revision) {}

    QString id;
    std::optional<int> revision;
};

/// Proof of a sign-in. It opens a Clinic as that user, on any thread.
class SessionToken {
public:
    /// For the portal, where staff see no patient and nobody sees the Unassigned tray.
    SessionToken remote() const { return {m_address, m_accountId, true}; }

private:
    friend class Clinic;
    friend class Authenticator;
    SessionToken(QString address, QString accountId, bool isRemote = false)
        : m_address(std::move(address)), m_accountId(std::move(accountId)), m_isRemote(isRemote)
    {
    }

    QString m_address;
    QString m_accountId;
    bool m_isRemote;
};

/// What one user does with an archive. The window and the command line both go through here. Each operation checks
/// the user's roles, and is one transaction with its audit entry; a failure changes nothing. Use one Clinic per thread.
class Clinic {
public:
    /// As the system account, which can read the archive anyway. It may do all but sign.
    Clinic(const QString& address, Opening opening) : m_access(address, opening, {}) {}
    explicit Clinic(const SessionToken& sessionToken)
        : m_access(sessionToken.m_address, Opening::Again, sessionToken.m_accountId, sessionToken.m_isRemote)
    {
    }

    static QString defaultArchivePath();
    static QString demoArchivePath();
    /// For people, so without a password.
    const QString& archivePath() const { return m_access.archivePath(); }
    const QString& archiveAddress() { return m_access.exempt(Exemption::ArchiveState).archive().database().address(); }
    /// Why nothing can be written, if the archive is damaged or has moved.
    QString archiveTrouble();
    /// Differs once anyone has changed anything.
    QString changeMark() { return m_access.exempt(Exemption::ArchiveState).archive().audit().state().lastChange; }

    qint64 changeMarkOf(const QString& patientId)
    {
        return m_access.exempt(Exemption::ArchiveState).archive().audit().lastChangeOf(patientId);
    }

    SessionToken sessionToken() { return {archiveAddress(), user().id, m_access.isRemote()}; }
    /// Differs once the user's password has changed.
    QString passwordMark();
    const Account& user() const { return m_access.account(); }
    bool has(Right right) const { return m_access.has(right); }
    bool may(Right right, const QString& patientId) { return m_access.may(right, patientId); }
    /// Records a sign-out or a lock.
    void leave(AuditAction how) { m_access.note({how}); }

    Settings settings();
    /// Given the settings as they were read, it stores only what differs from them.
    void saveSettings(const Settings& settings, const std::optional<Settings>& before = {});

    // These give only the patients whom the user may see.
    std::vector<Patient> patients(const QString& words = {}, int limit = std::numeric_limits<int>::max());
    int patientCount();
    /// By UUID or by any identifier. More than one only if issuers share a number.
    std::vector<Patient> findPatients(const QString& idOrIdentifier);

    /// Adds a patient who has no id yet. A corrected birth date or sex carries into the patient's tests.
    Patient savePatient(Patient patient);

    /// Newest first. An empty id gives the Unassigned tray. For a user who may not see results, they are outlines.
    std::vector<TestEntry> testsOf(const QString& patientId);
    /// The same for many, as one look.
    void listTests(const std::vector<Patient>& patients,
                   const std::function<void(const Patient&, const TestEntry&)>& take);
    int unassignedCount();
    bool hasTest(const QString& testId)
    {
        return m_access.exempt(Exemption::Existence).archive().tests().exists(testId);
    }
    CaseFile open(const QString& testId);
    /// The newest test of the patient's own course, for what concerns the patient as a whole.
    CaseFile openLatest(const QString& patientId);
    /// Its unit, time and kind, and whose it is or seems to be.
    Test outline(const QString& testId);
    /// Call it before data leaves as paper or a file. `what` is a fixed word, such as the format.
    void release(AuditAction how, const QString& patientId, const QString& testId, const QString& what);

    /// With no verdicts, the automatic ones apply again.
    void overrideTrial(const TestRef& ref, const QString& trialId, std::optional<Verdicts> verdicts,
                       const QString& reason);
    /// Of the occlusion that holds `sample`. With no verdict, the automatic one applies again.
    void overrideOcclusion(const TestRef& ref, const QString& trialId, std::size_t sample, std::optional<bool> accepted,
                           const QString& reason);
    /// The manoeuvre is for a curve that was read as the wrong kind.
    void moveTrial(const TestRef& ref, const QString& trialId, std::optional<Stage> stage,
                   std::optional<Manoeuvre> manoeuvre = {});
    void editTest(const TestRef& ref, const TestDetails& details);
    /// With none, the report has no page on the model.
    void setReportedModel(const TestRef& ref, std::optional<ModelChoice> choice);
    /// An empty patient id returns the test to the tray. Taking a test from a patient needs a reason.
    void assign(const TestRef& ref, const QString& patientId, const QString& reason);
    void setWithdrawn(const TestRef& ref, bool withdrawn, const QString& reason);
    void addComment(const QString& testId, const QString& text);
    /// Takes it off the report. Its text stays in the history.
    void retractComment(const QString& testId, const Remark& comment, const QString& reason);

    /// Keeps the report that `render` makes as the test's next signed version, and marks the test reviewed.
    /// Its values are kept too, with what `state` makes of them. Both are called before the write lock is taken,
    /// and it is a Conflict if the test or its patient changes meanwhile. `afterwards` is part of the transaction.
    Signature sign(const TestRef& ref, const std::function<QByteArray(const CaseFile&)>& render,
                   const std::function<void()>& afterwards = {},
                   const std::function<QByteArray(const CaseFile&)>& state = {});
    QByteArray signedReport(const QString& testId, int version);
    void markReviewed(const TestRef& ref);

    /// Call it before the workstation starts or stops the server, which has the system account's access.
    void noteServer(bool isStarting);

    /// Writes nothing.
    ArchiveCheck check(const Progress& progress = {});

    /// For the other classes of core/clinic, which hold the rest of the operations. Lint keeps higher layers from it.
    AccessControl& access() { return m_access; }

private:
    std::vector<TestEntry> permittedTestsOf(const QString& patientId);

    AccessControl m_access;
};

} // namespace pulmo
