#pragma once

#include "core/archive/Database.h"
#include "core/spirometry/Recording.h"

namespace pulmo {

/// Missing if the trial has none, or if it is damaged.
std::optional<Recording> loadRecording(Database& database, const QString& trialId);
/// Of one that is stored already, only the temperature of the expired air can change.
void saveRecording(Database& database, const QString& trialId, const Recording& recording);

} // namespace pulmo
