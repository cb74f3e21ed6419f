#pragma once

#include "core/reference/Keyed.h"

#include <QStringList>

namespace pulmo {

enum class OrderSource { Typed, Hl7, Gdt };

constexpr auto keysOf(OrderSource /*tag*/)
{
    return std::to_array<Key<OrderSource>>(
        {{OrderSource::Typed, "typed"}, {OrderSource::Hl7, "hl7"}, {OrderSource::Gdt, "gdt"}});
}

/// What a result quotes of the order that it answers. Each list holds the components of an HL7 field, as they came.
struct OrderReference {
    OrderSource source = OrderSource::Typed;
    QStringList placer;  ///< The number, and who gave it out. Empty if the order has none.
    QStringList group;   ///< The number that orders placed together share.
    QStringList service; ///< Code, text and coding system.
    QStringList orderer;
    QStringList visitNumber;
    QString patientClass;
    QString gdtUid; ///< Field 8314 of a GDT request, whose field 8310 is the placer's number.

    QString number() const { return placer.value(0, gdtUid); }
    bool operator==(const OrderReference&) const = default;
};

} // namespace pulmo
