#pragma once

#include "core/clinic/access/Grant.h"

#include <QElapsedTimer>
#include <QHash>

namespace pulmo {

enum class Right {
    SeePatients, ///< Their details, and of a test its unit, time and kind.
    SeeResults,
    EditPatients,
    RunTests, ///< Also to import, correct and comment on them, and to set up the lab.
    Print,    ///< Also to export.
    Assign,
    Decide,    ///< To sign, withdraw and monitor, and to see what was decided.
    AnswerFor, ///< To hand over, merge, export and erase a patient. Opening one with a reason does not give it.
    Download,
    ManageUnits,
    Administer,
    ChangeSettings
};

constexpr auto keysOf(Right /*tag*/)
{
    return std::to_array<Key<Right>>({{Right::SeePatients, "see-patients"},
                                      {Right::SeeResults, "see-results"},
                                      {Right::EditPatients, "edit-patients"},
                                      {Right::RunTests, "run-tests"},
                                      {Right::Print, "print"},
                                      {Right::Assign, "assign"},
                                      {Right::Decide, "decide"},
                                      {Right::AnswerFor, "answer-for"},
                                      {Right::Download, "download"},
                                      {Right::ManageUnits, "manage-units"},
                                      {Right::Administer, "administer"},
                                      {Right::ChangeSettings, "change-settings"}});
}

/// Holds the archive, decides what one user may do with it, and writes the audit trail under their name. The account
/// is read anew for each decision, so a change of roles holds at once on every computer.
class AccessControl {
public:
    /// With no account it has the system account's access, which is all.
    AccessControl(const QString& address, Opening opening, QString accountId, bool isRemote = false);
    ~AccessControl();
    AccessControl(const AccessControl&) = delete;
    AccessControl& operator=(const AccessControl&) = delete;

    const QString& archivePath() const { return m_archive.path(); }
    /// As last read. Has no id for the system account.
    const Account& account() const { return m_account; }
    bool isRemote() const { return m_isRemote; }
    /// As the audit trail names them.
    QString actor() const { return isSystem() ? AuditEntry::systemPrefix + m_account.login : m_account.id; }
    bool isSystem() const { return m_account.id.isEmpty(); }
    /// For some patient, by the account as last read. For choosing what to offer.
    bool has(Right right) const;
    Scope scope(Right right);
    /// An empty id means the Unassigned tray.
    bool may(Right right, const QString& patientId);

    // Each throws a Refusal.
    Grant grant(Right right);
    Grant grant(Right right, const QString& patientId);
    /// The patient themself, in the portal, needs no right.
    Grant grantOrAtHome(Right right, const QString& patientId);
    /// With its trials, for one who has the right for its patient.
    GrantedTest loadTest(Right right, const QString& testId);
    /// The same without its trials.
    GrantedTest testEntry(Right right, const QString& testId);
    /// A further check, in an operation that has its grant.
    void require(Right right);
    void require(Right right, const QString& patientId);

    // These refuse nobody, and so leave no entry in the audit trail.
    std::optional<Grant> tryGrant(Right right, const QString& patientId);
    /// Only for that patient themself, in the portal.
    std::optional<Grant> tryGrantAtHome(const QString& patientId);
    GrantedList grantList(Right right);
    Grant exempt(Exemption /*why*/) { return {m_archive, *this}; }

    Remark remarkNow(const QString& text) const { return {Timestamp::now(), m_account.name, text, m_account.id}; }

    Transaction write();
    /// Within the transaction that it records.
    void record(AuditEntry entry);
    /// For what changes nothing. It waits while the archive cannot be written, so that results can still be read.
    void note(AuditEntry entry);

private:
    void reread();
    bool isPatientAtHome(const QString& patientId);
    QString whyRefused(Right right) const;
    bool holdsThrough(AccountRole role, Right right) const;
    [[noreturn]] void refuse(Right right, const QString& patientId);
    AuditEntry stamped(AuditEntry entry) const;
    void writeNotes();

    Archive m_archive;
    Account m_account;
    bool m_isRemote;
    std::vector<AuditEntry> m_notes;
    QHash<QString, QElapsedTimer> m_viewed;
};

} // namespace pulmo
