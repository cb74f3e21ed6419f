#include "devices/transport/PseudoTerminal.h"

#include "core/records/Error.h"

#include <QFileInfo>
#include <QSocketNotifier>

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
    if (m_pair) {
        return;
    }
    m_pair = std::make_unique<TerminalPair>();
    m_device = m_pair->farEnd();
    linkDevice();
    m_readable = std::make_unique<QSocketNotifier>(m_pair->nearDescriptor(), QSocketNotifier::Read);
    m_writable = std::make_unique<QSocketNotifier>(m_pair->nearDescriptor(), QSocketNotifier::Write);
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
    if (TerminalPair::isFarEnd(QFileInfo(m_link).symLinkTarget())) {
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
    if (m_pair && !m_link.isEmpty() && QFileInfo(m_link).symLinkTarget() == m_device) {
        QFile::remove(m_link);
    }
    m_pair.reset();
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
    if (QByteArray bytes = m_pair->read(); !bytes.isEmpty()) {
        onBytes(damaged(std::move(bytes)));
    }
}

void PseudoTerminal::write(const QByteArray& bytes)
{
    // As on a wire, what nobody takes in is lost.
    constexpr qsizetype mostUnsent = 64 << 10;
    if (m_pair && !bytes.isEmpty()) {
        m_lineFreeS = m_unsent.isEmpty() ? static_cast<double>(m_clock.nsecsElapsed()) / 1e9 : m_lineFreeS;
        m_unsent = (m_unsent.size() > mostUnsent ? QByteArray() : m_unsent) + damaged(bytes);
        flush();
    }
}

void PseudoTerminal::flush()
{
    const double passed = (static_cast<double>(m_clock.nsecsElapsed()) / 1e9 - m_lineFreeS) * m_bytesPerS;
    const qsizetype due = m_bytesPerS > 0 ? std::min(m_unsent.size(), static_cast<qsizetype>(passed)) : m_unsent.size();
    const qsizetype count = m_pair->write({m_unsent.constData(), due});
    m_unsent.remove(0, count);
    m_lineFreeS += m_bytesPerS > 0 ? static_cast<double>(count) / m_bytesPerS : 0;
    m_writable->setEnabled(count < due);
    if (count == due && !m_unsent.isEmpty()) {
        m_pace.start(1);
    }
}

} // namespace pulmo
