#pragma once

#include "core/formats/messages/Hl7.h"
#include "core/formats/messages/ReportedValues.h"

namespace pulmo {

/// What both codes and both texts say. Missing if any two disagree.
std::optional<ValueLabel> labelOfObservation(const Hl7Segment& obx);
ValueLabel labelOfOrder(const Hl7Segment& obr);
/// Whether it has one of those codes, or that name.
bool isObservationOf(const Hl7Segment& obx, const QStringList& codes, const QString& name);
QString titleOfObservation(const Hl7Segment& obx);
QString valueOfObservation(const Hl7Segment& obx);

} // namespace pulmo
