#include "devices/station/StationFirmware.h"

namespace pulmo::station {
namespace {

qint16 countOf(double value)
{
    return static_cast<qint16>(std::lround(value / SimulatedSubject::fullScale * SimulatedSubject::fullScaleCount));
}

QByteArray bytesToSend(const FrameEncoder* frame)
{
    return frame != nullptr ? QByteArray(reinterpret_cast<const char*>(frame->bytes), frame->length) : QByteArray();
}

} // namespace

Firmware::Firmware(const SubjectPlan& plan) : m_plan(plan)
{
    constexpr auto fullScale = static_cast<quint16>(1000 * SimulatedSubject::fullScale);
    m_station.identity = {true, SimulatedSubject::fullScaleCount, fullScale, fullScale, "SIM-1", "Station simulator",
                          "1.0"};
    m_station.stream = static_cast<quint16>(std::random_device()());
}

std::optional<double> Firmware::intervalS() const
{
    return m_station.intervalUs > 0 ? std::optional(m_station.intervalUs / 1e6) : std::nullopt;
}

void Firmware::setPlan(const SubjectPlan& plan)
{
    m_plan = plan;
    restartSubject();
}

void Firmware::restartSubject()
{
    m_subject.reset();
    if (const std::optional<double> interval = intervalS()) {
        m_subject.emplace(m_plan, *interval);
    }
}

QByteArray Firmware::receive(const QByteArray& bytes)
{
    QByteArray answers;
    for (const char byte : bytes) {
        const quint16 intervalUs = m_station.intervalUs;
        answers += bytesToSend(stationReceive(&m_station, static_cast<quint8>(byte)));
        if (m_station.intervalUs != intervalUs) {
            restartSubject();
        }
    }
    return answers;
}

QByteArray Firmware::sample()
{
    if (!m_subject) {
        return {};
    }
    const MouthSample taken = m_subject->next(isValveClosed());
    return bytesToSend(stationSample(&m_station, countOf(taken.pressure), countOf(taken.flow)));
}

} // namespace pulmo::station
