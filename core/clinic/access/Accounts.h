#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

/// Who may sign in, and as what. Only a patient's erasure deletes an account, so that the audit trail keeps its names.
/// The detail of an account's audit entry: its id, its roles and whether it is active, in fixed words.
QString describeForAudit(const Account& account, bool setsPassword);
/// What such an entry says, without the names. Nothing for the entry of the first account, which has only the id.
std::optional<Account> accountFromAudit(const AuditEntry& entry);

class Accounts {
public:
    explicit Accounts(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    std::vector<Account> all();
    /// Adds one that has no id, which needs a password. For another, an empty password leaves it as it is, and a new
    /// one also ends any wait after wrong tries. The last active physician, and the last who manages accounts, must
    /// stay.
    Account save(Account account, const QString& password = {});
    void changeOwnPassword(const QString& old, const QString& password);

private:
    Clinic& m_clinic;
    AccessControl& m_access;
};

QString loginKey(const QString& login);
/// Whether someone with a password holds the role.
bool isAnyone(const std::vector<Account>& accounts, AccountRole role);
/// Validates and stores it, within the caller's transaction. Checks no right.
Account storeAccount(Archive& archive, Account account, const QString& passwordHash);

} // namespace pulmo
