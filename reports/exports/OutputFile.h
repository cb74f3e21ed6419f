#pragma once

#include <QString>

#include <vector>

namespace pulmo {

/// Writes the whole file or leaves what was there. A new file is owner-only. Never replaces an archive.
/// Throws Error.
void writeOutputFile(const QString& path, const QByteArray& bytes);
/// The same for a message and its attachment: both are written, or neither.
void writeOutputFiles(const std::vector<std::pair<QString, QByteArray>>& files);

/// A name that every file system takes, made from anybody's text.
QString safeFileName(const QString& text);

} // namespace pulmo
