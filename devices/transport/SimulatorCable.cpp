#include "devices/transport/SimulatorCable.h"

#include "devices/transport/MemoryLink.h"
#include "devices/transport/PseudoTerminal.h"

namespace pulmo {

SimulatorCable::SimulatorCable()
{
    m_clock.start();
    m_pace.setSingleShot(true);
    m_pace.setTimerType(Qt::PreciseTimer);
    connect(&m_pace, &QTimer::timeout, this, [this] { flush(); });
}

void SimulatorCable::setDamage(double chance, std::uint32_t seed)
{
    m_damage = chance;
    m_random.seed(seed);
}

QByteArray SimulatorCable::damaged(QByteArray bytes)
{
    for (qsizetype i = 0; i < bytes.size() && m_damage > 0; ++i) {
        if (std::bernoulli_distribution(m_damage)(m_random)) {
            bytes[i] = static_cast<char>(bytes[i] ^ (1 << m_random() % 8));
        }
    }
    return bytes;
}

void SimulatorCable::receive(QByteArray bytes)
{
    if (!bytes.isEmpty()) {
        onBytes(damaged(std::move(bytes)));
    }
}

void SimulatorCable::write(const QByteArray& bytes)
{
    if (!isPluggedIn() || bytes.isEmpty()) {
        return;
    }
    if (m_unsent.isEmpty()) {
        m_lineFreeS = static_cast<double>(m_clock.nsecsElapsed()) / 1e9;
    }
    // As on a wire, what nobody takes in is lost.
    if (constexpr qsizetype mostUnsent = 64 << 10; m_unsent.size() > mostUnsent) {
        m_unsent.clear();
    }
    m_unsent += damaged(bytes);
    flush();
}

void SimulatorCable::flush()
{
    const double passed = (static_cast<double>(m_clock.nsecsElapsed()) / 1e9 - m_lineFreeS) * m_bytesPerS;
    const qsizetype due = m_bytesPerS > 0 ? std::min(m_unsent.size(), static_cast<qsizetype>(passed)) : m_unsent.size();
    const qsizetype count = send({m_unsent.constData(), due});
    m_unsent.remove(0, count);
    m_lineFreeS += m_bytesPerS > 0 ? static_cast<double>(count) / m_bytesPerS : 0;
    if (count == due && !m_unsent.isEmpty()) {
        m_pace.start(1);
    }
}

void SimulatorCable::dropUnsent()
{
    m_pace.stop();
    m_unsent.clear();
}

std::unique_ptr<SimulatorCable> newSimulatorCable(const QString& link)
{
    if (link.isEmpty()) {
        return newMemoryCable();
    }
    return std::make_unique<PseudoTerminal>(link);
}

} // namespace pulmo
