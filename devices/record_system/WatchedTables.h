#pragma once

#include "core/clinic/importing/Importer.h"
#include "core/formats/mapping/ColumnMapping.h"

namespace pulmo {

/// Changes with the mappings, so that a table that was refused is then looked at again.
QString stampOf(const std::vector<ColumnMapping>& saved);

/// Reads a table by the saved mapping that has its headings. A recording that names nobody waits in the Unassigned
/// tray. Throws InputError if no mapping fits, and for a list's first refused row, once its other rows are stored.
std::vector<ImportOutcome> takeWatchedTable(Clinic& clinic, const QString& path, const QString& mark,
                                            const std::vector<ColumnMapping>& saved);

} // namespace pulmo
