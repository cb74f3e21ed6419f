#pragma once

#include "core/formats/Readers.h"

namespace pulmo {

bool isLvm(QStringView start);

/// A LabVIEW measurement file, as one interrupter recording. Throws InputError.
FileContents readLvm(const QString& text, const ReadOptions& options);

} // namespace pulmo
