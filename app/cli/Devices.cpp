#include "app/cli/Command.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "core/records/Json.h"
#include "reports/tables/TextTable.h"
#include "reports/wording/Names.h"

#include <QJsonArray>

namespace pulmo::cli {
namespace {

Status runDevices(const Call& call)
{
    const QString action = call.job({"list", "assign", "unassign", "key", "revoke", "add-phone"}, "list");
    call.allow({"patient"}, action == "assign" || action == "unassign" || action == "add-phone");
    call.allow({"simulated"}, action == "add-phone");
    const int count = action == "list" || action == "add-phone" ? 1 : 2;
    const QString serial = call.operands(action == "list" ? 0 : count, count).value(1);
    OpenClinic clinic(call, Opening::Existing);
    HomeDevices homeDevices(clinic);
    const auto patientId = [&] { return onlyPatient(clinic, call.requiredText("patient")).id; };
    if (action == "key" || action == "add-phone") {
        const DeviceLogin login = action == "key" ? DeviceLogin{serial, homeDevices.issueKey(serial)}
                                                  : homeDevices.addPhone(patientId(), call.has("simulated"));
        tell(Text::tr("This is the key of %1. It is shown only now.").arg(login.serial));
        if (call.wantsJson()) {
            print(QJsonObject{{"serial", login.serial}, {"key", login.key}});
        } else {
            print(login.key + '\n');
        }
        return Done;
    }
    if (action == "revoke") {
        homeDevices.revokeKey(serial);
    } else if (action != "list") {
        homeDevices.setAssigned(serial, patientId(), action == "assign");
    }
    QJsonArray json;
    TextTable table{{{Text::tr("Serial"), false},
                     {Text::tr("Model"), false},
                     {Text::tr("Last contact"), false},
                     {Text::tr("Key"), false},
                     {Text::tr("Patients"), false}}};
    for (const HomeDevice& device : homeDevices.devices()) {
        QStringList ids;
        QStringList names;
        for (const Patient& patient : device.patients) {
            ids << patient.id;
            names << patient.label();
        }
        json.append(QJsonObject{{"serial", device.serial},
                                {"kind", keyText(device.kind)},
                                {"model", device.model},
                                {"firmware", device.firmware},
                                {"simulated", device.simulated},
                                {"has_key", device.hasKey},
                                {"last_contact_at", device.lastContact.toIso()},
                                {"patient_ids", QJsonArray::fromStringList(ids)}});
        table.rows.push_back({{device.serial},
                              {device.model},
                              {formatTime(device.lastContact)},
                              {device.hasKey ? Text::tr("yes") : Text::tr("no")},
                              {names.join("; ")}});
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"devices", json}});
    } else {
        print(table.toPlainText());
    }
    return Done;
}

} // namespace

Command devicesCommand()
{
    return {"devices",
            "[assign|unassign|key|revoke SERIAL|add-phone]",
            Text::tr("List the home devices, or change who has one, or its network key"),
            {{"patient", Text::tr("A UUID or an identifier."), "ID"},
             {"simulated", Text::tr("add-phone: for pulmo simulate phone.")}},
            runDevices};
}

} // namespace pulmo::cli
