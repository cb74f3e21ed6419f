#include "core/records/OpenArchives.h"

#include "core/platform/RangeLock.h"

#include <list>
#include <map>
#include <mutex>
#include <set>

namespace pulmo {

namespace {

struct HeldLog {
    std::set<const OpenArchiveMark*> holders;
    std::list<RangeLock> locks; ///< Closed only with the file's last mark, since that drops SQLite's locks too.
};

struct MarkedFiles {
    std::mutex mutex;
    std::multiset<std::optional<FileIdentity>> identities;
    std::map<std::optional<FileIdentity>, HeldLog> logs;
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
    releaseLog();
    const std::scoped_lock lock(markedFiles().mutex);
    markedFiles().identities.extract(m_identity);
    if (!markedFiles().identities.contains(m_identity)) {
        markedFiles().logs.erase(m_identity);
    }
}

void OpenArchiveMark::holdLog(const QString& realPath) const
{
    // The bytes are fixed by SQLite's file format: the readers' in the file, and the users' in the shared memory.
    constexpr qint64 firstReaderByte = 0x40000002;
    constexpr qint64 readerBytes = 510;
    constexpr qint64 inUseByte = 128;
    if (!m_identity || identityOf(realPath) != m_identity) {
        return;
    }
    const std::scoped_lock lock(markedFiles().mutex);
    HeldLog& log = markedFiles().logs[m_identity];
    if (log.holders.empty()) {
        log.locks.emplace_back(realPath, firstReaderByte, readerBytes);
        log.locks.emplace_back(realPath + "-shm", inUseByte, 1);
    }
    log.holders.insert(this);
}

void OpenArchiveMark::releaseLog() const
{
    const std::scoped_lock lock(markedFiles().mutex);
    HeldLog& log = markedFiles().logs[m_identity];
    log.holders.erase(this);
    if (log.holders.empty()) {
        for (const RangeLock& held : log.locks) {
            held.release();
        }
    }
}

bool isOpenArchive(const QString& path)
{
    const std::optional<FileIdentity> identity =
        identityOf(path.endsWith("-shm") || path.endsWith("-wal") ? path.chopped(4) : path);
    const std::scoped_lock lock(markedFiles().mutex);
    return identity && markedFiles().identities.contains(identity);
}

} // namespace pulmo
