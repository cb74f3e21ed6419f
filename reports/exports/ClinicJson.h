#pragma once

#include "core/clinic/access/AuditTrail.h"

namespace pulmo {

/// With its urgency and its explanation.
QJsonObject alertJson(const QString& patientId, const Alert& alert);
QJsonObject accountJson(const Account& account);
QJsonObject auditJson(const AuditEntry& entry);
/// Baselines, yearly change, peak flow and transplant.
QJsonObject courseJson(const PatientTrend& course);

} // namespace pulmo
