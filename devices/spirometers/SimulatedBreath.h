#pragma once

#include "core/spirometry/Recording.h"
#include "devices/DeviceSimulator.h"
#include <QElapsedTimer>
#include <QTimer>
#include <functional>
#include <random>

namespace pulmo {

/// The room of the simulated sensors.
inline constexpr Ambient simulatedRoom{21, 100.5};

/// Whoever is at a simulated sensor's mouthpiece, in real time.
class SimulatedBreath {
public:
    SimulatedBreath() { m_clock.start(); }

    double nowS() const { return static_cast<double>(m_clock.nsecsElapsed()) / 1e9; }
    /// Starts on it at once. Flows that are BTPS are smaller at the sensor, where the gas is cooler.
    void perform(Recording flows);
    /// Performs whatever `next` gives, without end, with a rest before each.
    void repeat(std::function<Recording()> next);
    double flowAt(double timeS);

private:
    QElapsedTimer m_clock;
    Recording m_flows{.samples = {0}, .intervalS = 1};
    double m_startS = 0;
    std::function<Recording()> m_next;
};

/// A line sensor: milliseconds and L/s at 100 Hz, with some noise and a zero that is off.
class LineSimulator final : public DeviceSimulator {
public:
    /// Throws Error.
    explicit LineSimulator(const QString& link = {});

    SimulatorCable& cable() override { return *m_cable; }
    QString describe() const override;
    SimulatedBreath* mouthpiece() override { return &m_breath; }

private:
    std::unique_ptr<SimulatorCable> m_cable;
    SimulatedBreath m_breath;
    QTimer m_timer;
    int m_samples = 0;
    std::mt19937 m_random;
};

} // namespace pulmo
