#pragma once

#include "devices/DeviceSimulator.h"
#include "devices/station/StationFirmware.h"

#include <QElapsedTimer>
#include <QTimer>

namespace pulmo::station {

/// A simulated station, sampling in real time.
class Simulator final : public DeviceSimulator {
public:
    /// `link` is as for newSimulatorCable. Throws Error if that cannot be made.
    Simulator(const SubjectPlan& plan, const QString& link);

    SimulatorCable& cable() override { return *m_cable; }
    QString describe() const override;
    Firmware& firmware() { return m_firmware; }

private:
    void catchUp();

    Firmware m_firmware;
    std::unique_ptr<SimulatorCable> m_cable;
    QElapsedTimer m_clock;
    double m_sampledS = 0;
    QTimer m_timer;
};

} // namespace pulmo::station
