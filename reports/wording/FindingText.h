#pragma once

#include "core/clinic/CaseFile.h"

namespace pulmo {

/// Against the latest clinic test of its family from an earlier day, or that there is none.
QString describeChangeSinceLastVisit(const CaseFile& file);

} // namespace pulmo
