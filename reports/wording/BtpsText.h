#pragma once

#include "core/clinic/tests/BtpsCorrection.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

/// The factors that PulmoDesk applied, with their conditions. Empty if it applied none.
QString describeBtps(const Test& test);
/// On this test, or earlier ones, having the room's factor for expiration.
QStringList btpsCautionsOf(const CaseFile& file);
/// Empty unless just one of the two has the room's factor for expiration.
QString describeBtpsGap(const Test& one, const Test& other);
/// Empty unless trends and alerts rescale some of these tests.
QString describeBtpsScale(const std::vector<TestEntry>& tests);

QString nameOf(const BtpsSource& source);
TextTable btpsSourceTable(const std::vector<BtpsSource>& sources);
TextTable btpsPlanTable(const BtpsPlan& plan);
/// What it leaves out, and what follows from it.
QStringList remarksOn(const BtpsPlan& plan);

} // namespace pulmo
