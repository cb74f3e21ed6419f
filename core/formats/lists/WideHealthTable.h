#pragma once

#include "core/records/Progress.h"

#include <QString>

namespace pulmo {

// Apps export Apple Health as a table with a column for each of a hundred quantities, and perhaps a row for each
// minute.

/// By its first line.
bool isWideHealthTable(QStringView start);

/// Without the other quantities, and with an empty line for each row that has no reading of ours.
QString narrowedHealthTable(const QString& text);
/// The same of a file in UTF-8, which is read as a stream. Throws InputError, or Error if it is stopped.
QString narrowedHealthFile(const QString& path, const Progress& progress);

} // namespace pulmo
