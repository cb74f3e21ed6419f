#include "core/formats/messages/Hl7Order.h"

#include "core/records/Strings.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace pulmo {

bool Hl7Order::isCancelled() const
{
    // Cancel it, cancelled, and cancelled as requested. An order that is discontinued keeps the results that it has.
    static const QStringList controls{"CA", "OC", "CR"};
    return (request != nullptr && request->text(25) == "X") ||
           (common != nullptr && (controls.contains(common->text(1)) || common->text(5) == "CA"));
}

bool Hl7Order::isOfAnotherExamination() const
{
    static const QRegularExpression others(
        "dlco|tlco|diffus|dyfuz|transfer|pleth|pletyzm|lung volumes|washout|feno|nitric|oscill|oscyl|oximet|oksymet|"
        "blood gas|gazometr|walk|marsz|sleep|ecg|ekg|x-?ray");
    if (request == nullptr) {
        return false;
    }
    const QString title = fold((request->text(4, 1).left(100) + ' ' + request->text(4, 2).left(200)));
    return title.contains(others) && !title.contains("spiro");
}

Examination Hl7Order::examination() const
{
    return request == nullptr ? Examination::Any
                              : examinationNamed(request->text(4, 1).left(100) + ' ' + request->text(4, 2));
}

Timestamp Hl7Order::time() const
{
    Timestamp time = request == nullptr ? Timestamp() : parseHl7Time(request->text(7));
    for (const Hl7Segment* segment : details) {
        if (!time.isValid() && segment->name() == "OBX") {
            time = parseHl7Time(segment->text(14));
        }
    }
    return time;
}

SentAs Hl7Order::statusOf(const Hl7Segment& obx) const
{
    const QStringList statuses{obx.text(11), request == nullptr ? QString() : request->text(25)};
    if (statuses.contains("C")) {
        return SentAs::Corrected;
    }
    return statuses.contains("P") || statuses.contains("R") ? SentAs::Preliminary : SentAs::Final;
}

void Hl7Order::addNumbersTo(Transmission& sent) const
{
    constexpr qsizetype mostNumbers = 20;
    const auto add = [](QStringList& numbers, const QString& number) {
        if (!number.isEmpty() && numbers.size() < mostNumbers) {
            numbers << number.left(100);
        }
    };
    for (const Hl7Segment* segment : {common, request}) {
        if (segment != nullptr) {
            add(sent.placerOrders, segment->text(2));
            add(sent.fillerOrders, segment->text(3));
        }
    }
}

std::vector<Hl7PatientOrders> ordersOf(const Hl7Message& message)
{
    std::vector<Hl7PatientOrders> patients(1);
    for (const Hl7Segment& segment : message) {
        std::vector<Hl7Order>& orders = patients.back().orders;
        if (segment.name() == "PID") {
            patients.push_back({&segment});
        } else if (segment.name() == "ORC") {
            orders.push_back({.common = &segment});
        } else if (segment.name() == "OBR") {
            if (orders.empty() || orders.back().request != nullptr) {
                orders.emplace_back();
            }
            orders.back().request = &segment;
        } else if (!orders.empty() && (segment.name() == "OBX" || segment.name() == "NTE")) {
            orders.back().details.push_back(&segment);
        }
    }
    return patients;
}

bool isVoided(const Hl7Segment& obx)
{
    const QString status = obx.text(11);
    return status == "X" || status == "D" || status == "W";
}

Transmission transmissionOf(const Hl7Message& message)
{
    // Some senders give every message the same control ID, so it is known by what it says.
    constexpr int lastFieldRead = 25;
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const Hl7Segment& segment : message) {
        for (int field = 1; field <= std::min<qsizetype>(segment.fieldCount(), lastFieldRead); ++field) {
            hash.addData((segment.text(field) + '^' + segment.text(field, 2) + '|').toUtf8());
        }
    }
    return {.messageId = hash.result().toHex().left(32), .sentAt = parseHl7Time(message.front().text(7))};
}

} // namespace pulmo
