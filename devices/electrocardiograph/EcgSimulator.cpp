#include "devices/electrocardiograph/EcgSimulator.h"

#include "core/records/Error.h"

#include <cmath>

namespace pulmo {

EcgSimulator::EcgSimulator(EcgPlan plan, const QString& link) : m_cable(newSimulatorCable(link))
{
    plan.rateHz = 500;
    plan.seconds = 120;
    m_heart = simulateEcg(plan);
    QObject::connect(&m_timer, &QTimer::timeout, [this] {
        // From beat to beat, so that the rhythm goes on where it repeats.
        const std::size_t first = m_heart.beats.front();
        const std::size_t length = m_heart.beats.back() - first;
        QByteArray lines;
        for (; static_cast<qint64>(m_sent) <= m_clock.elapsed() / 2; ++m_sent) {
            for (const EcgChannel& channel : m_heart.ecg.channels) {
                lines += QByteArray::number(std::lround(1000 * channel.mv[first + m_sent % length])) + ',';
            }
            lines += "simulated\r\n";
        }
        m_cable->write(lines);
    });
    m_clock.start();
    m_timer.start(10);
}

QString EcgSimulator::describe() const
{
    return Text::tr("A simulated electrocardiograph (500 Hz, twelve leads in µV)");
}

} // namespace pulmo
