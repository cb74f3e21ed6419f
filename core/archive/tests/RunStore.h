#pragma once

#include "core/archive/Database.h"
#include "core/records/Run.h"

namespace pulmo {

/// Missing if the trial is no run, or if its samples are damaged.
std::optional<Run> loadRun(Database& database, const QString& trialId);

/// Of a run that is stored already, only the overrides are written.
void saveRun(Database& database, const QString& trialId, const Run& run);

} // namespace pulmo
