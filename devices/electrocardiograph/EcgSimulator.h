#pragma once

#include "core/ecg/SimulatedEcg.h"
#include "devices/DeviceSimulator.h"

namespace pulmo {

/// An electrocardiograph: the twelve leads in µV, 500 lines a second.
class EcgSimulator final : public DeviceSimulator {
public:
    /// Throws Error.
    explicit EcgSimulator(EcgPlan plan, const QString& link = {});

    SimulatorCable& cable() override { return *m_cable; }
    QString describe() const override;

private:
    SimulatedEcg m_heart;
    std::unique_ptr<SimulatorCable> m_cable;
    QElapsedTimer m_clock;
    QTimer m_timer;
    std::size_t m_sent = 0;
};

} // namespace pulmo
