#include "devices/station/StationLink.h"

#include "core/records/Error.h"
#include "core/records/Language.h"

namespace pulmo::station {
namespace {

constexpr int tickMs = 200;
/// Opening its port resets an Arduino, which is then deaf for some two seconds. Opening it again would start that anew.
constexpr int longestSearchMs = 5000;

} // namespace

Link::Link(std::unique_ptr<ByteStream> stream, int intervalUs) : m_stream(std::move(stream)), m_intervalUs(intervalUs)
{
    m_stream->onOpened = [this] {
        m_isOpen = true;
        m_heardBytes = false;
        send(Hello());
    };
    m_stream->onFailed = [this](const QString& cause) { lose(cause); };
    m_stream->onBytes = [this](const QByteArray& bytes) {
        m_heardBytes = true;
        for (const QByteArray& message : m_frames.take(bytes)) {
            m_ticksWithoutFrame = 0;
            const Message decoded = decode(message).value_or(KeepAlive());
            if (const auto* block = std::get_if<Block>(&decoded)) {
                take(*block);
            } else if (const auto* result = std::get_if<Result>(&decoded)) {
                take(*result);
            } else if (const auto* identity = std::get_if<Identity>(&decoded)) {
                take(*identity);
            }
        }
    };
    QObject::connect(&m_timer, &QTimer::timeout, [this] { tick(); });
}

Link::~Link()
{
    m_stream->onFailed = [](const QString&) {};
    send(Stop());
    m_stream->close();
}

void Link::connect()
{
    m_state = LinkState::Searching;
    m_timer.start(tickMs);
    tick();
}

/// Silence is counted in ticks and not by the clock, so that a computer that was held up blames no cable.
void Link::tick()
{
    if (!m_isOpening) {
        m_isOpening = true;
        m_quietTicks = m_ticksWithoutFrame = 0;
        m_stream->open();
        return;
    }
    const int patience = m_state == LinkState::Streaming ? 1000 / tickMs : longestSearchMs / tickMs;
    if (++m_quietTicks > patience && !isReplay()) {
        m_stream->close();
        if (m_state == LinkState::Streaming) {
            lose(Text::tr("The station has gone silent. Check its cable and its power."));
        } else if (m_isIdentified) {
            lose(Text::tr("The station answers, and does not send samples at this sample time."));
        } else if (m_heardBytes) {
            lose(Text::tr("The device on this port is not a station that this version knows."));
        } else {
            lose(Text::tr("Nothing answers. Check the port, the cable and the station's power."));
        }
    } else if (m_isOpen && (m_state != LinkState::Streaming || m_quietTicks > 1)) {
        if (m_state != LinkState::Streaming && ++m_ticksWithoutFrame > 1) {
            tryOtherBaudRate();
        }
        if (m_isIdentified) {
            send(Start{static_cast<quint16>(m_intervalUs)});
        } else {
            send(Hello());
        }
    }
}

void Link::tryOtherBaudRate()
{
    m_ticksWithoutFrame = 0;
    m_baudRate = m_baudRate == baudRate ? otherBaudRate : baudRate;
    m_stream->switchBaudRate(m_baudRate);
}

void Link::lose(const QString& cause)
{
    m_problem = cause;
    m_isOpen = m_isOpening = m_isIdentified = false;
    m_unconfirmedClose.reset();
    m_state = isReplay() ? LinkState::Off : LinkState::Searching;
    if (isReplay()) {
        m_timer.stop();
        onBreak();
    }
}

void Link::setInterval(int intervalUs)
{
    if (std::exchange(m_intervalUs, intervalUs) == intervalUs) {
        return;
    }
    m_streamId.reset();
    m_unconfirmedClose.reset();
    m_state = m_state == LinkState::Off ? LinkState::Off : LinkState::Searching;
    onBreak();
    if (m_isIdentified) {
        send(Start{static_cast<quint16>(intervalUs)});
    }
}

void Link::take(const Identity& identity)
{
    if (identity.version != protocolVersion || identity.fullScaleCount < 2 || identity.fullScaleCount > 32768 ||
        identity.fullScalePa == 0 || identity.fullScaleMlPerS == 0) {
        m_problem =
            Text::tr("The station speaks version %1 of the protocol, or states no range. PulmoDesk speaks version %2.")
                .arg(identity.version)
                .arg(protocolVersion);
        return;
    }
    if (encode(identity) != encode(m_identity)) {
        m_streamId.reset();
        onBreak();
    }
    m_identity = identity;
    m_isIdentified = true;
    send(Start{static_cast<quint16>(m_intervalUs)});
}

void Link::take(const Result& result)
{
    if (result.command == Open::type) {
        m_unconfirmedOpen = false;
    } else if (result.command == Close::type) {
        m_unconfirmedClose.reset();
        if (result.status == Done) {
            m_problem.clear();
        } else if (result.status == Late) {
            m_problem = Text::tr("A command to close came too late, and the valve stayed open.");
        } else {
            m_problem = Text::tr("The station refused to close (status %1).").arg(result.status);
        }
    }
}

/// A station that started anew cannot say how long it was away, so the computer's clock does.
std::int64_t Link::lostBefore(const Block& block) const
{
    if (!m_streamId) {
        return 0;
    }
    const auto skipped = static_cast<qint32>(block.first - m_nextSample);
    const std::int64_t lost = m_streamId == block.stream && skipped >= 0
                                  ? skipped
                                  : std::max<std::int64_t>(1, m_sinceBlock.nsecsElapsed() / 1000 / m_intervalUs);
    return std::min(lost, static_cast<std::int64_t>(Experiment::longestS * 1e6 / m_intervalUs));
}

void Link::take(const Block& block)
{
    if (!m_isIdentified || block.intervalUs != m_intervalUs) {
        if (m_isIdentified && isReplay()) {
            m_problem = Text::tr("This part of the replay has a sample time of %1 ms. Set the same.")
                            .arg(decimal(block.intervalUs / 1000.0));
        }
        return;
    }
    if (std::exchange(m_state, LinkState::Streaming) != LinkState::Streaming) {
        m_problem.clear();
    }
    m_quietTicks = 0;
    const std::int64_t lost = lostBefore(block);
    m_streamId = block.stream;
    m_sinceBlock.start();
    m_nextSample = block.first;
    for (std::int64_t i = 0; i < lost; ++i) {
        onSample({});
    }
    repeatCommands();
    for (const Block::Sample& sample : block.samples) {
        ++m_nextSample;
        onSample(valueOf(sample));
    }
    // Paced by the samples, so that a host that no longer hears the station no longer holds off its watchdog.
    m_sinceKeepAliveUs += (lost + std::ssize(block.samples)) * m_intervalUs;
    if (constexpr int keepAliveUs = 100'000; m_sinceKeepAliveUs >= keepAliveUs) {
        m_sinceKeepAliveUs = 0;
        send(KeepAlive());
    }
}

void Link::repeatCommands()
{
    if (m_unconfirmedClose && static_cast<qint32>(m_unconfirmedClose->latest - m_nextSample) < 0) {
        m_unconfirmedClose.reset();
    }
    if (m_unconfirmedOpen) {
        send(Open());
    } else if (m_unconfirmedClose) {
        send(*m_unconfirmedClose);
    }
}

void Link::closeValve(const ClosureRequest& request)
{
    const auto [closed, open, count] = request.train;
    if (m_state != LinkState::Streaming || !m_streamId || !request.train.isSafe(m_intervalUs)) {
        return;
    }
    m_unconfirmedClose = {*m_streamId,
                          m_nextSample + static_cast<quint32>(request.first),
                          m_nextSample + static_cast<quint32>(request.latest),
                          static_cast<quint16>(closed),
                          static_cast<quint16>(open),
                          static_cast<quint8>(count)};
    repeatCommands();
}

void Link::openValve()
{
    m_unconfirmedClose.reset();
    m_unconfirmedOpen = !isReplay();
    send(Open());
}

MouthSample Link::valueOf(const Block::Sample& counts) const
{
    const double perCount = 1000.0 * m_identity.fullScaleCount;
    return {counts.pressure * m_identity.fullScalePa / perCount, counts.flow * m_identity.fullScaleMlPerS / perCount,
            (counts.valve & 1) != 0};
}

} // namespace pulmo::station
