#pragma once

#include "devices/home_unit/UnitCodec.h"
#include "devices/transport/Line.h"

namespace pulmo::home_unit {

/// Asks a home unit and waits, with bounded retries. A link that drops is opened again for a while, and the request
/// goes on where it was. Every failure is an Error that names its cause.
class Driver {
public:
    /// Connects and asks who is there.
    Driver(std::unique_ptr<ByteStream> stream, std::function<bool()> goesOn);

    /// As it was on connecting.
    const Identity& identity() const { return m_identity; }
    void setClock();
    void configure(const QByteArray& configuration);
    /// Oldest first.
    std::vector<Entry> list();
    /// Missing if the unit's copy does not match its own CRC. `onChunk` is told the size of each new piece.
    std::optional<QByteArray> fetch(const Entry& entry, const std::function<void(qsizetype)>& onChunk);
    /// The unit then drops them.
    void acknowledge(const std::vector<Entry>& entries);

private:
    /// Sends once, and reads until the answer comes or the line falls silent.
    template <typename Answer, typename Request>
    std::optional<Answer> exchange(Request request);
    template <typename Answer, typename Request>
    Answer ask(const std::function<Request()>& request);
    Identity greet();
    void reconnect(const LinkError& loss);

    Line m_line;
    FrameReader m_frames{longestMessage};
    quint16 m_token = 0;
    Identity m_identity;
    bool m_heardBytes = false;
    /// Returns whether the chunk was new.
    std::function<bool(const Chunk&)> m_onChunk;
    int m_fruitlessTries = 0;
};

} // namespace pulmo::home_unit
