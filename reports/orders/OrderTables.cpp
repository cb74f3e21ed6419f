#include "reports/orders/OrderTables.h"

#include "core/kinds/Kinds.h"
#include "core/records/Json.h"
#include "core/records/notices/Notice.h"

#include <QJsonArray>

namespace pulmo {

namespace {

QJsonArray keysOfKinds(const std::vector<TestKind>& kinds)
{
    QJsonArray keys;
    for (const TestKind& kind : kinds) {
        keys << kind.key();
    }
    return keys;
}

} // namespace

QString namesOfKinds(const std::vector<TestKind>& kinds)
{
    QStringList names;
    for (const TestKind& kind : kinds) {
        names << kindOf(kind).name();
    }
    return names.join(", ");
}

QString describeOrdered(const OrderRequest& request)
{
    QStringList names;
    for (const OrderedService& service : request.services) {
        if (service.kinds.empty()) {
            names << service.title();
        }
        // The first kind that can be repeated after a dose stands for the bronchodilator.
        bool owesDose = service.withBronchodilator;
        for (const TestKind& kind : service.kinds) {
            const KindDefinition& definition = kindOf(kind);
            const bool isDosed = definition.traits().hasStages && std::exchange(owesDose, false);
            names << (isDosed ? Text::tr("%1 with a bronchodilator").arg(definition.name()) : definition.name());
        }
    }
    names.removeDuplicates();
    const QString text = joinPresent(names, ", ");
    return text.isEmpty() ? Text::tr("No test is named") : text;
}

QString describeProgress(const OrderLine& line)
{
    const Order& order = line.order;
    if (line.state == OrderState::Cancelled) {
        return Text::tr("Cancelled", "an order");
    }
    if (line.state == OrderState::Done) {
        if (order.isCancelled) {
            return Text::tr("Done, then cancelled by its sender");
        }
        if (line.testWithoutPost() != nullptr) {
            return Text::tr("No trials after a bronchodilator yet");
        }
        return line.remaining.empty() ? Text::tr("Done", "an order")
                                      : Text::tr("Done without: %1").arg(namesOfKinds(line.remaining));
    }
    if (line.isInDoubt()) {
        return Text::tr("Patient in doubt");
    }
    if (order.isOnHold) {
        return Text::tr("On hold");
    }
    if (!line.tests.empty()) {
        return Text::tr("Still to do: %1").arg(namesOfKinds(line.remaining));
    }
    return order.startedAt.date == QDate::currentDate() ? Text::tr("Started", "an order")
                                                        : Text::tr("Waiting", "an order");
}

QString describeUpdate(const PatientUpdate& update)
{
    switch (update.event) {
    case PatientUpdate::Event::Registration:
        return Text::tr("Registration");
    case PatientUpdate::Event::Change:
        return Text::tr("Change of details");
    case PatientUpdate::Event::Merge:
        break;
    }
    return Text::tr("Merge of %1 into %2").arg(update.formerIds.value(0).value, update.claimed.number());
}

TextTable orderTable(const std::vector<OrderLine>& lines)
{
    TextTable table;
    for (const QString& heading : {QString("UUID"), Text::tr("Order number"), Text::tr("Date"), Text::tr("Patient"),
                                   Text::tr("ID"), Text::tr("Ordered"), Text::tr("State")}) {
        table.columns.push_back({heading, false});
    }
    for (const OrderLine& line : lines) {
        const Order& order = line.order;
        const QString doubt = line.isInDoubt() ? inWords(order.doubt) : QString();
        table.rows.push_back({{order.id},
                              {order.request.reference.number()},
                              {order.day().toString(Qt::ISODate)},
                              {line.person().label()},
                              {line.person().number()},
                              {describeOrdered(order.request)},
                              {joinPresent({describeProgress(line), doubt}, ". ")}});
    }
    return table;
}

QJsonObject orderJson(const OrderLine& line)
{
    const Order& order = line.order;
    const OrderRequest& request = order.request;
    QJsonArray testIds;
    for (const TestEntry& entry : line.tests) {
        testIds << entry.test.id;
    }
    QJsonArray services;
    for (const OrderedService& service : request.services) {
        if (!service.code.isEmpty()) {
            services << QJsonObject{{"code", textOrNull(service.code.value(0))},
                                    {"text", textOrNull(service.code.value(1))}};
        }
    }
    return {{"id", order.id},
            {"patient_id", textOrNull(order.patientId)},
            {"state", keyText(line.state)},
            {"number", textOrNull(request.reference.number())},
            {"source", keyText(request.reference.source)},
            {"sender", textOrNull(order.sender)},
            {"services", services},
            {"kinds", keysOfKinds(request.kinds())},
            {"remaining", keysOfKinds(line.remaining)},
            {"bronchodilator", request.asksForBronchodilator()},
            {"urgent", request.isUrgent},
            {"on_hold", order.isOnHold},
            {"received_at", order.receivedAt.toIso()},
            {"due_at", textOrNull(request.dueAt.toIso())},
            {"referrer", textOrNull(request.referrer)},
            {"indication", textOrNull(request.indication)},
            {"note", textOrNull(request.note)},
            {"height_cm", toJson(request.heightCm)},
            {"weight_kg", toJson(request.weightKg)},
            {"test_ids", testIds},
            {"doubt", textOrNull(inWords(order.doubt))},
            {"reason", textOrNull(order.reason)}};
}

} // namespace pulmo
