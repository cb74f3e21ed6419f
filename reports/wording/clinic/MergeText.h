#pragma once

#include "core/clinic/patients/PatientMerge.h"

namespace pulmo {

/// Where everything goes when a merge is undone. It reads true both before and after.
QStringList describeUndo(const MergeUndo& undo);

} // namespace pulmo
