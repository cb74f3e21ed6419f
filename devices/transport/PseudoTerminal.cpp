#include "devices/transport/PseudoTerminal.h"

#include "core/records/Error.h"

#include <QFileInfo>
#include <QSocketNotifier>

#include <fcntl.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace pulmo {

PseudoTerminal::PseudoTerminal(QString link) : m_link(std::move(link))
{
    m_clock.start();
    m_pace.setSingleShot(true);
    m_pace.setTimerType(Qt::PreciseTimer);
    connect(&m_pace, &QTimer::timeout, this, [this] { flush(); });
    open();
}

PseudoTerminal::~PseudoTerminal()
{
    close();
}

void PseudoTerminal::open()
{
    if (m_master >= 0) {
        return;
    }
    std::array<char, 64> name{};
    m_master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    // Holding the far end open keeps this one from reading as hung up between two clients.
    if (m_master < 0 || grantpt(m_master) != 0 || unlockpt(m_master) != 0 ||
        ptsname_r(m_master, name.data(), name.size()) != 0 ||
        (m_slave = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC)) < 0) {
        const QString cause = qt_error_string();
        close();
        throw Error(Text::tr("No pseudo-terminal can be made: %1").arg(cause));
    }
    termios mode{};
    tcgetattr(m_slave, &mode);
    cfmakeraw(&mode);
    tcsetattr(m_slave, TCSANOW, &mode);
    m_device = name.data();
    linkDevice();
    m_readable = std::make_unique<QSocketNotifier>(m_master, QSocketNotifier::Read);
    m_writable = std::make_unique<QSocketNotifier>(m_master, QSocketNotifier::Write);
    m_writable->setEnabled(false);
    connect(m_readable.get(), &QSocketNotifier::activated, this, [this] { read(); });
    connect(m_writable.get(), &QSocketNotifier::activated, this, [this] { flush(); });
    onOpened();
}

void PseudoTerminal::linkDevice()
{
    if (m_link.isEmpty()) {
        return;
    }
    // A simulator that was killed leaves its link behind. Anything else at that path is somebody's.
    if (QFileInfo(m_link).symLinkTarget().startsWith("/dev/pts/")) {
        QFile::remove(m_link);
    }
    if (QFile device(m_device); !device.link(m_link)) {
        close();
        throw Error(Text::tr("The link %1 cannot be made: %2").arg(m_link, device.errorString()));
    }
}

void PseudoTerminal::close()
{
    m_readable.reset();
    m_writable.reset();
    m_pace.stop();
    m_unsent.clear();
    if (m_slave >= 0 && !m_link.isEmpty() && QFileInfo(m_link).symLinkTarget() == m_device) {
        QFile::remove(m_link);
    }
    for (int* descriptor : {&m_slave, &m_master}) {
        if (*descriptor >= 0) {
            ::close(std::exchange(*descriptor, -1));
        }
    }
}

void PseudoTerminal::setDamage(double chance, std::uint32_t seed)
{
    m_damage = chance;
    m_random.seed(seed);
}

QByteArray PseudoTerminal::damaged(QByteArray bytes)
{
    for (qsizetype i = 0; i < bytes.size() && m_damage > 0; ++i) {
        if (std::bernoulli_distribution(m_damage)(m_random)) {
            bytes[i] = static_cast<char>(bytes[i] ^ (1 << m_random() % 8));
        }
    }
    return bytes;
}

void PseudoTerminal::read()
{
    // A client that is killed never lifts its exclusive hold, which would lock out the next.
    ioctl(m_slave, TIOCNXCL);
    std::array<char, 4096> buffer{};
    if (const ssize_t count = ::read(m_master, buffer.data(), buffer.size()); count > 0) {
        onBytes(damaged({buffer.data(), count}));
    }
}

void PseudoTerminal::write(const QByteArray& bytes)
{
    // As on a wire, what nobody takes in is lost.
    constexpr qsizetype mostUnsent = 64 << 10;
    if (m_master >= 0 && !bytes.isEmpty()) {
        m_lineFreeS = m_unsent.isEmpty() ? static_cast<double>(m_clock.nsecsElapsed()) / 1e9 : m_lineFreeS;
        m_unsent = (m_unsent.size() > mostUnsent ? QByteArray() : m_unsent) + damaged(bytes);
        flush();
    }
}

void PseudoTerminal::flush()
{
    const double passed = (static_cast<double>(m_clock.nsecsElapsed()) / 1e9 - m_lineFreeS) * m_bytesPerS;
    const qsizetype due = m_bytesPerS > 0 ? std::min(m_unsent.size(), static_cast<qsizetype>(passed)) : m_unsent.size();
    const ssize_t count = std::max<ssize_t>(::write(m_master, m_unsent.constData(), static_cast<std::size_t>(due)), 0);
    m_unsent.remove(0, count);
    m_lineFreeS += m_bytesPerS > 0 ? static_cast<double>(count) / m_bytesPerS : 0;
    m_writable->setEnabled(count < due);
    if (count == due && !m_unsent.isEmpty()) {
        m_pace.start(1);
    }
}

} // namespace pulmo
