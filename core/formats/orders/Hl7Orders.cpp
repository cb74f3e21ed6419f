#include "core/formats/messages/Hl7Patient.h"
#include "core/formats/orders/OrderMessages.h"
#include "core/records/Strings.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace pulmo {

namespace {

constexpr int longestOrderText = 300;
constexpr int longestOrderNote = 1000;

/// Empty if the field is. Its last empty components are left out.
QStringList componentsIn(const Hl7Segment* segment, int field, int count)
{
    QStringList parts;
    for (int component = 1; segment != nullptr && component <= count; ++component) {
        parts << segment->text(field, component).simplified().left(200);
    }
    while (!parts.isEmpty() && parts.back().isEmpty()) {
        parts.removeLast();
    }
    return parts;
}

QString textIn(const Hl7Segment* segment, int field, int component = 1)
{
    return segment == nullptr ? QString() : segment->text(field, component).simplified().left(longestOrderText);
}

template <typename Value>
Value firstGiven(std::initializer_list<Value> values)
{
    const auto given = std::ranges::find_if(values, [](const Value& value) { return !value.isEmpty(); });
    return given == values.end() ? Value() : *given;
}

/// Of a coded field: its text, and else its code.
QString wordsIn(const Hl7Segment* segment, int field)
{
    return firstGiven({textIn(segment, field, 2), textIn(segment, field, 1)});
}

void appendOnce(QString& text, const QString& more, int longest)
{
    if (!text.contains(more)) {
        text = joinPresent({text, more}, "; ").left(longest);
    }
}

/// One ORC or OBR with what follows it.
struct OrderGroup {
    const Hl7Segment* pid = nullptr;
    const Hl7Segment* visit = nullptr;
    const Hl7Segment* common = nullptr;
    const Hl7Segment* timing = nullptr;
    const Hl7Segment* request = nullptr;
    std::vector<const Hl7Segment*> details;
};

std::vector<OrderGroup> orderGroupsOf(const Hl7Message& message)
{
    OrderGroup ofPatient;
    std::vector<OrderGroup> groups;
    bool isInOrder = false;
    for (const Hl7Segment& segment : message) {
        const QString& name = segment.name();
        if (name == "PID") {
            ofPatient = {.pid = &segment};
            isInOrder = false;
        } else if (name == "PV1") {
            ofPatient.visit = &segment;
        } else if (name == "ORC" || (name == "OBR" && !isInOrder)) {
            groups.push_back(ofPatient);
            (name == "ORC" ? groups.back().common : groups.back().request) = &segment;
            isInOrder = true;
        } else if (name == "OBR") {
            if (const OrderGroup last = groups.back(); last.request != nullptr) {
                groups.push_back({last.pid, last.visit, last.common, last.timing, nullptr, ofPatient.details});
            }
            groups.back().request = &segment;
        } else if (name == "TQ1" && isInOrder) {
            groups.back().timing = &segment;
        } else if (name == "OBX" || name == "NTE" || name == "DG1") {
            std::vector<const Hl7Segment*>& details = isInOrder ? groups.back().details : ofPatient.details;
            if (details.size() < 100) {
                details.push_back(&segment);
            }
        }
        if (groups.size() > mostOrdersInMessage) {
            throw InputError(Text::tr("the message has more than the limit of %1 orders").arg(mostOrdersInMessage),
                             segment.line());
        }
    }
    return groups;
}

OrderControl controlOf(const OrderGroup& group, int line)
{
    using enum OrderControl;
    static const QHash<QString, OrderControl> controls{
        {"", New},       {"NW", New},    {"RO", New},    {"SN", New},    {"XO", Change}, {"XX", Change},
        {"XR", Change},  {"CA", Cancel}, {"OC", Cancel}, {"CR", Cancel}, {"DC", Cancel}, {"OD", Cancel},
        {"DR", Cancel},  {"RP", Cancel}, {"RU", Cancel}, {"HD", Hold},   {"OH", Hold},   {"RL", Release},
        {"OE", Release}, {"SC", Status}, {"OK", Status}, {"NA", Status}};
    const QString code = textIn(group.common, 1).toUpper();
    const QString status = textIn(group.common, 5).toUpper();
    if (!controls.contains(code)) {
        throw InputError(Text::tr("the order control code %1 is not supported").arg(quotedExcerpt(code)), line);
    }
    if (status == "CA" || status == "DC" || textIn(group.request, 25) == "X") {
        return Cancel;
    }
    if (controls.value(code) == Status && status == "HD") {
        return Hold;
    }
    if (controls.value(code) == Status && (status == "SC" || status == "IP")) {
        return Release;
    }
    return controls.value(code);
}

void takeOrderDetails(OrderRequest& request, const OrderGroup& group)
{
    Demographics body;
    for (const Hl7Segment* segment : group.details) {
        if (segment->name() == "NTE") {
            appendOnce(request.note, segment->text(3).simplified().left(longestOrderNote), longestOrderNote);
        } else if (segment->name() == "DG1") {
            const QString words = firstGiven({textIn(segment, 3, 2), textIn(segment, 4), textIn(segment, 3)});
            appendOnce(request.indication, words, longestOrderText);
        } else {
            takeBodyMeasure(*segment, body);
        }
    }
    request.heightCm = body.heightCm;
    request.weightKg = body.weightKg;
}

OrderRequest requestOfGroup(const OrderGroup& group)
{
    const Hl7Segment* orc = group.common;
    const Hl7Segment* obr = group.request;
    OrderRequest request;
    OrderReference& reference = request.reference;
    reference.source = OrderSource::Hl7;
    // A system that schedules the test may give only the filler's number.
    reference.placer = firstGiven(
        {componentsIn(obr, 2, 4), componentsIn(orc, 2, 4), componentsIn(obr, 3, 4), componentsIn(orc, 3, 4)});
    reference.group = componentsIn(orc, 4, 4);
    reference.orderer = firstGiven({componentsIn(orc, 12, 6), componentsIn(obr, 16, 6)});
    reference.visitNumber = componentsIn(group.visit, 19, 5);
    reference.patientClass = textIn(group.visit, 2);
    if (const QStringList service = componentsIn(obr, 4, 6); !service.isEmpty()) {
        request.services.push_back({service});
    }
    request.dueAt = parseHl7Time(firstGiven({textIn(group.timing, 7), textIn(obr, 36), textIn(obr, 27, 4),
                                             textIn(orc, 7, 4), textIn(obr, 6), textIn(obr, 7)}));
    const QString priority =
        firstGiven({textIn(group.timing, 9), textIn(obr, 27, 6), textIn(orc, 7, 6), textIn(obr, 5)}).toUpper();
    request.isUrgent = priority == "S" || priority == "A" || priority == "STAT";

    const QStringList doctor = firstGiven({reference.orderer, componentsIn(group.visit, 8, 6)});
    const QString name = joinPresent({doctor.value(5), doctor.value(2), doctor.value(1)}, " ");
    request.referrer = firstGiven({name, doctor.value(0)}).left(longestOrderText);
    request.indication = wordsIn(obr, 31);
    takeOrderDetails(request, group);
    appendOnce(request.indication, wordsIn(obr, 13), longestOrderText);
    return request;
}

/// Several lines under one number are one order.
void joinLines(OrderRequest& request, const OrderRequest& next)
{
    for (const OrderedService& service : next.services) {
        if (std::ranges::count(request.services, service) == 0) {
            request.services.push_back(service);
        }
    }
    request.isUrgent = request.isUrgent || next.isUrgent;
    request.dueAt = request.dueAt.isValid() ? request.dueAt : next.dueAt;
    request.heightCm = request.heightCm ? request.heightCm : next.heightCm;
    request.weightKg = request.weightKg ? request.weightKg : next.weightKg;
    appendOnce(request.indication, next.indication, longestOrderText);
    appendOnce(request.note, next.note, longestOrderNote);
}

Patient personOfPid(const Hl7Segment& pid, const Hl7Segment& header)
{
    Patient person = patientIn(pid);
    if (person.identifiers.isEmpty() && !pid.text(2).isEmpty()) {
        person.identifiers << Identifier{pid.text(2, 4), pid.text(2)};
    }
    for (QString* name : {&person.familyName, &person.givenName}) {
        *name = name->simplified().left(longestOrderText);
    }
    for (Identifier& identifier : person.identifiers) {
        identifier = {identifier.issuer.simplified().left(100), identifier.value.simplified().left(100)};
    }
    const QString town = joinPresent({textIn(&pid, 11, 5), textIn(&pid, 11, 3)}, " ");
    person.contact.address = joinPresent({textIn(&pid, 11, 1), textIn(&pid, 11, 2), town}, ", ");
    const QString dialled = joinPresent({textIn(&pid, 13, 5), textIn(&pid, 13, 6), textIn(&pid, 13, 7)}, " ");
    person.contact.phone = firstGiven({textIn(&pid, 13), dialled});
    // T and D mark messages for training and debugging.
    person.simulated = header.text(11) == "T" || header.text(11) == "D";
    return person;
}

std::vector<OrderInstruction> instructionsIn(const Hl7Message& message)
{
    const Hl7Segment& header = message.front();
    std::vector<OrderInstruction> instructions;
    for (const OrderGroup& group : orderGroupsOf(message)) {
        if (textIn(group.common, 1) == "PR") {
            continue; // An earlier result, sent along for comparison.
        }
        const int line = (group.common != nullptr ? group.common : group.request)->line();
        OrderInstruction next;
        next.control = controlOf(group, line);
        next.patient = group.pid == nullptr ? Patient() : personOfPid(*group.pid, header);
        next.request = requestOfGroup(group);
        next.time = {parseHl7Time(textIn(group.common, 9)), parseHl7Time(header.text(7))};
        if (next.request.reference.number().isEmpty() && next.control != OrderControl::Cancel) {
            throw InputError(Text::tr("the order has no number"), line);
        }
        if (next.control == OrderControl::New && next.patient.name().isEmpty() && next.patient.number().isEmpty()) {
            throw InputError(Text::tr("the order names no patient"), line);
        }
        const auto same = std::ranges::find_if(instructions, [&](const OrderInstruction& one) {
            return one.control == next.control && one.patient == next.patient &&
                   one.request.reference.placer == next.request.reference.placer;
        });
        if (same == instructions.end()) {
            instructions.push_back(std::move(next));
        } else {
            joinLines(same->request, next.request);
        }
    }
    if (instructions.empty()) {
        throw InputError(Text::tr("the message holds no order"), header.line());
    }
    return instructions;
}

std::optional<PatientUpdate::Event> eventOfAdt(const Hl7Message& message)
{
    using enum PatientUpdate::Event;
    static const QHash<QString, PatientUpdate::Event> events{{"A04", Registration}, {"A08", Change}, {"A40", Merge}};
    QString code = message.front().text(9, 2);
    if (code.isEmpty() && message.size() > 1 && message[1].name() == "EVN") {
        code = message[1].text(1);
    }
    return message.front().text(9) == "ADT" && events.contains(code) ? std::optional(events.value(code)) : std::nullopt;
}

QList<Identifier> formerIdsIn(const Hl7Segment& mrg)
{
    QList<Identifier> ids;
    for (int repeat = 0; repeat < std::min<qsizetype>(mrg.repeats(1), 10); ++repeat) {
        if (const QString value = mrg.text(1, 1, repeat).simplified(); !value.isEmpty()) {
            ids << Identifier{mrg.text(1, 4, repeat).simplified().left(100), value.left(100)};
        }
    }
    return ids;
}

std::vector<PatientUpdate> updatesIn(const Hl7Message& message, PatientUpdate::Event event, const QString& sender)
{
    const Hl7Segment& header = message.front();
    MessageTime time{.sentAt = parseHl7Time(header.text(7))};
    std::vector<PatientUpdate> updates;
    for (const Hl7Segment& segment : message) {
        if (segment.name() == "EVN") {
            time.happenedAt = parseHl7Time(segment.text(2));
        } else if (segment.name() == "PID") {
            const Patient claimed = personOfPid(segment, header);
            if (claimed.number().isEmpty()) {
                throw InputError(Text::tr("the patient has no ID"), segment.line());
            }
            if (updates.size() == mostOrdersInMessage) {
                throw InputError(
                    Text::tr("the message has more than the limit of %1 patients").arg(mostOrdersInMessage),
                    segment.line());
            }
            updates.push_back({.event = event, .claimed = claimed, .sender = sender, .time = time});
        } else if (segment.name() == "MRG" && !updates.empty()) {
            updates.back().formerIds = formerIdsIn(segment);
        } else if (segment.name() == "OBX" && !updates.empty()) {
            takeBodyMeasure(segment, updates.back().claimed.body);
        }
    }
    if (updates.empty()) {
        throw InputError(Text::tr("the message names no patient"), header.line());
    }
    if (event == PatientUpdate::Event::Merge &&
        std::ranges::any_of(updates, [](const PatientUpdate& update) { return update.formerIds.isEmpty(); })) {
        throw InputError(Text::tr("the merge does not name the record that it ends"), header.line());
    }
    return updates;
}

/// Some senders give every message the same control ID, so a message is known by all that is read of it.
QString markOfOrders(const OrderMessage& read, const Hl7Segment& header)
{
    QJsonArray said{read.sender, header.text(10)};
    for (const OrderInstruction& one : read.orders) {
        said << static_cast<int>(one.control)
             << toJson(Order{.claimed = one.patient, .request = one.request, .changedAt = one.time});
    }
    for (const PatientUpdate& update : read.updates) {
        said << toJson(update);
    }
    return QCryptographicHash::hash(QJsonDocument(said).toJson(), QCryptographicHash::Sha256).toHex();
}

} // namespace

bool OrderMessage::cancelsAnOrder() const
{
    return std::ranges::count(orders, OrderControl::Cancel, &OrderInstruction::control) > 0;
}

bool isOrderMessage(const Hl7Message& message)
{
    const QString type = message.front().text(9);
    const QString event = message.front().text(9, 2);
    return type == "ORM" || (type == "OML" && (event == "O21" || event.isEmpty())) || eventOfAdt(message);
}

OrderMessage readOrderMessage(const Hl7Message& message)
{
    const Hl7Segment& header = message.front();
    OrderMessage read;
    read.sender = joinPresent({textIn(&header, 3), textIn(&header, 4)}, ", ");
    read.line = header.line();
    if (const std::optional<PatientUpdate::Event> event = eventOfAdt(message)) {
        read.updates = updatesIn(message, *event, read.sender);
    } else {
        read.orders = instructionsIn(message);
    }
    read.mark = markOfOrders(read, header);
    return read;
}

} // namespace pulmo
