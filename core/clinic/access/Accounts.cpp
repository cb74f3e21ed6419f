#include "core/clinic/access/Accounts.h"

#include "core/clinic/access/Authenticator.h"
#include "core/clinic/access/Secrets.h"
#include "core/records/Strings.h"

namespace pulmo {

QString describeForAudit(const Account& account, bool setsPassword)
{
    QStringList words{account.id};
    for (const AccountRole role : account.roles) {
        words << keyText(role);
    }
    if (!account.active) {
        words << "inactive";
    }
    if (setsPassword) {
        words << "new-password";
    }
    return joinPresent(words, " ");
}

std::optional<Account> accountFromAudit(const AuditEntry& entry)
{
    const QStringList words = entry.detail.split(' ');
    if (words.size() < 2) {
        return std::nullopt;
    }
    Account account{.id = words.front(), .patientId = entry.patientId, .active = !words.contains("inactive")};
    for (const QString& word : words) {
        if (const std::optional<AccountRole> role = fromKeyText<AccountRole>(word)) {
            account.roles.insert(*role);
        }
    }
    return account;
}

QString loginKey(const QString& login)
{
    return login.trimmed().normalized(QString::NormalizationForm_KC).toCaseFolded();
}

bool isAnyone(const std::vector<Account>& accounts, AccountRole role)
{
    return std::ranges::any_of(accounts,
                               [&](const Account& account) { return account.holds(role) && !account.isDemo; });
}

Account storeAccount(Archive& archive, Account account, const QString& passwordHash)
{
    account.login = loginKey(account.login);
    account.name = account.name.simplified();
    if (account.login.isEmpty() || account.login.size() > 60 ||
        account.login != account.login.simplified().remove(' ')) {
        throw Error(Text::tr("Give a user name of up to 60 characters, with no blanks."));
    }
    if (account.name.isEmpty() || account.name.size() > 80) {
        throw Error(
            Text::tr("Give the person's name, in up to 80 characters. It stands under what they sign and write."));
    }
    if (account.roles.empty()) {
        throw Error(Text::tr("Give the account a role."));
    }
    if (!account.roles.contains(AccountRole::Patient)) {
        account.patientId.clear();
    } else if (!archive.patients().byId(account.patientId)) {
        throw Error(Text::tr("Say which patient's results the account may see."));
    }
    if (const std::optional<Account> holder = archive.accounts().byLogin(account.login);
        holder && holder->id != account.id) {
        throw Error(Text::tr("The user name %1 is taken.").arg(account.login));
    }
    account.id = account.id.isEmpty() ? newId() : account.id;
    ++account.revision;
    archive.accounts().save(account);
    if (!passwordHash.isEmpty()) {
        account.isDemo = false;
        archive.accounts().setPasswordHash(account.id, passwordHash);
        for (const SignInPlace place : {SignInPlace::Workstation, SignInPlace::Portal}) {
            archive.accounts().setFailures(failureKey(account.login, place), {});
        }
    }
    return account;
}

std::vector<Account> Accounts::all()
{
    const Grant grant = m_access.grant(Right::Administer);
    return grant.archive().accounts().all();
}

Account Accounts::save(Account account, const QString& password)
{
    const Grant grant = m_access.grant(Right::Administer);
    const bool setsPassword = account.id.isEmpty() || !password.isEmpty();
    if (setsPassword) {
        validatePassword(password);
    }
    const QString hash = setsPassword ? hashPassword(password) : QString();
    Transaction transaction = m_access.write();
    const std::vector<Account> before = all();
    if (const auto stored = std::ranges::find(before, account.id, &Account::id);
        !account.id.isEmpty() && (stored == before.end() || stored->revision != account.revision)) {
        throw Conflict();
    }
    if (account.id.isEmpty() && !isAnyone(before, AccountRole::Technical) && !m_clinic.user().isDemo) {
        account.roles.merge(allStaffRoles());
    }
    account = storeAccount(grant.archive(), account, hash);
    const std::vector<Account> after = grant.archive().accounts().all();
    for (const AccountRole role : {AccountRole::Physician, AccountRole::Technical}) {
        if (isAnyone(before, role) && !isAnyone(after, role) && !m_clinic.user().isDemo) {
            throw Error(role == AccountRole::Physician
                            ? Text::tr("This is the last active physician. Without one, nobody would see the results.")
                            : Text::tr("This is the last active account that can manage accounts."));
        }
    }
    m_access.record({AuditAction::Account, account.patientId, {}, describeForAudit(account, setsPassword)});
    transaction.commit();
    return account;
}

void Accounts::changeOwnPassword(const QString& old, const QString& password)
{
    const Grant grant = m_access.grant(Right::SeePatients);
    validatePassword(password);
    Authenticator(m_clinic.archiveAddress(), Opening::Again).signIn(m_clinic.user().login, old);
    const QString hash = hashPassword(password);
    Transaction transaction = m_access.write();
    grant.archive().accounts().setPasswordHash(m_clinic.user().id, hash);
    m_access.record({AuditAction::Account, m_clinic.user().patientId, {}, describeForAudit(m_clinic.user(), true)});
    transaction.commit();
}

} // namespace pulmo
