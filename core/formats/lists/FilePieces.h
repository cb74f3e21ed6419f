#pragma once

#include "core/records/Progress.h"

#include <QString>

namespace pulmo {

/// Of an export that is read as a stream, unpacked.
inline constexpr qint64 streamSizeLimit = 32LL << 30;

/// Throws Error if `progress` says to stop.
void reportStreamed(const Progress& progress, qint64 done, qint64 total);

/// Hands over a file of any size up to the limit, piece by piece. Throws InputError, or Error if it is stopped.
void readInPieces(const QString& path, const std::function<void(QByteArrayView)>& take, const Progress& progress);

} // namespace pulmo
