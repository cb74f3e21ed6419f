#include "core/platform/RangeLock.h"

#include <QFile>

#include <fcntl.h>
#include <unistd.h>

namespace pulmo {

namespace {

void setRangeLock(int descriptor, short type, qint64 start, qint64 length)
{
    struct flock range {};
    range.l_type = type;
    range.l_whence = SEEK_SET;
    range.l_start = start;
    range.l_len = length;
    if (descriptor >= 0) {
        fcntl(descriptor, F_OFD_SETLK, &range);
    }
}

} // namespace

RangeLock::RangeLock(const QString& path, qint64 start, qint64 length)
    : m_descriptor(open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC))
{
    setRangeLock(m_descriptor, F_RDLCK, start, length);
}

RangeLock::~RangeLock()
{
    release();
    if (m_descriptor >= 0) {
        close(m_descriptor);
    }
}

void RangeLock::release() const
{
    setRangeLock(m_descriptor, F_UNLCK, 0, 0);
}

} // namespace pulmo
