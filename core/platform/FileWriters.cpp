#include "core/platform/FileWriters.h"

#include <QFile>

#include <cerrno>
#include <csignal>
#include <fcntl.h>
#include <linux/magic.h>
#include <sys/vfs.h>
#include <unistd.h>

namespace pulmo {
namespace {

/// A network share refuses a lease whether or not the file has a writer.
bool isOnLocalDisk(int descriptor)
{
    struct statfs disk {};
    if (fstatfs(descriptor, &disk) != 0) {
        return false;
    }
    switch (static_cast<quint32>(disk.f_type)) {
    case EXT4_SUPER_MAGIC:
    case XFS_SUPER_MAGIC:
    case BTRFS_SUPER_MAGIC:
    case TMPFS_MAGIC:
    case OVERLAYFS_SUPER_MAGIC:
        return true;
    default:
        return false;
    }
}

} // namespace

bool isKnownToBeWritten(const QString& path)
{
    const int descriptor = open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (descriptor < 0) {
        return false;
    }
    // A writer that comes during the lease raises a signal. The usual one would end this program; SIGURG is ignored.
    const bool mayAsk = isOnLocalDisk(descriptor) && fcntl(descriptor, F_SETSIG, SIGURG) == 0;
    const bool isWritten = mayAsk && fcntl(descriptor, F_SETLEASE, F_RDLCK) != 0 && errno == EAGAIN;
    fcntl(descriptor, F_SETLEASE, F_UNLCK);
    close(descriptor);
    return isWritten;
}

} // namespace pulmo
