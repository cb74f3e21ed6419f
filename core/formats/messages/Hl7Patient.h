#pragma once

#include "core/formats/messages/Hl7.h"
#include "core/records/Patient.h"

namespace pulmo {

/// Their name, birth date, sex and identifiers. Throws InputError for a birth date that is no date.
Patient patientIn(const Hl7Segment& pid);

bool isBodyMeasure(const Hl7Segment& obx);
/// Sets the height or the weight that the observation gives. It is missing if its unit is not known.
void takeBodyMeasure(const Hl7Segment& obx, Demographics& body);

} // namespace pulmo
