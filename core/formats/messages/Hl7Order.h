#pragma once

#include "core/formats/messages/Hl7.h"
#include "core/formats/messages/LungLabels.h"
#include "core/records/Test.h"

namespace pulmo {

/// One order of a message. It points into that message, and has an ORC, an OBR or both.
struct Hl7Order {
    const Hl7Segment* common = nullptr;
    const Hl7Segment* request = nullptr;
    std::vector<const Hl7Segment*> details; ///< Its OBX and NTE segments.

    bool isCancelled() const;
    /// Whether its title names something else than spirometry, such as gas transfer.
    bool isOfAnotherExamination() const;
    Examination examination() const;
    /// Not valid if neither it nor a value gives one.
    Timestamp time() const;
    SentAs statusOf(const Hl7Segment& obx) const;
    void addNumbersTo(Transmission& sent) const;
};

struct Hl7PatientOrders {
    const Hl7Segment* pid = nullptr;
    std::vector<Hl7Order> orders;
};

std::vector<Hl7PatientOrders> ordersOf(const Hl7Message& message);

/// Whether the sender calls a value deleted, wrong or not obtained.
bool isVoided(const Hl7Segment& obx);

/// What the message as a whole says of itself.
Transmission transmissionOf(const Hl7Message& message);

} // namespace pulmo
