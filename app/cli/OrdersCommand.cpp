#include "app/cli/OrdersCommand.h"
#include "app/cli/Command.h"
#include "core/clinic/orders/Orders.h"
#include "core/clinic/orders/PatientUpdates.h"
#include "core/kinds/OrderedKinds.h"
#include "core/records/Json.h"
#include "core/records/notices/Notice.h"
#include "devices/record_system/OrderListener.h"
#include "reports/orders/OrderTables.h"

#include <QJsonArray>

namespace pulmo::cli {

namespace {

QString flagOfSetting(const OrderSettings::Entry& entry)
{
    return QString(entry.key).replace('_', '-');
}

void setUpOrders(const Call& call, Clinic& clinic)
{
    const OrderSettings before = orderSettingsOf(clinic);
    OrderSettings settings = before;
    QJsonObject json;
    TextTable table{{{Text::tr("Setting"), false}, {Text::tr("Value"), false}}};
    for (const OrderSettings::Entry& entry : OrderSettings::entries()) {
        QString& value = settings.*entry.value;
        if (call.has(flagOfSetting(entry))) {
            value = call.text(flagOfSetting(entry));
        }
        json[entry.key] = textOrNull(value);
        table.rows.push_back({{flagOfSetting(entry)}, {value}});
    }
    if (settings != before) {
        validateListener(settings);
        saveOrderSettings(clinic, settings);
    }
    if (call.wantsJson()) {
        print(json);
    } else {
        print(table.toPlainText());
    }
}

OrderRequest typedRequestOf(const Call& call)
{
    QStringList known;
    for (const TestKind& kind : orderableKinds()) {
        known << kind.key();
    }
    OrderedService service;
    for (const QString& key : call.requiredText("tests").toLower().split(',')) {
        if (!known.contains(key.trimmed())) {
            throw UsageError(Text::tr("\"%1\" is not one of: %2.").arg(key, known.join(", ")));
        }
        service.kinds.emplace_back(key.trimmed());
    }
    service.withBronchodilator = call.has("bronchodilator");
    OrderRequest request;
    request.reference.placer << call.text("number");
    request.services.push_back(service);
    request.dueAt = Timestamp::fromIso(call.text("date"));
    if (call.has("date") && !request.dueAt.isValid()) {
        throw UsageError(Text::tr("--date needs the form 2024-03-31 or 2024-03-31T14:30."));
    }
    request.isUrgent = call.has("urgent");
    request.referrer = call.text("referrer");
    request.indication = call.text("indication");
    request.note = call.text("note");
    return request;
}

/// Empty for a new patient.
QString settledPatientOf(const Call& call, Clinic& clinic)
{
    if (call.has("patient") == call.has("new-patient")) {
        throw UsageError(Text::tr("Give either --patient or --new-patient."));
    }
    return call.has("patient") ? onlyPatient(clinic, call.requiredText("patient")).id : QString();
}

void printWaitingUpdates(const Call& call, Clinic& clinic)
{
    QJsonArray json;
    TextTable table{
        {{"UUID", false}, {Text::tr("Patient"), false}, {Text::tr("Change"), false}, {Text::tr("Doubt"), false}}};
    for (const UpdateLine& line : PatientUpdates(clinic).waiting()) {
        const PatientUpdate& update = line.update;
        json << QJsonObject{{"id", update.id},
                            {"event", keyText(update.event)},
                            {"patient", toJson(update.claimed)},
                            {"received_at", update.receivedAt.toIso()},
                            {"doubt", inWords(update.doubt)}};
        table.rows.push_back(
            {{update.id}, {update.claimed.label()}, {describeUpdate(update)}, {inWords(update.doubt)}});
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"updates", json}});
    } else {
        print(table.rows.empty() ? Text::tr("No change to a patient's record waits.") + '\n' : table.toPlainText());
    }
}

void printOrder(const Call& call, const OrderLine& line)
{
    if (call.wantsJson()) {
        print(orderJson(line));
    } else {
        print(orderTable({line}).toPlainText());
    }
}

void allowFlagsOfJob(const Call& call, const QString& job)
{
    const bool settles = job == "assign" || job == "accept";
    call.allow({"tests", "bronchodilator", "number", "date", "urgent", "referrer", "indication", "note"},
               job == "place");
    call.allow({"patient"}, settles || job == "place");
    call.allow({"new-patient"}, settles);
    call.allow({"reason"}, job == "cancel" || job == "dismiss");
    call.allow({"test"}, job == "attach");
    for (const OrderSettings::Entry& entry : OrderSettings::entries()) {
        call.allow({flagOfSetting(entry)}, job == "setup");
    }
}

