#include "devices/spirometers/SimulatedBreath.h"

#include "core/records/Error.h"
#include "core/signal/Series.h"
#include "core/spirometry/Simulator.h"

namespace pulmo {

void SimulatedBreath::perform(Recording flows)
{
    m_flows = std::move(flows);
    m_flows.samples.push_back(0);
    m_startS = nowS();
}

void SimulatedBreath::repeat(std::function<Recording()> next)
{
    m_next = std::move(next);
}

double SimulatedBreath::flowAt(double timeS)
{
    constexpr double restS = 8;
    if (m_next && timeS - m_startS > restS + static_cast<double>(m_flows.samples.size()) * m_flows.intervalS) {
        perform(m_next());
    }
    if (timeS < m_startS) {
        return 0;
    }
    const double flow = valueAt(m_flows.samples, (timeS - m_startS) / m_flows.intervalS);
    return m_flows.isBtps ? flowAtSensor(flow, simulatedRoom) : flow;
}

LineSimulator::LineSimulator(const QString& link) : m_cable(newSimulatorCable(link))
{
    m_timer.setTimerType(Qt::PreciseTimer);
    QObject::connect(&m_timer, &QTimer::timeout, [this] {
        QByteArray lines;
        for (; m_samples <= 100 * m_breath.nowS(); ++m_samples) {
            const double flow = m_breath.flowAt(m_samples / 100.0) + std::normal_distribution(0.08, 0.004)(m_random);
            lines += QByteArray::number(10LL * m_samples) + ',' + QByteArray::number(flow, 'f', 4) + ",simulated\r\n";
        }
        m_cable->write(lines);
    });
    m_timer.start(2);
}

QString LineSimulator::describe() const
{
    return Text::tr("A simulated line sensor (100 Hz, L/s in column 2)");
}

} // namespace pulmo
