#pragma once

#include "core/clinic/CaseFile.h"

namespace pulmo {

/// The pattern, its severity and a response to a bronchodilator, in one line.
QString spirometryFinding(const Review& review);

/// Against the latest clinic test of its family from an earlier day, or that there is none.
QString describeChangeSinceLastVisit(const CaseFile& file);

} // namespace pulmo
