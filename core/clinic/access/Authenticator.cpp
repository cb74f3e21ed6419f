#include "core/clinic/access/Authenticator.h"

#include "core/clinic/access/Accounts.h"
#include "core/clinic/access/Secrets.h"

#include <QThread>

namespace pulmo {

namespace {

qint64 secondsToWait(const FailedSignIns& failures, const QDateTime& now)
{
    constexpr int free = 3;
    const qint64 pauseMs = failures.count < free ? 0 : std::min(900'000, 2000 << std::min(failures.count - free, 10));
    // In size, so that another computer's clock running ahead locks nobody out for long.
    return (pauseMs - std::abs(failures.last.msecsTo(now)) + 999) / 1000;
}

} // namespace

QString failureKey(const QString& login, SignInPlace place)
{
    // No user name has a capital, so none can be typed that counts for the other place.
    return place == SignInPlace::Portal ? "PORTAL " + loginKey(login) : loginKey(login);
}

Authenticator::Authenticator(const QString& address, Opening opening, SignInPlace place)
    : m_archive(address, opening), m_place(place)
{
    m_archive.database().requireSound();
    m_archive.audit().state().requireNotMoved();
}

bool Authenticator::needsFirstAccount()
{
    return !isAnyone(m_archive.accounts().all(), AccountRole::Technical);
}

SessionToken Authenticator::createFirstAccount(const QString& login, const QString& name, const QString& password)
{
    validatePassword(password);
    const QString hash = hashPassword(password);
    Transaction transaction = m_archive.write();
    if (!needsFirstAccount()) {
        throw Refusal(Text::tr("The archive has its first account already. Open it again, and sign in."));
    }
    for (Account other : m_archive.accounts().all()) {
        other.active = other.active && !other.isDemo;
        m_archive.accounts().save(other);
    }
    const Account account = storeAccount(m_archive, {.login = login, .name = name, .roles = allStaffRoles()}, hash);
    AuditEntry entry{.action = AuditAction::Account, .detail = account.id};
    entry.actor = account.id;
    entry.at = QDateTime::currentDateTimeUtc();
    m_archive.audit().append(entry);
    SessionToken sessionToken = admit(account);
    transaction.commit();
    return sessionToken;
}

SessionToken Authenticator::signIn(const QString& login, const QString& password, const QDateTime& now)
{
    AccountStore accounts = m_archive.accounts();
    const QString key = failureKey(login, m_place);
    // The try is counted before it is judged, so that many at once, or killing the program, gains nothing.
    Account account;
    QString hash;
    {
        Transaction counting = m_archive.write();
        const FailedSignIns failures = accounts.failures(key);
        if (const qint64 seconds = secondsToWait(failures, now); seconds > 0) {
            throw Refusal(Text::tr("There were too many wrong tries. Try again in %1 s.").arg(seconds));
        }
        accounts.setFailures(key, {failures.count + 1, now});
        account = accounts.byLogin(loginKey(login)).value_or(Account());
        hash = accounts.passwordHash(account.id);
        counting.commit();
    }
    if (passwordMatches(hash, password) && account.active) {
        return admit(account);
    }
    Transaction transaction = m_archive.write();
    m_archive.audit().append({.action = AuditAction::SignInFailed, .actor = account.id, .at = now});
    transaction.commit();
    throw Refusal(Text::tr("The user name or the password is wrong, or the account is not active."));
}

void Authenticator::unlock(const QString& login, const QString& password)
{
    try {
        signIn(login, password);
    } catch (const Refusal&) {
        throw;
    } catch (const Error&) {
        QThread::sleep(2);
        const Account account = m_archive.accounts().byLogin(loginKey(login)).value_or(Account());
        if (!passwordMatches(m_archive.accounts().passwordHash(account.id), password) || !account.active) {
            throw Refusal(Text::tr("The password is wrong."));
        }
    }
}

SessionToken Authenticator::admit(const Account& account)
{
    Transaction transaction = m_archive.write();
    m_archive.accounts().setFailures(failureKey(account.login, m_place), {});
    m_archive.audit().append({.action = AuditAction::SignIn, .actor = account.id, .at = QDateTime::currentDateTime()});
    transaction.commit();
    return {archiveAddress(), account.id};
}

bool Authenticator::offersDemo()
{
    const std::vector<Account> accounts = m_archive.accounts().all();
    return (accounts.empty() ||
            std::ranges::any_of(accounts, [](const Account& account) { return account.isDemo && account.active; })) &&
           (archivePath() == Clinic::demoArchivePath() || m_archive.patients().areAllSimulated());
}

SessionToken Authenticator::enterDemo()
{
    Transaction transaction = m_archive.write();
    if (!offersDemo()) {
        throw Refusal(Text::tr("This is no demo clinic. Sign in."));
    }
    const std::vector<Account> accounts = m_archive.accounts().all();
    const auto demo = std::ranges::find(accounts, true, &Account::isDemo);
    SessionToken sessionToken = admit(
        demo != accounts.end()
            ? *demo
            : storeAccount(m_archive,
                           {.login = "demo", .name = Text::tr("Demo user"), .roles = allStaffRoles(), .isDemo = true},
                           {}));
    transaction.commit();
    return sessionToken;
}

} // namespace pulmo