Status runOrders(const Call& call)
{
    const QString job = call.job({"place", "cancel", "assign", "attach", "updates", "accept", "dismiss", "setup"});
    allowFlagsOfJob(call, job);
    const bool takesId = job != "place" && job != "updates" && job != "setup";
    const QString id = takesId ? call.operands(2, 2).back() : call.operands(1, 1).back();
    OpenClinic clinic(call, job == "setup" ? Opening::CreateIfMissing : Opening::Existing);
    Orders orders(clinic);
    if (job == "setup") {
        setUpOrders(call, clinic);
    } else if (job == "place") {
        const OrderRequest request = typedRequestOf(call);
        printOrder(call, orders.find(orders.place(onlyPatient(clinic, call.requiredText("patient")).id, request).id));
    } else if (job == "cancel" || job == "assign" || job == "attach") {
        const Order order = orders.find(id).order;
        if (job == "cancel") {
            orders.close(order, call.requiredText("reason"));
        } else if (job == "assign") {
            orders.assign(order, settledPatientOf(call, clinic));
        } else {
            orders.attach(order, call.requiredText("test").toLower());
        }
        printOrder(call, orders.find(order.id));
    } else {
        if (job == "accept") {
            PatientUpdates(clinic).accept(id.toLower(), settledPatientOf(call, clinic));
        } else if (job == "dismiss") {
            PatientUpdates(clinic).dismiss(id.toLower(), call.requiredText("reason"));
        }
        printWaitingUpdates(call, clinic);
    }
    return Done;
}

} // namespace

std::shared_ptr<void> listenForOrders(const QString& archiveAddress, const std::function<void(const QString&)>& log)
{
    ListenerReports reports;
    reports.stateChanged = [log](quint16 /*port*/, const QString& words) {
        log(words.isEmpty() ? Text::tr("No longer taking orders.") : words);
    };
    reports.taken = [log](const std::vector<IntakeOutcome>& outcomes) {
        for (const IntakeOutcome& outcome : outcomes) {
            if (outcome.changesArchive()) {
                log(outcome.describe());
            }
        }
    };
    reports.refused = log;
    return std::make_shared<OrderListener>(archiveAddress, reports);
}

Command ordersCommand()
{
    return {"orders",
            "place|cancel ID|assign ID|attach ID|updates|accept ID|dismiss ID|setup",
            Text::tr("Type or cancel an order, settle what is in doubt, and set up the listener"),
            {{"patient", Text::tr("With place, assign and accept: a UUID or an identifier."), "ID"},
             {"new-patient", Text::tr("With assign and accept: whom the sender names is a new patient.")},
             {"tests", Text::tr("With place: the kinds of test, with commas between."), "KINDS"},
             {"bronchodilator", Text::tr("With place: also after a bronchodilator.")},
             {"number", Text::tr("With place: the referral's number, which the result quotes."), "TEXT"},
             {"date", Text::tr("With place: when it is due, in ISO 8601. Default: today."), "DATE"},
             {"urgent", Text::tr("With place: it is urgent.")},
             {"referrer", Text::tr("With place: who asks for it."), "NAME"},
             {"indication", Text::tr("With place: why."), "TEXT"},
             {"note", Text::tr("With place: a note for the technician."), "TEXT"},
             {"reason", Text::tr("With cancel and dismiss: why."), "TEXT"},
             {"test", Text::tr("With attach: the UUID of the test that answers the order."), "ID"},
             {"listen",
              Text::tr("With setup, as are those below: where this computer takes orders over MLLP. A port alone means "
                       "loopback, and an empty value turns it off."),
              "[ADDRESS:]PORT"},
             {"peers", Text::tr("The IP addresses and subnets that may send. Default: this computer."), "LIST"},
             {"certificate", Text::tr("For TLS, in PEM, with its chain."), "FILE"},
             {"private-key", Text::tr("The certificate's key."), "FILE"},
             {"client-authority", Text::tr("Take only peers with a certificate that this vouches for."), "FILE"},
             {"ndd-folder", Text::tr("The exchange folder of ndd's Easy on-PC."), "DIR"},
             {"ndd-order-file", Text::tr("The name of the file that ndd's program reads."), "NAME"},
             {"ndd-result-file", Text::tr("The name of the file that it writes."), "NAME"}},
            runOrders};
}

} // namespace pulmo::cli
