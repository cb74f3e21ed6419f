#pragma once

#include "core/clinic/CaseFile.h"

namespace pulmo {

/// Against the latest clinic test of its family from an earlier day, or that there is none.
QString describeChangeSinceLastVisit(const CaseFile& file);

/// Empty unless FEV1 or FVC is 15 % or more under its highest value at a clinic visit in the three years before.
QString describeLargeFall(const CaseFile& file);

} // namespace pulmo
