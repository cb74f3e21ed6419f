#pragma once

#include "core/records/Patient.h"
#include "core/records/TestKind.h"
#include "core/records/Timestamp.h"
#include "core/records/orders/OrderReference.h"

#include <QJsonObject>

namespace pulmo {

enum class OrderState { Waiting, Done, Cancelled };

constexpr auto keysOf(OrderState /*tag*/)
{
    return std::to_array<Key<OrderState>>(
        {{OrderState::Waiting, "waiting"}, {OrderState::Done, "done"}, {OrderState::Cancelled, "cancelled"}});
}

/// When a sender says that something happened, and when it sent the message. Either may be missing.
struct MessageTime {
    Timestamp happenedAt;
    Timestamp sentAt;

    /// False where the times do not tell, so that such messages count in the order in which they come.
    bool isBefore(const MessageTime& other) const;
    QString toText() const;
    static MessageTime fromText(const QString& text);
    bool operator==(const MessageTime&) const = default;
};

/// One line of an order.
struct OrderedService {
    QStringList code;            ///< As in OrderReference::service. Empty in a typed order.
    std::vector<TestKind> kinds; ///< Their families. Empty if its words name no kind that this program has.
    bool withBronchodilator = false;

    QString title() const { return code.value(1).isEmpty() ? code.value(0) : code.value(1); }
    bool operator==(const OrderedService&) const = default;
};

/// What the orderer asks for, and says of the patient.
struct OrderRequest {
    OrderReference reference; ///< Without a service.
    std::vector<OrderedService> services;
    Timestamp dueAt;
    bool isUrgent = false;
    QString referrer;
    QString indication;
    QString note;
    std::optional<double> heightCm;
    std::optional<double> weightKg;

    /// Of all its services, each once.
    std::vector<TestKind> kinds() const;
    bool asksFor(const TestKind& family) const;
    bool asksForBronchodilator() const;
    bool operator==(const OrderRequest&) const = default;
};

/// A request for the tests of one visit.
struct Order {
    QString id;
    QString patientId; ///< Empty while the patient is in doubt.
    Patient claimed;   ///< Whom the sender names.
    QString doubt;     ///< As a notice.
    OrderRequest request;
    QString sender;   ///< The system, or the person who typed it.
    QString computer; ///< The one that shares a folder with the sender of a GDT request.
    QString mark;     ///< The same for a GDT request that comes again.
    Timestamp receivedAt;
    MessageTime changedAt; ///< Of the last message that counted.
    Timestamp startedAt;
    bool isOnHold = false;
    bool isCancelled = false;
    bool isFinished = false; ///< A person said that its remaining tests will not be done.
    QString reason;          ///< Why it was cancelled or finished here.
    int revision = 0;

    /// The day on whose list it stands.
    QDate day() const;
    /// What a test of that family quotes.
    OrderReference referenceFor(const TestKind& family) const;
    bool operator==(const Order&) const = default;
};

/// A sender's change to a patient's record.
struct PatientUpdate {
    enum class Event { Registration, Change, Merge };

    QString id; ///< Set while it waits for a person.
    Event event = Event::Change;
    Patient claimed;
    QList<Identifier> formerIds; ///< Of the record that a merge ends.
    QString sender;
    MessageTime time;
    Timestamp receivedAt;
    QString doubt; ///< As a notice.
};

constexpr auto keysOf(PatientUpdate::Event /*tag*/)
{
    using enum PatientUpdate::Event;
    return std::to_array<Key<PatientUpdate::Event>>(
        {{Registration, "registration"}, {Change, "change"}, {Merge, "merge"}});
}

// The archive stores these forms, which leave out the ids and the revision.
QJsonObject toJson(const Order& order);
QJsonObject toJson(const PatientUpdate& update);
Order orderFromJson(const QJsonObject& json);
PatientUpdate patientUpdateFromJson(const QJsonObject& json);

} // namespace pulmo
