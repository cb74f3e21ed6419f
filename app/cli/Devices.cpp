#include "app/cli/Command.h"
#include "core/clinic/Fleet.h"
#include "core/records/Json.h"
#include "reports/tables/TextTable.h"
#include "reports/wording/Names.h"

#include <QJsonArray>

namespace pulmo::cli {
namespace {

Status runDevices(const Call& call)
{
    const QStringList words = call.operands(0, 2);
    const QString action = words.value(0, "list");
    if (!QStringList{"list", "assign", "remove"}.contains(action) || (action == "list") == (words.size() == 2)) {
        throw UsageError(Text::tr("Give list, or assign or remove with a serial number."));
    }
    OpenClinic clinic(call, Opening::Existing);
    Fleet fleet(clinic);
    if (action != "list") {
        fleet.setAssigned(words[1], onlyPatient(clinic, call.requiredText("patient")).id, action == "assign");
    }
    QJsonArray json;
    TextTable table{{{Text::tr("Serial"), false},
                     {Text::tr("Model"), false},
                     {Text::tr("Last contact"), false},
                     {Text::tr("Patients"), false}}};
    for (const HomeDevice& device : fleet.devices()) {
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
                                {"last_contact", device.lastContact.toIso()},
                                {"patient_ids", QJsonArray::fromStringList(ids)}});
        table.rows.push_back({{device.serial}, {device.model}, {formatTime(device.lastContact)}, {names.join("; ")}});
    }
    call.wantsJson() ? print(QJsonObject{{"devices", json}}) : print(table.toPlainText());
    return Done;
}

} // namespace

Command devicesCommand()
{
    return {"devices",
            "[assign|remove SERIAL]",
            Text::tr("List the home devices, or change who has one"),
            {{"patient", Text::tr("A UUID or an identifier."), "ID"}},
            runDevices};
}

} // namespace pulmo::cli
