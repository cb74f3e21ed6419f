#pragma once

#include "core/formats/Readers.h"

namespace pulmo {

// A table with a result in each row: a patient's ID, a date, and values headed by the catalogue's keys or labels.

/// By the top of the text. A table with PEF, FEV1 or FVC is a diary, unless it is our own cohort.
bool isResultTable(QStringView start);
/// Throws InputError, also for more than mostListRows rows.
FileContents readResultTable(const QString& text, const ReadOptions& options);

} // namespace pulmo
