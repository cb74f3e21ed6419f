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

/// What a message says of its test.
enum class ResultStatus { Preliminary, Final, Corrected, Withdrawn };

constexpr auto keysOf(ResultStatus /*tag*/)
{
    return std::to_array<Key<ResultStatus>>({{ResultStatus::Preliminary, "preliminary"},
                                             {ResultStatus::Final, "final"},
                                             {ResultStatus::Corrected, "corrected"},
                                             {ResultStatus::Withdrawn, "withdrawn"}});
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
    std::optional<ResultStatus> status; ///< Missing for a message that was queued before format 9.
    QString jointId;                    ///< Shared by the tests of one message: the id of the first. Else empty.
    int unansweredTries = 0;            ///< Tries, the one under way too, of which something may have arrived.
    qint64 claimedUntilMs = 0;          ///< Set while someone is sending it.
    QString doubtedPatient;             ///< A mark of the receiver's patient who has this ID and may be someone else.
    bool isPatientConfirmed = false;    ///< Someone has said that they are the same person.

    bool mayHaveArrived() const { return state == DeliveryState::Delivered || unansweredTries > 0; }
    bool isWithdrawal() const { return status == ResultStatus::Withdrawn; }
    bool awaitsConfirmation() const { return isOpen() && !doubtedPatient.isEmpty() && !isPatientConfirmed; }
    bool isOpen() const { return state == DeliveryState::Waiting || state == DeliveryState::Refused; }
    /// Whether a person should look at it.
    bool isStuck() const { return state == DeliveryState::Refused || (state == DeliveryState::Waiting && tries >= 3); }
    /// HL7 allows 20 characters. These are the random end of the id.
    QString controlId() const { return QString(jointId.isEmpty() ? id : jointId).remove('-').right(20).toUpper(); }
    QString attachmentName() const { return controlId() + ".pdf"; }
};

} // namespace pulmo
