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

private:
    std::optional<FileIdentity> m_identity;
};

/// Also true of its log and its shared memory.
bool isOpenArchive(const QString& path);

} // namespace pulmo
