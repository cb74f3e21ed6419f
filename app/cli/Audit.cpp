#include "app/cli/Command.h"
#include "core/clinic/access/Accounts.h"
#include "reports/exports/ClinicJson.h"
#include "reports/exports/OutputFile.h"
#include "reports/pages/Report.h"
#include "reports/tables/ClinicTables.h"

#include <QJsonArray>
#include <QUuid>

namespace pulmo::cli {

namespace {

Status runAudit(const Call& call)
{
    call.operands(0, 0);
    AuditFilter filter{.action = call.key<AuditAction>("action"), .from = call.day("from"), .to = call.day("to")};
    filter.limit = call.count("limit", {1, 1e7}).value_or(filter.limit);
    OpenClinic clinic(call, Opening::Existing);
    if (call.has("patient")) {
        // An erased patient is still known by their UUID.
        const QString id = call.requiredText("patient");
        filter.patientId = clinic.findPatients(id).empty() && !QUuid::fromString(id).isNull()
                               ? id.toLower()
                               : onlyPatient(clinic, id).id;
    }
    if (call.has("login")) {
        filter.actor = AuditEntry::systemPrefix + call.requiredText("login");
        for (const Account& account : Accounts(clinic).all()) {
            filter.actor = account.login == loginKey(call.text("login")) ? account.id : filter.actor;
        }
    }
    const std::vector<AuditLine> lines = AuditTrail(clinic).search(filter);
    if (std::ssize(lines) == filter.limit) {
        tell(Text::tr("These are the newest %1. --limit gives more.").arg(filter.limit));
    }
    if (call.has("pdf")) {
        AuditTrail(clinic).release(AuditAction::Export);
        writeOutputFile(call.requiredText("pdf"), auditReport(clinic.settings(), lines, filter).toPdf());
    }
    QJsonArray json;
    for (const AuditLine& line : lines) {
        QJsonObject entry = auditJson(line.entry);
        entry["actor_name"] = line.who;
        json.append(entry);
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"entries", json}});
    } else {
        print(auditTable(lines).toPlainText());
    }
    return Done;
}

} // namespace

Command auditCommand()
{
    return {"audit",
            "",
            Text::tr("Search the audit trail"),
            {{"patient", Text::tr("A UUID or an identifier."), "ID"},
             {"login", Text::tr("A user name, or the name of a system account."), "LOGIN"},
             {"action", Text::tr("One of: %1.").arg(allKeys<AuditAction>().join(", ")), "WORD"},
             {"from", Text::tr("The first day."), "DATE"},
             {"to", Text::tr("The last day."), "DATE"},
             {"limit", Text::tr("The most entries. Default: %1.").arg(AuditFilter().limit), "N"},
             {"pdf", Text::tr("Also write them as a PDF."), "OUT"}},
            runAudit};
}

} // namespace pulmo::cli
