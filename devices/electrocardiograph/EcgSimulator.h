#pragma once

#include "core/ecg/SimulatedEcg.h"
#include "devices/transport/PseudoTerminal.h"

namespace pulmo {

/// An electrocardiograph on a pseudo-terminal: the twelve leads in µV, 500 lines a second.
class EcgSimulator {
public:
    /// Throws Error.
    explicit EcgSimulator(EcgPlan plan, const QString& link = {});

    PseudoTerminal& cable() { return m_cable; }

private:
    SimulatedEcg m_heart;
    PseudoTerminal m_cable;
    QElapsedTimer m_clock;
    QTimer m_timer;
    std::size_t m_sent = 0;
};

} // namespace pulmo
