#include "core/records/orders/Order.h"

#include "core/records/Json.h"

#include <QJsonArray>

namespace pulmo {

namespace {

/// Positive if `other` is later. Zero also where one is missing, or gives only the day that they share.
qint64 secondsFromTo(const Timestamp& one, const Timestamp& other)
{
    if (!one.isValid() || !other.isValid()) {
        return 0;
    }
    const qint64 byDays = one.date.daysTo(other.date) * 86'400;
    if (!one.time.isValid() || !other.time.isValid()) {
        return byDays;
    }
    const int byZones = one.offsetSeconds && other.offsetSeconds ? *one.offsetSeconds - *other.offsetSeconds : 0;
    return byDays + one.time.secsTo(other.time) + byZones;
}

constexpr auto referenceLists =
    std::to_array<std::pair<const char*, QStringList OrderReference::*>>({{"placer", &OrderReference::placer},
                                                                          {"group", &OrderReference::group},
                                                                          {"orderer", &OrderReference::orderer},
                                                                          {"visit", &OrderReference::visitNumber}});

constexpr auto requestTexts = std::to_array<std::pair<const char*, QString OrderRequest::*>>(
    {{"referrer", &OrderRequest::referrer}, {"indication", &OrderRequest::indication}, {"note", &OrderRequest::note}});

constexpr auto orderTexts = std::to_array<std::pair<const char*, QString Order::*>>({{"doubt", &Order::doubt},
                                                                                     {"sender", &Order::sender},
                                                                                     {"computer", &Order::computer},
                                                                                     {"mark", &Order::mark},
                                                                                     {"reason", &Order::reason}});

constexpr auto orderMarks = std::to_array<std::pair<const char*, bool Order::*>>(
    {{"on_hold", &Order::isOnHold}, {"cancelled", &Order::isCancelled}, {"finished", &Order::isFinished}});

QJsonObject requestJson(const OrderRequest& request)
{
    QJsonArray services;
    for (const OrderedService& service : request.services) {
        QJsonArray kinds;
        for (const TestKind& kind : service.kinds) {
            kinds << kind.key();
        }
        services << QJsonObject{{"code", QJsonArray::fromStringList(service.code)},
                                {"kinds", kinds},
                                {"bronchodilator", service.withBronchodilator}};
    }
    QJsonObject json{{"source", keyText(request.reference.source)},
                     {"patient_class", textOrNull(request.reference.patientClass)},
                     {"gdt_uid", textOrNull(request.reference.gdtUid)},
                     {"services", services},
                     {"due_at", textOrNull(request.dueAt.toIso())},
                     {"urgent", request.isUrgent},
                     {"height_cm", toJson(request.heightCm)},
                     {"weight_kg", toJson(request.weightKg)}};
    for (const auto& [key, list] : referenceLists) {
        json.insert(key, QJsonArray::fromStringList(request.reference.*list));
    }
    for (const auto& [key, text] : requestTexts) {
        json.insert(key, textOrNull(request.*text));
    }
    return json;
}

OrderRequest requestFromJson(const QJsonObject& json)
{
    OrderRequest request;
    request.reference.source = fromKeyText<OrderSource>(json["source"].toString()).value_or(OrderSource::Typed);
    request.reference.patientClass = json["patient_class"].toString();
    request.reference.gdtUid = json["gdt_uid"].toString();
    for (const auto& [key, list] : referenceLists) {
        request.reference.*list = json[key].toVariant().toStringList();
    }
    for (const auto& entry : json["services"].toArray()) {
        const QJsonObject stored = entry.toObject();
        OrderedService& service = request.services.emplace_back();
        service.code = stored["code"].toVariant().toStringList();
        service.withBronchodilator = stored["bronchodilator"].toBool();
        for (const QString& key : stored["kinds"].toVariant().toStringList()) {
            service.kinds.emplace_back(key);
        }
    }
    request.dueAt = Timestamp::fromIso(json["due_at"].toString());
    request.isUrgent = json["urgent"].toBool();
    for (const auto& [key, text] : requestTexts) {
        request.*text = json[key].toString();
    }
    const Demographics body = patientFromJson(json).body;
    request.heightCm = body.heightCm;
    request.weightKg = body.weightKg;
    return request;
}

} // namespace

bool MessageTime::isBefore(const MessageTime& other) const
{
    // A queue that sends a message again may stamp it anew, so the time of the event comes first.
    const qint64 betweenEvents = secondsFromTo(happenedAt, other.happenedAt);
    return (betweenEvents != 0 ? betweenEvents : secondsFromTo(sentAt, other.sentAt)) > 0;
}

QString MessageTime::toText() const
{
    return happenedAt.toIso() + '|' + sentAt.toIso();
}

MessageTime MessageTime::fromText(const QString& text)
{
    return {Timestamp::fromIso(text.section('|', 0, 0)), Timestamp::fromIso(text.section('|', 1))};
}

std::vector<TestKind> OrderRequest::kinds() const
{
    std::vector<TestKind> all;
    for (const OrderedService& service : services) {
        for (const TestKind& kind : service.kinds) {
            if (std::ranges::count(all, kind) == 0) {
                all.push_back(kind);
            }
        }
    }
    return all;
}

bool OrderRequest::asksFor(const TestKind& family) const
{
    return std::ranges::count(kinds(), family) > 0;
}

bool OrderRequest::asksForBronchodilator() const
{
    return std::ranges::any_of(services, &OrderedService::withBronchodilator);
}

QDate Order::day() const
{
    if (startedAt.isValid()) {
        return startedAt.date;
    }
    return request.dueAt.isValid() ? std::max(request.dueAt.date, receivedAt.date) : receivedAt.date;
}

OrderReference Order::referenceFor(const TestKind& family) const
{
    const std::vector<OrderedService>& services = request.services;
    auto service = std::ranges::find_if(
        services, [&](const OrderedService& one) { return std::ranges::count(one.kinds, family) > 0; });
    if (service == services.end()) {
        service = std::ranges::find_if(services, [](const OrderedService& one) { return one.kinds.empty(); });
    }
    OrderReference reference = request.reference;
    if (service != services.end()) {
        reference.service = service->code;
    }
    return reference;
}

QJsonObject toJson(const Order& order)
{
    QJsonObject json = requestJson(order.request);
    json.insert("claimed", toJson(order.claimed));
    json.insert("received_at", order.receivedAt.toIso());
    json.insert("changed_at", order.changedAt.toText());
    json.insert("started_at", textOrNull(order.startedAt.toIso()));
    for (const auto& [key, text] : orderTexts) {
        json.insert(key, textOrNull(order.*text));
    }
    for (const auto& [key, isSet] : orderMarks) {
        json.insert(key, order.*isSet);
    }
    return json;
}

Order orderFromJson(const QJsonObject& json)
{
    Order order;
    order.request = requestFromJson(json);
    order.claimed = patientFromJson(json["claimed"].toObject());
    order.receivedAt = Timestamp::fromIso(json["received_at"].toString());
    order.changedAt = MessageTime::fromText(json["changed_at"].toString());
    order.startedAt = Timestamp::fromIso(json["started_at"].toString());
    for (const auto& [key, text] : orderTexts) {
        order.*text = json[key].toString();
    }
    for (const auto& [key, isSet] : orderMarks) {
        order.*isSet = json[key].toBool();
    }
    return order;
}

QJsonObject toJson(const PatientUpdate& update)
{
    return {{"event", keyText(update.event)},
            {"claimed", toJson(update.claimed)},
            {"former", toJson(Patient{.identifiers = update.formerIds})},
            {"sender", update.sender},
            {"time", update.time.toText()},
            {"received_at", update.receivedAt.toIso()},
            {"doubt", update.doubt}};
}

PatientUpdate patientUpdateFromJson(const QJsonObject& json)
{
    PatientUpdate update;
    update.event = fromKeyText<PatientUpdate::Event>(json["event"].toString()).value_or(PatientUpdate::Event::Change);
    update.claimed = patientFromJson(json["claimed"].toObject());
    update.formerIds = patientFromJson(json["former"].toObject()).identifiers;
    update.sender = json["sender"].toString();
    update.time = MessageTime::fromText(json["time"].toString());
    update.receivedAt = Timestamp::fromIso(json["received_at"].toString());
    update.doubt = json["doubt"].toString();
    return update;
}

} // namespace pulmo
