#include "app/cli/Command.h"
#include "app/cli/Mapping.h"
#include "core/clinic/orders/Orders.h"
#include "core/formats/FileFormats.h"
#include "core/records/Json.h"
#include "devices/Devices.h"
#include "reports/exports/TestJson.h"
#include "reports/kinds/Presentation.h"
#include "reports/orders/OrderTables.h"
#include "reports/tables/TextTable.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

#include <QJsonArray>

namespace pulmo::cli {
namespace {

std::vector<TextTable::Column> textColumns(const QStringList& headings)
{
    std::vector<TextTable::Column> columns;
    for (const QString& heading : headings) {
        columns.push_back({heading, heading.endsWith(')')});
    }
    return columns;
}

void listPatients(const Call& call, const std::vector<Patient>& patients)
{
    QJsonArray json;
    TextTable table{
        textColumns({"UUID", Text::tr("ID"), Text::tr("Name", "of a person"), Text::tr("Born"), Text::tr("Sex"), ""})};
    for (const Patient& patient : patients) {
        json.append(toJson(patient));
        table.rows.push_back({{patient.id},
                              {patient.number()},
                              {patient.name()},
                              {patient.birthDate.toString(Qt::ISODate)},
                              {patient.body.sex ? keyText(*patient.body.sex) : QString()},
                              {patient.simulated ? Text::tr("simulated") : QString()}});
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"patients", json}});
    } else {
        print(table.toPlainText());
    }
}

/// A patient with no id stands for the Unassigned tray.
void listTests(const Call& call, Clinic& clinic, const std::vector<Patient>& patients)
{
    QJsonArray json;
    TextTable table{textColumns({"UUID", Text::tr("Date"), Text::tr("Patient"), Text::tr("Kind"), "FVC (L)", "FEV1 (L)",
                                 "Rint A (kPa·s/L)", Text::tr("Quality"), ""})};
    clinic.listTests(patients, [&](const Patient& patient, const TestEntry& entry) {
        const auto& [test, summary, isOutline] = entry;
        if (call.wantsJson()) {
            json.append(entryJson(entry));
            return;
        }
        const bool isValuesOnly = test.isTyped() && !traitsOf(test).hasLetterGrade;
        const Values& best = summary.stages.pre.best;
        table.rows.push_back({{test.id},
                              {test.takenAt.toIso().left(16).replace('T', ' ')},
                              {patient.id.isEmpty() ? Text::tr("Unassigned") : patient.label()},
                              {test.kind.key()},
                              {formatValue(Index::Fvc, best[Index::Fvc])},
                              {formatValue(Index::Fev1, best[Index::Fev1])},
                              {formatNumber(summary.stages.pre.best[Quantity::RintA], 2)},
                              {isValuesOnly ? presentationOf(test).summary(entry) : describeGrades(test, summary)},
                              {joinPresent({test.simulated ? Text::tr("simulated") : QString(),
                                            test.withdrawn ? Text::tr("withdrawn") : QString()},
                                           ", ")}});
    });
    if (call.wantsJson()) {
        print(QJsonObject{{"tests", json}});
    } else {
        print(table.toPlainText());
    }
}

void listOrders(const Call& call, Clinic& clinic, const std::vector<Patient>& patients)
{
    std::vector<OrderLine> lines = Orders(clinic).list();
    if (call.has("patient") || call.has("search")) {
        std::erase_if(lines, [&](const OrderLine& line) {
            return std::ranges::count(patients, line.order.patientId, &Patient::id) == 0;
        });
    }
    if (!call.wantsJson()) {
        print(orderTable(lines).toPlainText());
        return;
    }
    QJsonArray json;
    for (const OrderLine& line : lines) {
        json.append(orderJson(line));
    }
    print(QJsonObject{{"orders", json}});
}

void listFormats(const Call& call)
{
    QJsonArray json;
    TextTable table{textColumns(
        {Text::tr("Format key"), Text::tr("File format"), Text::tr("Suffixes"), Text::tr("Size limit (MiB)")})};
    for (const FileFormat& format : fileFormats()) {
        if (format.use == FormatUse::Refused) {
            continue;
        }
        const QString name = Text::tr(format.name);
        json.append(QJsonObject{{"key", format.key},
                                {"name", name},
                                {"suffixes", QJsonArray::fromStringList(format.suffixes)},
                                {"size_limit_bytes", format.sizeLimit}});
        table.rows.push_back(
            {{format.key}, {name}, {format.suffixes.join(", ")}, {QString::number(format.sizeLimit >> 20)}});
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"formats", json}});
    } else {
        print(table.toPlainText());
    }
}

void listDeviceTypes(const Call& call)
{
    QJsonArray json;
    TextTable table{textColumns({Text::tr("Device key"), Text::tr("Device"), Text::tr("Kinds of test"),
                                 Text::tr("Links"), Text::tr("Baud rate")})};
    for (const DeviceType& type : deviceTypes()) {
        QStringList kinds;
        for (const TestKind& kind : type.kinds) {
            kinds << kind.key();
        }
        QStringList transports;
        for (const Transport transport : type.transports) {
            transports << keyText(transport);
        }
        const bool hasCable = type.baudRate > 0;
        json.append(QJsonObject{{"key", type.key},
                                {"name", Text::tr(type.name)},
                                {"kinds", QJsonArray::fromStringList(kinds)},
                                {"transports", QJsonArray::fromStringList(transports)},
                                {"baud_rate", hasCable ? QJsonValue(type.baudRate) : QJsonValue()}});
        table.rows.push_back({{type.key},
                              {Text::tr(type.name)},
                              {kinds.join(", ")},
                              {transports.join(", ")},
                              {hasCable ? QString::number(type.baudRate) : QString()}});
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"devices", json}});
    } else {
        print(table.toPlainText());
    }
}

Status runList(const Call& call)
{
    const QString what = call.operands(1, 1).front();
    call.allow({"patient", "search"}, what != "formats" && what != "devices" && what != "mappings");
    if (what == "mappings") {
        listMappings(call);
        return Done;
    }
    if (what == "formats") {
        listFormats(call);
        return Done;
    }
    if (what == "devices") {
        listDeviceTypes(call);
        return Done;
    }
    if (what != "patients" && what != "tests" && what != "orders") {
        throw UsageError(
            Text::tr("There is no list of \"%1\"; there are patients, tests, orders, mappings, formats and devices.")
                .arg(what));
    }
    OpenClinic clinic(call, Opening::Existing);
    std::vector<Patient> patients = call.has("patient") ? std::vector{onlyPatient(clinic, call.requiredText("patient"))}
                                                        : clinic.patients(call.text("search"));
    if (what == "patients") {
        listPatients(call, patients);
        return Done;
    }
    if (what == "orders") {
        listOrders(call, clinic, patients);
        return Done;
    }
    if (!call.has("patient") && !call.has("search")) {
        patients.emplace_back();
    }
    listTests(call, clinic, patients);
    return Done;
}

} // namespace

Command listCommand()
{
    return {
        "list",
        "patients|tests|orders|mappings|formats|devices",
        Text::tr(
            "List what the archive holds, unassigned tests included, or the file formats or devices that are known"),
        {{"patient", Text::tr("Only this patient: a UUID or an identifier."), "ID"},
         {"search", Text::tr("Only patients whose name, ID or birth date holds these words."), "WORDS"}},
        runList};
}

} // namespace pulmo::cli
