#pragma once

#include <QString>

#include <optional>
#include <utility>

namespace pulmo {

/// A file's device and inode, which a rename does not change.
using FileIdentity = std::pair<quint64, quint64>;
std::optional<FileIdentity> identityOf(const QString& path);

} // namespace pulmo
