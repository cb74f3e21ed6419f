#pragma once

#include "core/records/Test.h"

namespace pulmo {

// Each throws an Error that names the value and what is wrong with it.

void validate(const Body& body);
void validate(const Patient& patient);
void validate(const Reading& reading);
void validate(const RintReading& reading);
void validateAge(std::optional<double> ageYears);
void validateTestDate(const Timestamp& takenAt);

} // namespace pulmo
