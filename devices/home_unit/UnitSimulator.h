#pragma once

#include "devices/DeviceSimulator.h"
#include "devices/home_unit/UnitMemory.h"
#include "devices/spirometers/SimulatedBreath.h"

namespace pulmo::home_unit {

/// What a home unit does on its serial port.
class Simulator final : public DeviceSimulator {
public:
    /// `fill` stocks a new `folder`. Throws Error.
    Simulator(const QString& folder, const QString& link, const std::function<void(Memory&)>& fill);

    Memory& memory() { return m_memory; }
    SimulatorCable& cable() override { return *m_cable; }
    QString describe() const override;
    SimulatedBreath* mouthpiece() override { return &m_breath; }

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
    std::unique_ptr<SimulatorCable> m_cable;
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
