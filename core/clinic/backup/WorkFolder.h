#pragma once

#include <QLockFile>
#include <QTemporaryDir>

namespace pulmo {

/// An owner-only folder for copies of the archive, which goes when the work ends.
class WorkFolder {
public:
    explicit WorkFolder(const QString& within);

    QString file(const char* name) const { return m_folder.filePath(name); }

    /// Unencrypted copies are made only where the archive itself is trusted to be.
    static QString placeFor(const QString& archiveAddress);
    /// Removes those that a killed program left.
    static void sweep(const QString& within);

private:
    QTemporaryDir m_folder;
    QLockFile m_lock;
};

} // namespace pulmo
