#include "devices/station/StationSimulator.h"

#include "core/records/Error.h"

namespace pulmo::station {

Simulator::Simulator(const SubjectPlan& plan, const QString& link) : m_firmware(plan), m_cable(newSimulatorCable(link))
{
    m_cable->onBytes = [this](const QByteArray& bytes) {
        catchUp(); // A command acts from the moment at which it arrives, and no earlier.
        m_cable->write(m_firmware.receive(bytes));
        m_timer.setInterval(m_firmware.intervalS() ? 1 : 1000);
    };
    m_timer.setTimerType(Qt::PreciseTimer);
    QObject::connect(&m_timer, &QTimer::timeout, [this] { catchUp(); });
    m_clock.start();
    m_timer.start(1000);
}

void Simulator::catchUp()
{
    const double nowS = static_cast<double>(m_clock.nsecsElapsed()) / 1e9;
    const std::optional<double> intervalS = m_firmware.intervalS();
    // While the process is held up, the simulated world stands still.
    constexpr double longestBurstS = 0.1;
    m_sampledS = intervalS ? std::max(m_sampledS, nowS - longestBurstS) : nowS;
    QByteArray blocks;
    for (; intervalS && m_sampledS <= nowS; m_sampledS += *intervalS) {
        blocks += m_firmware.sample();
    }
    m_cable->write(blocks);
}

QString Simulator::describe() const
{
    return Text::tr("A simulated station");
}

} // namespace pulmo::station
