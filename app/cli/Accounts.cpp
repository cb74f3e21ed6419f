#include "core/clinic/access/Accounts.h"
#include "app/cli/Command.h"
#include "core/clinic/access/Secrets.h"
#include "reports/exports/ClinicJson.h"
#include "reports/tables/ClinicTables.h"

#include <QJsonArray>

namespace pulmo::cli {

namespace {

Account accountCalled(Accounts& accounts, const QString& login)
{
    for (const Account& account : accounts.all()) {
        if (account.login == loginKey(login)) {
            return account;
        }
    }
    throw Error(Text::tr("There is no account \"%1\".").arg(login));
}

void applyAccountFlags(const Call& call, Clinic& clinic, Account& account)
{
    account.name = call.has("name") ? call.requiredText("name") : account.name;
    account.active = call.has("active") ? call.choice("active", {"yes", "no"}) == "yes" : account.active;
    account.patientId = call.has("patient") ? onlyPatient(clinic, call.requiredText("patient")).id : account.patientId;
    if (call.has("roles")) {
        account.roles.clear();
        for (const QString& word : call.requiredText("roles").toLower().split(',')) {
            const std::optional<AccountRole> role = fromKeyText<AccountRole>(word.trimmed());
            if (!role) {
                throw UsageError(Text::tr("\"%1\" is not one of: %2.").arg(word, allKeys<AccountRole>().join(", ")));
            }
            account.roles.insert(*role);
        }
    }
}

Status runAccounts(const Call& call)
{
    const QString job = call.job({"list", "add", "set", "password"}, "list");
    call.allow({"name", "roles", "patient", "active"}, job == "add" || job == "set");
    const QString login = (job == "list" ? call.operands(0, 1) : call.operands(2, 2)).value(1);
    OpenClinic clinic(call, job == "add" ? Opening::CreateIfMissing : Opening::Existing);
    Accounts accounts(clinic);
    if (job != "list") {
        Account account = job == "add" ? Account{.login = login, .name = login} : accountCalled(accounts, login);
        applyAccountFlags(call, clinic, account);
        const QString password = job == "set" ? QString() : readSecret(Text::tr("New password"), true);
        if (job != "set") {
            validatePassword(password);
        }
        accounts.save(account, password);
    }
    QJsonArray json;
    for (const Account& account : accounts.all()) {
        json.append(accountJson(account));
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"accounts", json}});
    } else {
        print(accountTable(accounts.all()).toPlainText());
    }
    return Done;
}

} // namespace

Command accountsCommand()
{
    return {"accounts",
            "[add|set|password LOGIN]",
            Text::tr("List or change the accounts. A password is asked for, or read from standard input"),
            {{"name", Text::tr("The person's name."), "TEXT"},
             {"roles", Text::tr("Any of physician, lab, technical and patient, with commas between."), "LIST"},
             {"patient", Text::tr("With the patient's role: a UUID or an identifier."), "ID"},
             {"active", Text::tr("yes or no."), "WORD"}},
            runAccounts};
}

} // namespace pulmo::cli
