#include "core/archive/stores/AccountStore.h"

#include "core/archive/Columns.h"

namespace pulmo {

namespace {

constexpr auto roleColumns = std::to_array<std::pair<AccountRole, const char*>>(
    {{AccountRole::Physician, "is_physician"}, {AccountRole::Lab, "is_lab"}, {AccountRole::Technical, "is_technical"}});

} // namespace

std::vector<Account> AccountStore::select(const QString& condition, const QVariantList& values)
{
    std::vector<Account> accounts;
    for (const QSqlRecord& row : m_database.run("SELECT * FROM accounts " + condition + " ORDER BY login", values)) {
        Account account{row.value("id").toString(),         row.value("login").toString(),
                        row.value("name").toString(),       {},
                        row.value("patient_id").toString(), row.value("active").toBool(),
                        row.isNull("password_hash"),        row.value("revision").toInt()};
        for (const auto& [role, column] : roleColumns) {
            if (row.value(column).toBool()) {
                account.roles.insert(role);
            }
        }
        if (!account.patientId.isEmpty()) {
            account.roles.insert(AccountRole::Patient);
        }
        accounts.push_back(std::move(account));
    }
    return accounts;
}

std::optional<Account> AccountStore::byId(const QString& id)
{
    return firstOf(select("WHERE id = ?", {id}));
}

std::optional<Account> AccountStore::byLogin(const QString& login)
{
    return firstOf(select("WHERE login = ?", {login}));
}

void AccountStore::save(const Account& account)
{
    Fields fields{{"id", account.id},
                  {"login", account.login},
                  {"name", sqlText(account.name)},
                  {"patient_id", sqlTextOrNull(account.patientId)},
                  {"active", account.active ? 1 : 0},
                  {"revision", account.revision}};
    for (const auto& [role, column] : roleColumns) {
        fields.emplace_back(column, account.roles.contains(role) ? 1 : 0);
    }
    m_database.upsert("accounts", fields);
}

QString AccountStore::passwordHash(const QString& id)
{
    return m_database.scalar("SELECT password_hash FROM accounts WHERE id = ?", {id}).toString();
}

void AccountStore::setPasswordHash(const QString& id, const QString& hash)
{
    m_database.run("UPDATE accounts SET password_hash = ? WHERE id = ?", {hash, id});
}

FailedSignIns AccountStore::failures(const QString& login)
{
    const std::optional<QSqlRecord> row = firstOf(m_database.run(
        "SELECT failures, last_ms FROM failed_sign_ins WHERE login_hash = ?", {sha256Of(login.toUtf8())}));
    return row ? FailedSignIns{row->value(0).toInt(), QDateTime::fromMSecsSinceEpoch(row->value(1).toLongLong())}
               : FailedSignIns();
}

void AccountStore::setFailures(const QString& login, const FailedSignIns& failures)
{
    const QString hash = sha256Of(login.toUtf8());
    m_database.run("DELETE FROM failed_sign_ins WHERE login_hash = ? OR last_ms < ?",
                   {hash, QDateTime::currentDateTime().addDays(-1).toMSecsSinceEpoch()});
    if (failures.count > 0) {
        m_database.insert(
            "failed_sign_ins",
            {{"login_hash", hash}, {"failures", failures.count}, {"last_ms", failures.last.toMSecsSinceEpoch()}});
    }
}

std::vector<Account> AccountStore::physiciansOf(const QString& patientId)
{
    return select(
        "WHERE id IN (SELECT account_id FROM patient_physicians c WHERE c.patient_id = ? AND until_ms IS NULL)",
        {patientId});
}

void AccountStore::setPhysicians(const QString& patientId, const QStringList& accountIds)
{
    m_database.run("DELETE FROM patient_physicians WHERE patient_id = ? AND until_ms IS NULL", {patientId});
    for (const QString& id : accountIds) {
        m_database.upsert("patient_physicians",
                          {{"patient_id", patientId}, {"account_id", id}, {"until_ms", QVariant()}}, 2);
    }
}

void AccountStore::admit(const QString& patientId, const QString& accountId, const QDateTime& until)
{
    m_database.run("INSERT INTO patient_physicians (patient_id, account_id, until_ms) VALUES (?, ?, ?) ON CONFLICT "
                   "(patient_id, account_id) "
                   "DO UPDATE SET until_ms = excluded.until_ms WHERE patient_physicians.until_ms IS NOT NULL",
                   {patientId, accountId, until.toMSecsSinceEpoch()});
}

} // namespace pulmo
