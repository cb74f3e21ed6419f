#include "devices/transport/Line.h"

namespace pulmo {

Line::Line(std::unique_ptr<ByteStream> stream, std::function<bool()> goesOn)
    : m_goesOn(std::move(goesOn)), m_stream(std::move(stream))
{
    m_stream->onOpened = [this] { m_isOpen = true; };
    m_stream->onBytes = [this](const QByteArray& bytes) { m_received += bytes; };
    m_stream->onFailed = [this](const QString& cause) {
        m_isOpen = false;
        m_failure = cause;
    };
}

void Line::wait(int timeoutMs, const std::function<bool()>& isOver)
{
    // Counted in slices and not by the clock, so that a computer that was held up blames no device.
    constexpr int sliceMs = 50;
    int slicesLeft = (timeoutMs + sliceMs - 1) / sliceMs;
    QTimer slice;
    QObject::connect(&slice, &QTimer::timeout, [&] { --slicesLeft; });
    slice.start(sliceMs);
    while (slicesLeft > 0 && !isOver()) {
        if (!m_goesOn()) {
            throw Error(Text::tr("It was stopped."));
        }
        m_loop.processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void Line::open()
{
    m_stream->close();
    m_isOpen = false;
    m_failure.clear();
    m_received.clear();
    m_stream->open();
    wait(20'000, [this] { return m_isOpen || !m_failure.isEmpty(); });
    if (!m_isOpen) {
        throw LinkError(m_failure.isEmpty() ? Text::tr("The device does not take the connection.") : m_failure);
    }
}

QByteArray Line::read(int timeoutMs)
{
    wait(timeoutMs, [this] { return !m_received.isEmpty() || !m_isOpen; });
    if (m_received.isEmpty() && !m_isOpen) {
        throw LinkError(m_failure);
    }
    return std::exchange(m_received, {});
}

void Line::pause(int milliseconds)
{
    wait(milliseconds, [] { return false; });
}

} // namespace pulmo
