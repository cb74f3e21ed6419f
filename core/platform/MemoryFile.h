#pragma once

#include <QFile>

namespace pulmo {

/// Bytes for a library that reads only from a path. They never reach a disk, and are gone with this.
class MemoryFile {
public:
    explicit MemoryFile(const QByteArray& bytes);

    /// Empty if there was no memory for them.
    const QString& path() const { return m_path; }

private:
    QFile m_file;
    QString m_path;
};

} // namespace pulmo
