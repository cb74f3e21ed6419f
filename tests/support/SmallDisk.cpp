#include "tests/support/SmallDisk.h"

#include <QDirIterator>

#include <sched.h>
#include <sys/mount.h>
#include <unistd.h>

namespace pulmo::test {

SmallDisk::SmallDisk()
{
    const QByteArray place = QFile::encodeName(path());
    if (unshare(CLONE_NEWNS) != 0 || mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) != 0 ||
        mount("tmpfs", place.constData(), "tmpfs", 0, "size=4m") != 0) {
        m_problem = qt_error_string(errno);
    }
}

SmallDisk::~SmallDisk()
{
    if (m_problem.isEmpty()) {
        umount2(QFile::encodeName(path()).constData(), MNT_DETACH);
    }
}

void SmallDisk::fill(int freePages) const
{
    QFile filler(file("filler"));
    filler.open(QIODevice::WriteOnly | QIODevice::Unbuffered);
    filler.write(QByteArray(4 << 20, 'x'));
    filler.resize(std::max<qint64>(0, filler.size() - freePages * sysconf(_SC_PAGESIZE)));
}

void SmallDisk::unfill() const
{
    QFile::remove(file("filler"));
}

QStringList SmallDisk::names() const
{
    QStringList found;
    QDirIterator entries(path(), QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDirIterator::Subdirectories);
    while (entries.hasNext()) {
        found << QDir(path()).relativeFilePath(entries.next());
    }
    found.removeAll("filler");
    found.sort();
    return found;
}

} // namespace pulmo::test
