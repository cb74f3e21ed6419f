#include "core/platform/TerminalPair.h"

#include "core/platform/Error.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace pulmo {

TerminalPair::TerminalPair() : m_near(posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC))
{
    std::array<char, 64> name{};
    if (m_near >= 0 && grantpt(m_near) == 0 && unlockpt(m_near) == 0 &&
        ptsname_r(m_near, name.data(), name.size()) == 0) {
        // Holding the far end open keeps the near one from reading as hung up between two clients.
        m_far = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    }
    if (m_far < 0) {
        const QString cause = qt_error_string();
        closeEnds();
        throw Error(Text::tr("No pseudo-terminal can be made: %1").arg(cause));
    }
    termios mode{};
    tcgetattr(m_far, &mode);
    cfmakeraw(&mode);
    tcsetattr(m_far, TCSANOW, &mode);
    m_farEnd = name.data();
}

TerminalPair::~TerminalPair()
{
    closeEnds();
}

bool TerminalPair::isFarEnd(const QString& path)
{
    return path.startsWith("/dev/pts/");
}

QByteArray TerminalPair::read()
{
    // A client that is killed never lifts its exclusive hold, which would lock out the next.
    ioctl(m_far, TIOCNXCL);
    std::array<char, 4096> buffer{};
    const ssize_t count = ::read(m_near, buffer.data(), buffer.size());
    return {buffer.data(), std::max<ssize_t>(count, 0)};
}

qsizetype TerminalPair::write(QByteArrayView bytes)
{
    return std::max<ssize_t>(::write(m_near, bytes.data(), static_cast<std::size_t>(bytes.size())), 0);
}

void TerminalPair::closeEnds()
{
    for (const int descriptor : {m_far, m_near}) {
        if (descriptor >= 0) {
            ::close(descriptor);
        }
    }
}

} // namespace pulmo
