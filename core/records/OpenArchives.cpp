#include "core/records/OpenArchives.h"

#include <QFile>

#include <mutex>
#include <set>
#include <sys/stat.h>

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

std::optional<FileIdentity> identityOf(const QString& path)
{
    struct stat facts {};
    return stat(QFile::encodeName(path).constData(), &facts) == 0
               ? std::optional(FileIdentity(facts.st_dev, facts.st_ino))
               : std::nullopt;
}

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
