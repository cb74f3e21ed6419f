#pragma once

#include "devices/home_unit/UnitMemory.h"
#include "devices/spirometers/SimulatedBreath.h"
#include "devices/transport/PseudoTerminal.h"

namespace pulmo::home_unit {

/// What a home unit does on its serial port, on a pseudo-terminal.
class Simulator {
public:
    /// `fill` stocks a new `folder`. Throws Error.
    Simulator(const QString& folder, const QString& link, const std::function<void(Memory&)>& fill);

    Memory& memory() { return m_memory; }
    PseudoTerminal& cable() { return m_cable; }
    SimulatedBreath& breath() { return m_breath; }

private:
    void receive(const QByteArray& bytes);
    Message answer(const Hello& request);
    Message answer(const SetClock& request);
    Message answer(const Configure& request);
    Message answer(const List& request) const;
    Message answer(const Fetch& request);
    Message answer(const Acknowledge& request);
    Message answer(const Stream& request);
    void stream();

    Memory m_memory;
    PseudoTerminal m_cable;
    FrameReader m_frames{longestMessage};
    QByteArray m_draftConfiguration;

    SimulatedBreath m_breath;
    QTimer m_streaming;
    double m_askedS = 0;
    qint64 m_turnedUs = 0;
    double m_uncountedL = 0;
    std::vector<quint32> m_pulses;
    std::size_t m_sentPulses = 0;
};

} // namespace pulmo::home_unit
