#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// The mark that a microphone test carries wherever it is shown.
QString experimental();
QString soundRatioName();
/// Why its ratio must not be acted on.
QString soundLimits();
/// "Phone test, experimental: 0.81", for lists.
QString soundHeadline(const Summary& summary);
/// The ratio, and which trials give it.
QString describeSounds(const Review& review);
QStringList soundWarningsOf(const Review& review);
TextTable soundTable(const Review& review);
TextTable soundHistoryTable(const std::vector<TestEntry>& tests);

} // namespace pulmo
