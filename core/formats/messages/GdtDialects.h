#pragma once

#include "core/formats/messages/Gdt.h"

namespace pulmo {

/// Rewrites a record of GDT 3 as 2.1 has it, and leaves any other alone. Throws InputError if an object is cut off.
void flattenGdtObjects(GdtRecord& record);

/// Gives back the letters for which German 7-bit text (DIN 66003) has brackets and the like.
void restoreGermanLetters(GdtRecord& record);

/// Day first, or year first as some write it in GDT 3. From 1900 to 2099 the two cannot be mistaken.
QDate parseGdtDate(const QString& text);

} // namespace pulmo
