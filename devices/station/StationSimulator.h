#pragma once

#include "devices/station/StationFirmware.h"
#include "devices/transport/PseudoTerminal.h"

#include <QElapsedTimer>
#include <QTimer>

namespace pulmo::station {

/// A simulated station on a pseudo-terminal, sampling in real time.
class Simulator {
public:
    /// Throws Error if the port or its link cannot be made.
    Simulator(const SubjectPlan& plan, const QString& link);

    PseudoTerminal& cable() { return m_cable; }
    Firmware& firmware() { return m_firmware; }

private:
    void catchUp();

    Firmware m_firmware;
    PseudoTerminal m_cable;
    QElapsedTimer m_clock;
    double m_sampledS = 0;
    QTimer m_timer;
};

} // namespace pulmo::station
