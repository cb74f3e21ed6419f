#pragma once

#include "core/formats/Readers.h"

namespace pulmo {

/// One blow from a table of flow or volume.
FileContents readCurve(const QString& text, const ReadOptions& options);

} // namespace pulmo
