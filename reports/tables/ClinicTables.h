#pragma once

#include "core/clinic/access/AuditTrail.h"
#include "core/clinic/monitoring/Monitor.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// The one value by which a test is listed.
QString mainValueOf(const TestEntry& entry);

/// Columns of words, with no rows yet.
TextTable wordTable(const QStringList& headings);

TextTable alertTable(const std::vector<Worklist::Warning>& alerts);
TextTable unreviewedTable(const std::vector<Worklist::Tests>& tests);
TextTable trayTable(const std::vector<TestEntry>& tests);
/// One patient's, with what became of each.
TextTable alertHistoryTable(const std::vector<Alert>& alerts);
TextTable eventTable(const std::vector<CareEvent>& events);
/// Home spirometry by calendar week, newest first.
TextTable weeklyTable(const PatientTrend& course, QDate from);
TextTable accountTable(const std::vector<Account>& accounts);
TextTable auditTable(const std::vector<AuditLine>& lines);

} // namespace pulmo
