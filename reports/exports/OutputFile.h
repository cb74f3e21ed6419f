#pragma once

#include <QString>

namespace pulmo {

/// Writes the whole file or leaves what was there. A new file is owner-only. Never replaces an archive.
/// Throws Error.
void writeOutputFile(const QString& path, const QByteArray& bytes);

/// A name that every file system takes, made from anybody's text.
QString safeFileName(const QString& text);

} // namespace pulmo
