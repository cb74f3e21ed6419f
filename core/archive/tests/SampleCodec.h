#pragma once

#include <QByteArray>

#include <optional>
#include <vector>

namespace pulmo {

/// Lossless: little-endian IEEE 754 doubles through qCompress, whose checksum also shows damage.
QByteArray packSamples(const std::vector<double>& samples);
/// Missing if the bytes are damaged.
std::optional<std::vector<double>> unpackSamples(const QByteArray& packed);

} // namespace pulmo
