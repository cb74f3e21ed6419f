#pragma once

#include "core/formats/curves/Channels.h"

namespace pulmo {

// LabVIEW measurement files. Each function throws InputError.

bool isLvm(QStringView start);

/// Time comes first, if the file has any. Its segments are joined.
Channels lvmChannels(const QString& text);

FileContents readLvm(const QString& text, const ReadOptions& options);

} // namespace pulmo
