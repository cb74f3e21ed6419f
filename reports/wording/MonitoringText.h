#pragma once

#include "core/clinic/monitoring/PatientTrend.h"
#include "core/records/Account.h"
#include "core/records/AuditEntry.h"

namespace pulmo {

QString nameOf(AlertKind kind);
QString nameOf(Urgency urgency);
QString nameOf(EventKind kind);
QString nameOf(AccountRole role);
QString nameOf(AuditAction action);

/// Its kind; of CLAD, with how certain it is.
QString titleOf(const Alert& alert);
/// With the numbers that raised it.
QString explain(const Alert& alert);
QString describeEvent(const CareEvent& event);
/// How many tests there were in the period, on how many days, and how many were poor.
QString describeActivity(const std::vector<TestEntry>& tests, QDate from, QDate to);
/// In the clinic and at home, or why it cannot be told.
QString describeYearlyChange(const PatientTrend& course, Index index, QDate from = {}, QDate to = {});

/// Baselines, yearly change, peak flow and transplant, each with its label. They rest on the whole course.
std::vector<std::pair<QString, QString>> findingsOf(const PatientTrend& course, std::optional<double> ageYears);

} // namespace pulmo
