#include "devices/transport/PseudoTerminal.h"

#include "core/records/Error.h"

#include <QFileInfo>
#include <QSocketNotifier>

namespace pulmo {

PseudoTerminal::PseudoTerminal(QString link) : m_link(std::move(link))
{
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
    connect(m_readable.get(), &QSocketNotifier::activated, this, [this] { receive(m_pair->read()); });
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
    dropUnsent();
    if (m_pair && !m_link.isEmpty() && QFileInfo(m_link).symLinkTarget() == m_device) {
        QFile::remove(m_link);
    }
    m_pair.reset();
}

qsizetype PseudoTerminal::send(QByteArrayView bytes)
{
    const qsizetype count = m_pair->write(bytes);
    m_writable->setEnabled(count < bytes.size());
    return count;
}

} // namespace pulmo
