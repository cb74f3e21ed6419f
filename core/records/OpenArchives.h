#pragma once

#include "core/platform/FileIdentity.h"

namespace pulmo {

/// Marks an archive's file while it lives. Closing any other descriptor of that file would drop the locks that SQLite
/// holds on it, so no reader may open it.
class OpenArchiveMark {
public:
    explicit OpenArchiveMark(const QString& path);
    ~OpenArchiveMark();
    OpenArchiveMark(const OpenArchiveMark&) = delete;
    OpenArchiveMark& operator=(const OpenArchiveMark&) = delete;

    const std::optional<FileIdentity>& identity() const { return m_identity; }

    /// Doubles the two locks by which SQLite tells other programs that the log is in use. Qt's file dialog opens every
    /// file that it lists, and so drops SQLite's own; the next program to close the archive would then delete the log.
    /// Call it while the connection has the log open.
    void holdLog(const QString& realPath) const;
    /// Call it before the connection closes, so that the last one can tidy the log away.
    void releaseLog() const;

private:
    std::optional<FileIdentity> m_identity;
};

/// Also true of its log and its shared memory.
bool isOpenArchive(const QString& path);

} // namespace pulmo
