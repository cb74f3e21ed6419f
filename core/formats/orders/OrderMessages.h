#pragma once

#include "core/formats/InputError.h"
#include "core/formats/messages/Gdt.h"
#include "core/formats/messages/Hl7.h"
#include "core/records/orders/Order.h"

namespace pulmo {

enum class OrderControl { New, Change, Cancel, Hold, Release, Status };

/// What a message says of one order. The kinds of its services are not yet filled in.
struct OrderInstruction {
    OrderControl control = OrderControl::New;
    Patient patient;
    OrderRequest request;
    MessageTime time;
};

/// An ORM^O01, an OML^O21, or an ADT^A04, A08 or A40.
struct OrderMessage {
    QString sender;
    QString mark; ///< The same whenever that very message comes again.
    int line = 0;
    std::vector<OrderInstruction> orders;
    std::vector<PatientUpdate> updates;

    bool cancelsAnOrder() const;
};

inline constexpr std::size_t mostOrdersInMessage = 200;

/// Whether its type is one of those.
bool isOrderMessage(const Hl7Message& message);
/// Throws InputError.
OrderMessage readOrderMessage(const Hl7Message& message);

// GDT 2.1 has no field for an order's number. These are the later versions' Anforderungs-Ident and Anforderungs-UID.
inline constexpr auto gdtRequestNumber = static_cast<GdtId>(8310);
inline constexpr auto gdtRequestUid = static_cast<GdtId>(8314);

/// Of a record of type 6302. Throws InputError.
OrderRequest requestOf(const GdtRecord& record);

/// The part of a file that is about orders and patients.
struct OrderFile {
    std::vector<OrderMessage> messages;
    std::vector<GdtRecord> requests;
    std::vector<InputError> refused;
    bool hasOtherMessages = false;

    bool isEmpty() const { return messages.empty() && requests.empty() && refused.empty(); }
    /// A cancellation may also withdraw a result that another instrument sent under its number.
    bool concernsResults() const;
};

// Each is empty for any other file, and for one that cannot be parsed, which the readers of results then refuse.
OrderFile readOrders(const QByteArray& bytes);
OrderFile readOrderFile(const QString& path);

} // namespace pulmo
