#pragma once

#include "core/formats/curves/Channels.h"

namespace pulmo {

// LabVIEW's binary recordings. Each function throws InputError.

bool isTdms(const QByteArray& bytes);

/// Scaled, and on the rows of the fastest channel. Groups with the same channels are a block each; others are joined.
std::vector<Channels> tdmsChannels(const QByteArray& bytes);

FileContents readTdms(const QByteArray& bytes, const ReadOptions& options);

} // namespace pulmo
