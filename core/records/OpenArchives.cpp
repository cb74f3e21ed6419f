#include "core/records/OpenArchives.h"

#include <mutex>
#include <set>

namespace pulmo {

namespace {

struct MarkedFiles {
    std::mutex mutex;
    std::multiset<std::optional<FileIdentity>> identities;
};

MarkedFiles& markedFiles()
{
    static MarkedFiles files;
    return files;
}

} // namespace

OpenArchiveMark::OpenArchiveMark(const QString& path) : m_identity(identityOf(path))
{
    const std::scoped_lock lock(markedFiles().mutex);
    markedFiles().identities.insert(m_identity);
}

OpenArchiveMark::~OpenArchiveMark()
{
    const std::scoped_lock lock(markedFiles().mutex);
    markedFiles().identities.extract(m_identity);
}

bool isOpenArchive(const QString& path)
{
    const std::optional<FileIdentity> identity =
        identityOf(path.endsWith("-shm") || path.endsWith("-wal") ? path.chopped(4) : path);
    const std::scoped_lock lock(markedFiles().mutex);
    return identity && markedFiles().identities.contains(identity);
}

} // namespace pulmo
