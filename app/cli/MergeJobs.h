#pragma once

#include "app/cli/Command.h"

namespace pulmo::cli {

// Jobs of `pulmo patient`.

Status mergePatient(const Call& call, Clinic& clinic, const Patient& duplicate);
/// `id` is the duplicate's, which leads to `kept` while they are merged.
Status unmergePatient(const Call& call, Clinic& clinic, const Patient& kept, const QString& id);

} // namespace pulmo::cli
