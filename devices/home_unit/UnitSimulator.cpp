#include "devices/home_unit/UnitSimulator.h"

#include "core/records/Error.h"

namespace pulmo::home_unit {
namespace {

Entry entryOf(const std::pair<const quint32, QByteArray>& test)
{
    return {test.first, static_cast<quint32>(test.second.size()), crc32(test.second)};
}

} // namespace

Simulator::Simulator(const QString& folder, const QString& link, const std::function<void(Memory&)>& fill)
    : m_memory(folder, fill), m_cable(newSimulatorCable(link))
{
    m_cable->onBytes = [this](const QByteArray& bytes) { receive(bytes); };
    m_streaming.setTimerType(Qt::PreciseTimer);
    QObject::connect(&m_streaming, &QTimer::timeout, [this] { stream(); });
}

void Simulator::receive(const QByteArray& bytes)
{
    for (const QByteArray& frame : m_frames.take(bytes)) {
        quint8 type = 0;
        quint16 token = 0;
        FieldReader{frame}(type, token);
        Message reply = Result{token, NotUnderstood};
        try {
            std::visit(
                [&]<typename Kind>(const Kind& request) {
                    if constexpr (Kind::type < 0x80) {
                        reply = this->answer(request);
                    }
                },
                messageOf<Message>(frame).value_or(Result()));
        } catch (const Error&) {
            reply = Result{token, CannotStore};
        }
        m_cable->write(type < 0x80 ? frameOf(reply) : QByteArray());
    }
}

Message Simulator::answer(const Hello& request)
{
    m_streaming.stop();
    return Identity{request.token,
                    protocolVersion,
                    1,
                    m_memory.clock(),
                    static_cast<quint16>(m_memory.tests().size()),
                    crc32(m_memory.configuration()),
                    m_memory.serial(),
                    "Home unit simulator",
                    "1.0"};
}

Message Simulator::answer(const SetClock& request)
{
    m_memory.setClock(request.time);
    return Result{request.token};
}

Message Simulator::answer(const Configure& request)
{
    if (request.offset > m_draftConfiguration.size()) {
        return Result{request.token, NotUnderstood};
    }
    m_draftConfiguration = m_draftConfiguration.left(request.offset) + request.bytes;
    if (m_draftConfiguration.size() >= request.size) {
        if (crc32(m_draftConfiguration) != request.crc || !decodeUnitConfiguration(m_draftConfiguration)) {
            return Result{request.token, NotUnderstood};
        }
        m_memory.setConfiguration(m_draftConfiguration);
    }
    return Result{request.token};
}

Message Simulator::answer(const List& request) const
{
    constexpr std::size_t mostEntries = 20;
    Listing listing{request.token};
    for (auto test = m_memory.tests().lower_bound(request.from);
         test != m_memory.tests().end() && listing.entries.size() < mostEntries; ++test) {
        listing.entries.push_back(entryOf(*test));
    }
    return listing;
}

Message Simulator::answer(const Fetch& request)
{
    const auto test = m_memory.tests().find(request.number);
    if (test == m_memory.tests().end()) {
        return Result{request.token, NoSuchTest};
    }
    QByteArray frames;
    for (const quint16 index : request.chunks) {
        frames += frameOf(Message(Chunk{request.number, index, test->second.mid(index * chunkSize, chunkSize)}));
    }
    m_cable->write(frames);
    return Result{request.token};
}

Message Simulator::answer(const Acknowledge& request)
{
    for (const Entry& entry : request.entries) {
        if (const auto test = m_memory.tests().find(entry.number);
            test != m_memory.tests().end() && entryOf(*test) == entry) {
            m_memory.drop(entry.number);
        }
    }
    return Result{request.token};
}

Message Simulator::answer(const Stream& request)
{
    m_askedS = m_breath.nowS();
    if (!m_streaming.isActive()) {
        m_turnedUs = static_cast<qint64>(m_askedS * 1e6);
        m_streaming.start(10);
    }
    m_sentPulses = std::min<std::size_t>(request.from, m_pulses.size());
    return Result{request.token};
}

void Simulator::stream()
{
    constexpr qint64 stepUs = 100;
    for (const double nowUs = m_breath.nowS() * 1e6; static_cast<double>(m_turnedUs + stepUs) <= nowUs;) {
        m_turnedUs += stepUs;
        m_uncountedL += m_breath.flowAt(static_cast<double>(m_turnedUs) / 1e6) * stepUs / 1e6;
        if (std::abs(m_uncountedL) >= PulseTrain::litresPerPulse) {
            m_pulses.push_back((static_cast<quint32>(m_turnedUs - 2) & ~1U) | (m_uncountedL < 0 ? 1 : 0));
            m_uncountedL -= std::copysign(PulseTrain::litresPerPulse, m_uncountedL);
        }
    }
    do {
        constexpr std::size_t mostPulses = 100;
        const auto times =
            std::span(m_pulses).subspan(m_sentPulses, std::min(mostPulses, m_pulses.size() - m_sentPulses));
        const bool isLast = m_sentPulses + times.size() == m_pulses.size();
        m_cable->write(frameOf(Message(Pulses{static_cast<quint32>(m_sentPulses),
                                              isLast ? static_cast<quint32>(m_turnedUs) : times.back(),
                                              static_cast<qint16>(10 * simulatedRoom.temperatureC),
                                              static_cast<quint16>(100 * simulatedRoom.pressureKpa),
                                              {times.begin(), times.end()}})));
        m_sentPulses += times.size();
    } while (m_sentPulses < m_pulses.size());
    if (m_breath.nowS() - m_askedS > 3) {
        m_streaming.stop();
    }
}

QString Simulator::describe() const
{
    return Text::tr("The simulated unit %1").arg(m_memory.serial());
}

} // namespace pulmo::home_unit
