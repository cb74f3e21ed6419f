#pragma once

#include "devices/transport/ByteStream.h"

namespace pulmo {

/// The same stream, with all that passes also written to a file that only its owner can read.
/// Throws Error if the file cannot be made, or is there and holds something else. `onCutShort` is told if it cannot be
/// written further.
std::unique_ptr<ByteStream> withTrafficRecorded(std::unique_ptr<ByteStream> stream, const QString& path,
                                                std::function<void(const QString&)> onCutShort = {});

/// Plays what the device sent in such a file, at its own pace.
std::unique_ptr<ByteStream> replayOf(const QString& path);

} // namespace pulmo
