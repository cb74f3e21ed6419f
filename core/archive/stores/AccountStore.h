#pragma once

#include "core/archive/Database.h"
#include "core/records/Account.h"

#include <QDateTime>

namespace pulmo {

struct FailedSignIns {
    int count = 0;
    QDateTime last;
};

class AccountStore {
public:
    explicit AccountStore(Database& database) : m_database(database) {}

    /// By login.
    std::vector<Account> all() { return select({}, {}); }
    std::optional<Account> byId(const QString& id);
    std::optional<Account> byLogin(const QString& login);
    /// Leaves its password as it is.
    void save(const Account& account);
    QString passwordHash(const QString& id);
    void setPasswordHash(const QString& id, const QString& hash);

    /// Kept under a hash, since people type passwords into the wrong field.
    FailedSignIns failures(const QString& login);
    void setFailures(const QString& login, const FailedSignIns& failures);

    /// Without those who only opened the patient with a reason.
    std::vector<Account> physiciansOf(const QString& patientId);
    void setPhysicians(const QString& patientId, const QStringList& accountIds);
    void admit(const QString& patientId, const QString& accountId, const QDateTime& until);

private:
    std::vector<Account> select(const QString& condition, const QVariantList& values);

    Database& m_database;
};

} // namespace pulmo
