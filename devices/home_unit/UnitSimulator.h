#pragma once

#include "devices/home_unit/UnitMemory.h"
#include "devices/transport/PseudoTerminal.h"

namespace pulmo::home_unit {

/// What a home unit does on its serial port, on a pseudo-terminal.
class Simulator {
public:
    /// `fill` stocks a new `folder`. Throws Error.
    Simulator(const QString& folder, const QString& link, const std::function<void(Memory&)>& fill);

    Memory& memory() { return m_memory; }
    PseudoTerminal& cable() { return m_cable; }

private:
    void receive(const QByteArray& bytes);
    Message answer(const Hello& request) const;
    Message answer(const SetClock& request);
    Message answer(const Configure& request);
    Message answer(const List& request) const;
    Message answer(const Fetch& request);
    Message answer(const Acknowledge& request);

    Memory m_memory;
    PseudoTerminal m_cable;
    FrameReader m_frames{longestMessage};
    QByteArray m_draftConfiguration;
};

} // namespace pulmo::home_unit
