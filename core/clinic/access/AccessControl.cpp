#include "core/clinic/access/AccessControl.h"

#include "core/platform/SystemUser.h"
#include "core/records/Strings.h"

namespace pulmo {

namespace {

std::set<AccountRole> rolesWith(Right right)
{
    using enum AccountRole;
    switch (right) {
    case Right::SeePatients:
        return {Physician, Lab, Technical, Patient};
    case Right::SeeResults:
        return {Physician, Lab, Patient};
    case Right::EditPatients:
    case Right::RunTests:
    case Right::Print:
        return {Physician, Lab};
    case Right::Assign:
    case Right::ChangeSettings:
        return {Physician, Technical};
    case Right::Decide:
    case Right::AnswerFor:
        return {Physician};
    case Right::Download:
        return {Physician, Lab, Technical};
    case Right::ManageUnits:
    case Right::Administer:
        break;
    }
    return {Technical};
}

QString systemAccountName()
{
    const SystemUser user = systemUser();
    return user.name.value_or(QString::number(user.number));
}

} // namespace

AccessControl::AccessControl(const QString& address, Opening opening, QString accountId, bool isRemote)
    : m_archive(address, opening), m_account{std::move(accountId)}, m_isRemote(isRemote)
{
    if (isSystem()) {
        m_account.name = m_account.login = systemAccountName();
    }
    reread();
}

AccessControl::~AccessControl()
{
    writeNotes();
}

void AccessControl::reread()
{
    if (!isSystem()) {
        m_account = m_archive.accounts().byId(m_account.id).value_or(Account{.id = m_account.id, .active = false});
    }
}

bool AccessControl::holdsThrough(AccountRole role, Right right) const
{
    // Outside the clinic, staff see how the units are and nothing of the patients.
    const bool isBarred =
        m_isRemote && (role == AccountRole::Lab || role == AccountRole::Technical) && right != Right::Download;
    return m_account.holds(role) && rolesWith(right).contains(role) && !isBarred;
}

bool AccessControl::isPatientAtHome(const QString& patientId)
{
    reread();
    return m_isRemote && m_account.holds(AccountRole::Patient) && !patientId.isEmpty() &&
           m_account.patientId == patientId;
}

bool AccessControl::has(Right right) const
{
    return isSystem() ||
           std::ranges::any_of(rolesWith(right), [&](AccountRole role) { return holdsThrough(role, right); });
}

Scope AccessControl::scope(Right right)
{
    reread();
    const auto through = [&](AccountRole role) { return holdsThrough(role, right); };
    Scope covered{.everyone = isSystem() || through(AccountRole::Lab) || through(AccountRole::Technical),
                  .takesReasons = right != Right::AnswerFor};
    if (through(AccountRole::Physician)) {
        covered.physicianId = m_account.id;
    }
    if (through(AccountRole::Patient)) {
        covered.patientId = m_account.patientId;
    }
    return covered;
}

bool AccessControl::may(Right right, const QString& patientId)
{
    const Scope covered = scope(right);
    if (covered.everyone) {
        return true;
    }
    if (patientId.isEmpty()) {
        return !covered.physicianId.isEmpty() && !m_isRemote;
    }
    return m_archive.patients().isWithin(patientId, covered);
}

void AccessControl::require(Right right)
{
    reread();
    if (!has(right)) {
        refuse(right, {});
    }
}

void AccessControl::require(Right right, const QString& patientId)
{
    if (!may(right, patientId)) {
        refuse(right, patientId);
    }
}

Grant AccessControl::grant(Right right)
{
    require(right);
    return {m_archive, *this};
}

Grant AccessControl::grant(Right right, const QString& patientId)
{
    require(right, patientId);
    return {m_archive, *this};
}

Grant AccessControl::grantOrAtHome(Right right, const QString& patientId)
{
    if (isPatientAtHome(patientId)) {
        return {m_archive, *this};
    }
    return grant(right, patientId);
}

GrantedTest AccessControl::loadTest(Right right, const QString& testId)
{
    Test test = m_archive.tests().load(testId);
    const Grant granted = grant(right, test.patientId);
    return {granted, std::move(test)};
}

GrantedTest AccessControl::testEntry(Right right, const QString& testId)
{
    Test test = m_archive.tests().entry(testId).test;
    const Grant granted = grant(right, test.patientId);
    return {granted, std::move(test)};
}

std::optional<Grant> AccessControl::tryGrant(Right right, const QString& patientId)
{
    if (!may(right, patientId)) {
        return std::nullopt;
    }
    return Grant(m_archive, *this);
}

std::optional<Grant> AccessControl::tryGrantAtHome(const QString& patientId)
{
    if (!isPatientAtHome(patientId)) {
        return std::nullopt;
    }
    return Grant(m_archive, *this);
}

GrantedList AccessControl::grantList(Right right)
{
    return {Grant(m_archive, *this), scope(right)};
}

QString AccessControl::whyRefused(Right right) const
{
    if (!m_account.active) {
        return Text::tr("Your account is no longer active.");
    }
    if (right == Right::AnswerFor && has(right)) {
        return Text::tr("Only the patient's own physician may do this.");
    }
    if (has(right) && m_account.holds(AccountRole::Physician)) {
        return Text::tr("This is another physician's patient. To open them, choose File, Open another "
                        "physician's patient, and give a reason.");
    }
    return Text::tr("Your role does not allow this.");
}

void AccessControl::refuse(Right right, const QString& patientId)
{
    note({AuditAction::Refused, m_archive.patients().byId(patientId) ? patientId : QString(), {}, keyText(right)});
    throw Refusal(whyRefused(right));
}

Transaction AccessControl::write()
{
    writeNotes();
    return m_archive.write();
}

AuditEntry AccessControl::stamped(AuditEntry entry) const
{
    entry.actor = actor();
    entry.at = QDateTime::currentDateTimeUtc();
    return entry;
}

void AccessControl::record(AuditEntry entry)
{
    m_archive.audit().append(stamped(std::move(entry)));
}

void AccessControl::note(AuditEntry entry)
{
    if (entry.action == AuditAction::View) {
        // A screen reads again after every change, which is no new look.
        constexpr int oneLookMs = 10 * 60'000;
        QElapsedTimer& since = m_viewed[entry.patientId + entry.testId + entry.detail];
        if (since.isValid() && !since.hasExpired(oneLookMs)) {
            return;
        }
        since.start();
    }
    m_notes.push_back(stamped(std::move(entry)));
    writeNotes();
}

void AccessControl::writeNotes()
{
    // Never inside another transaction, whose failure would take them along.
    if (m_notes.empty() || m_archive.database().isInTransaction()) {
        return;
    }
    try {
        Transaction transaction = m_archive.writeInPassing();
        for (const AuditEntry& entry : m_notes) {
            m_archive.audit().append(entry);
        }
        transaction.commit();
        m_notes.clear();
    } catch (const Error&) {
        // They are tried again before the next write, and at the end.
    }
}

} // namespace pulmo
