#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/tables/TextTable.h"

namespace pulmo {

// A spirometry for the patient to read. It says what was measured and names no disease, so that it cannot contradict
// the physician.

/// A paragraph each.
QStringList plainSummaryOf(const CaseFile& file);
/// The main values that were measured, against the lower limit of normal.
TextTable plainTable(const Review& review);
QString plainTableKey(const Review& review);

} // namespace pulmo
