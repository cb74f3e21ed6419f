#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// Wrong passwords are counted for each apart, so that a stranger at the portal cannot lock the staff out of the
/// clinic.
enum class SignInPlace { Workstation, Portal };

/// The name under which the wrong tries at a user name are counted.
QString failureKey(const QString& login, SignInPlace place);

/// The only source of a Pass for an account.
class Authenticator {
public:
    /// Throws Error if the archive is damaged or has moved, since no sign-in could be recorded in it.
    Authenticator(const QString& address, Opening opening, SignInPlace place = SignInPlace::Workstation);

    const QString& archivePath() const { return m_archive.path(); }
    const QString& archiveAddress() { return m_archive.database().address(); }

    /// Until someone with a password can manage the accounts.
    bool needsFirstAccount();
    /// It holds all the staff roles, and ends the entry without a password.
    SessionToken createFirstAccount(const QString& login, const QString& name, const QString& password);

    /// After three failures each try must wait, twice as long as the one before, up to a quarter of an hour.
    SessionToken signIn(const QString& login, const QString& password,
                        const QDateTime& now = QDateTime::currentDateTime());

    /// As signIn, but it also works on a full disk, where a try cannot be counted and takes a fixed wait instead.
    void unlock(const QString& login, const QString& password);

    /// For the demo clinic, and for any archive that holds simulated patients only and was never given an account.
    bool offersDemo();
    SessionToken enterDemo();

private:
    SessionToken admit(const Account& account);

    Archive m_archive;
    SignInPlace m_place;
};

} // namespace pulmo
