#pragma once

#include "core/archive/Database.h"

namespace pulmo {

/// Deletes the patient, and every row of theirs but their tests and accounts.
void removePatientRows(Database& database, const QString& id);

} // namespace pulmo
