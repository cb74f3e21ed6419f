#pragma once

#include "core/clinic/Settings.h"
#include "core/records/Test.h"
#include "core/records/home/Care.h"

namespace pulmo {

// Each throws an Error that names the value and what is wrong with it.

void validate(const Demographics& body);
void validate(const Patient& patient);
void validate(const InterpretationSettings& reading);
void validate(const RintReading& reading);
void validate(const RintEquation& equation);
void validate(const Settings& settings);
void validate(const CarePlan& plan);
void validateAge(std::optional<double> ageYears);
void validateHeightForAge(std::optional<double> heightCm, std::optional<double> ageYears);
void validateTestDate(const Timestamp& takenAt);

/// As the audit trail keeps it. Throws Error if none is given.
QString auditReason(const QString& reason);

/// For a height that comes with a test, which is not to be lost over it. Takes it out of the test and of the patient
/// that the test names, with a note, if it does not fit the age on the day of the test.
void leaveOutImplausibleHeight(Test& test, QDate birthDate);

} // namespace pulmo
