#include "core/platform/MemoryFile.h"

#include <sys/mman.h>

namespace pulmo {

MemoryFile::MemoryFile(const QByteArray& bytes)
{
    if (m_file.open(memfd_create("pulmodesk", MFD_CLOEXEC), QIODevice::WriteOnly, QFile::AutoCloseHandle) &&
        m_file.write(bytes) == bytes.size() && m_file.flush()) {
        m_path = QString("/proc/self/fd/%1").arg(m_file.handle());
    }
}

} // namespace pulmo
