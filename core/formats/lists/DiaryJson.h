#pragma once

#include "core/formats/text/Table.h"

namespace pulmo {

/// Whether it opens as a list of objects does, or as an object.
bool isJsonText(QStringView text);

/// A list of entries, by itself or within an object, as a table: a key is a heading, a list of numbers is that many
/// tries, and an entry's number stands for its line. Throws InputError.
Table tableOfJsonDiary(const QString& text);

} // namespace pulmo
