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
    : m_memory(folder, fill), m_cable(link)
{
    m_cable.onBytes = [this](const QByteArray& bytes) { receive(bytes); };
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
        m_cable.write(type < 0x80 ? frameOf(reply) : QByteArray());
    }
}

Message Simulator::answer(const Hello& request) const
{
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
    m_cable.write(frames);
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

} // namespace pulmo::home_unit
