#pragma once

#include "core/archive/Database.h"
#include "core/records/Test.h"

namespace pulmo {

/// Nothing if the trial has none, or if it is damaged, which its hash then shows.
Payload loadPayload(Database& database, const QString& trialId);
/// Samples that are stored already are never rewritten.
void savePayload(Database& database, const Trial& trial);

} // namespace pulmo
