#include "devices/home_unit/TurbineStream.h"

#include "core/records/Error.h"

namespace pulmo::home_unit {

void TurbineStream::reset(double nowS)
{
    m_link = {nowS};
}

std::vector<double> TurbineStream::take(const QByteArray& bytes, double nowS)
{
    m_link.hasHeardBytes = m_link.hasHeardBytes || !bytes.isEmpty();
    std::vector<double> flows;
    for (const QByteArray& frame : m_frames.take(bytes)) {
        const Message message = messageOf<Message>(frame).value_or(Hello());
        if (const auto* identity = std::get_if<Identity>(&message)) {
            m_link.identity = *identity;
            m_link.askedS = -1;
        } else if (const auto* pulses = std::get_if<Pulses>(&message); pulses != nullptr && m_link.identity) {
            takePulses(*pulses, nowS, flows);
        }
    }
    if (bytes.isEmpty() && !m_beganUs && m_link.streamedS && nowS - *m_link.streamedS > 3) {
        reset(nowS - 3); // It may be another unit that answers next.
    }
    ask(nowS);
    return flows;
}

void TurbineStream::ask(double nowS)
{
    double waitS = 0.3;
    if (m_link.hasGap) {
        waitS = 0.05;
    } else if (m_link.nextPulse) {
        waitS = 1;
    }
    if (nowS - m_link.askedS > waitS) {
        m_link.askedS = nowS;
        m_outgoing += frameOf(m_link.identity ? Message(Stream{0, m_link.nextPulse.value_or(Stream::fromNow)})
                                              : Message(Hello()));
    }
}

void TurbineStream::takePulses(const Pulses& pulses, double nowS, std::vector<double>& flows)
{
    if (!m_link.nextPulse) {
        m_link.nextPulse = pulses.first + static_cast<quint32>(pulses.times.size());
        m_link.unitUs = pulses.untilUs;
    }
    // Differences of numbers that wrap around. A frame past a gap is dropped; so is one from a clock that has jumped.
    const auto known = static_cast<qint32>(*m_link.nextPulse - pulses.first);
    const auto aheadUs = static_cast<qint32>(pulses.untilUs - m_link.unitUs);
    m_link.hasGap = known < 0;
    if (known < 0 || aheadUs < 0 || aheadUs > 10'000'000) {
        return;
    }
    for (auto i = static_cast<std::size_t>(known); i < pulses.times.size(); ++i, ++*m_link.nextPulse) {
        const qint64 timeUs =
            m_link.nowUs + std::clamp(static_cast<qint32>(pulses.times[i] - m_link.unitUs), 0, aheadUs);
        const int direction = (pulses.times[i] & 1) != 0 ? -1 : 1;
        sampleUntil(timeUs, flows);
        m_link.periodUs =
            direction * static_cast<double>(std::max<qint64>(timeUs - std::exchange(m_link.pulseUs, timeUs), 1));
        m_link.countedL += direction * PulseTrain::litresPerPulse;
        if (m_beganUs) {
            const qint64 periodUs = std::max<qint64>(timeUs - m_recordedUs, 1);
            m_recorded.periodsUs.push_back(static_cast<qint32>(direction * periodUs));
            m_recordedUs += periodUs;
        }
    }
    m_link.unitUs = pulses.untilUs;
    sampleUntil(m_link.nowUs += aheadUs, flows);
    m_link.streamedS = nowS;
    const Ambient ambient{pulses.temperature / 10.0, pulses.pressure / 100.0};
    const bool isPlausible =
        plausibleTemperatureC.contains(ambient.temperatureC) && plausiblePressureKpa.contains(ambient.pressureKpa);
    m_link.ambient = isPlausible ? std::optional(ambient) : std::nullopt;
}

/// The paper's chain needs the pulses that follow, which the screen cannot wait for. Here the flow is that of the last
/// period until the next pulse is overdue. What it then lacks of the counted volume is made up slowly, so as not to
/// look like a blast.
void TurbineStream::sampleUntil(qint64 timeUs, std::vector<double>& flows)
{
    while (m_link.sampledUs + sampleUs <= timeUs) {
        m_link.sampledUs += sampleUs;
        constexpr double catchUpS = 0.15;
        const auto sinceUs = static_cast<double>(m_link.sampledUs - m_link.pulseUs);
        const double volumeL =
            m_link.countedL + std::clamp(sinceUs / m_link.periodUs, -1.0, 1.0) * PulseTrain::litresPerPulse;
        const double overdue = std::max(1.0, sinceUs / std::abs(m_link.periodUs));
        const double flow = PulseTrain::litresPerPulse * 1e6 / (m_link.periodUs * overdue * overdue);
        flows.push_back(flow + (volumeL - m_link.sampledL - flow * intervalS()) / catchUpS);
        m_link.sampledL += flows.back() * intervalS();
    }
}

SensorIdentity TurbineStream::identity() const
{
    const Identity unit = m_link.identity.value_or(Identity());
    return {unit.model.simplified(), unit.serial.simplified(), {}, (unit.flags & 1) != 0};
}

Readiness TurbineStream::readiness(double nowS) const
{
    using enum Readiness::State;
    if (m_link.identity && m_link.identity->version != protocolVersion) {
        return {Faulty, describeOtherVersion(m_link.identity->version)};
    }
    if (m_link.streamedS && nowS - *m_link.streamedS < 2) {
        return {};
    }
    if (nowS - m_link.openedS < 2.5) {
        return {Starting, Text::tr("Looking for the unit…")};
    }
    if (m_link.identity) {
        return {Faulty, Text::tr("The unit answers, but sends no live flow.")};
    }
    return {Faulty, describeSilence(m_link.hasHeardBytes)};
}

void TurbineStream::begin()
{
    m_beganUs = m_recordedUs = m_link.nowUs;
    m_recorded = {};
}

Capture TurbineStream::end()
{
    m_recorded.durationUs = static_cast<quint32>(m_link.nowUs - m_beganUs.value_or(m_link.nowUs));
    m_beganUs.reset();
    return {flowOf(m_recorded)};
}

} // namespace pulmo::home_unit
