#pragma once

#include "core/records/Test.h"

namespace pulmo {

/// How a result reaches the clinic's record system.
enum class Channel { Hl7, Fhir, Gdt };

constexpr auto keysOf(Channel /*tag*/)
{
    return std::to_array<Key<Channel>>({{Channel::Hl7, "hl7"}, {Channel::Fhir, "fhir"}, {Channel::Gdt, "gdt"}});
}

/// A refused message is tried again too, only less often.
enum class DeliveryState { Waiting, Refused, Delivered, TakenBack };

constexpr auto keysOf(DeliveryState /*tag*/)
{
    return std::to_array<Key<DeliveryState>>({{DeliveryState::Waiting, "waiting"},
                                              {DeliveryState::Refused, "refused"},
                                              {DeliveryState::Delivered, "delivered"},
                                              {DeliveryState::TakenBack, "taken-back"}});
}

/// A message as it goes out at every try.
struct MessageContent {
    QByteArray message;
    QByteArray attachment; ///< GDT sends its PDF as a file of its own.
};

/// One result in the outbox.
struct OutgoingMessage {
    QString id;
    Channel channel = Channel::Hl7;
    QString testId;
    QString patientId;
    int revision = 0; ///< Of the test.
    QString computer; ///< The only one that can deliver it. Empty if any can.
    Timestamp queuedAt;
    DeliveryState state = DeliveryState::Waiting;
    int tries = 0;
    qint64 dueMs = 0;
    QString problem; ///< Of the last try.
    Timestamp endedAt;
    Timestamp recalledAt; ///< When someone confirmed that it was removed from the record of a wrong patient.

    bool isOpen() const { return state == DeliveryState::Waiting || state == DeliveryState::Refused; }
    /// Whether a person should look at it.
    bool isStuck() const { return state == DeliveryState::Refused || (state == DeliveryState::Waiting && tries >= 3); }
    /// HL7 allows 20 characters. These are the random end of the id.
    QString controlId() const { return QString(id).remove('-').right(20).toUpper(); }
    QString attachmentName() const { return controlId() + ".pdf"; }
};

/// A practice system's request for a test, until a result has gone back.
struct PracticeOrder {
    QString id; ///< Ids rise with time, so a later test has a larger one.
    QString patientId;
    QString computer;
    QDate day;
};

} // namespace pulmo
