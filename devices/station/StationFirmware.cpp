#include "devices/station/StationFirmware.h"

namespace pulmo::station {
namespace {

qint16 countOf(double value)
{
    return static_cast<qint16>(std::lround(value / SimulatedSubject::fullScale * SimulatedSubject::fullScaleCount));
}

} // namespace

Firmware::Firmware(const SubjectPlan& plan) : m_plan(plan)
{
    m_block.stream = static_cast<quint16>(std::random_device()());
}

std::optional<double> Firmware::intervalS() const
{
    return m_subject ? std::optional(m_block.intervalUs / 1e6) : std::nullopt;
}

void Firmware::setPlan(const SubjectPlan& plan)
{
    m_plan = plan;
    if (m_subject) {
        m_subject.emplace(m_plan, m_block.intervalUs / 1e6);
    }
}

QByteArray Firmware::receive(const QByteArray& bytes)
{
    QByteArray answers;
    for (const QByteArray& message : m_frames.take(bytes)) {
        const std::optional<Message> command = decode(message);
        const auto type = static_cast<quint8>(message.front());
        Result result{type, command ? Done : Unknown};
        m_heardAt = command ? m_now : m_heardAt;
        if (type == KeepAlive::type || type > 0x7f) {
            continue;
        }
        if (type == Hello::type) {
            constexpr auto fullScale = static_cast<quint16>(1000 * SimulatedSubject::fullScale);
            answers += encode(Identity{protocolVersion, 1, SimulatedSubject::fullScaleCount, fullScale, fullScale,
                                       "SIM-1", "Station simulator", "1.0"});
            continue;
        }
        if (command && type == Start::type) {
            result.status = start(std::get<Start>(*command));
        } else if (command && type == Close::type) {
            result.status = close(std::get<Close>(*command));
        } else if (type == Open::type || type == Stop::type) {
            openValve();
        }
        if (type == Stop::type) {
            m_subject.reset();
        }
        answers += encode(result);
    }
    return answers;
}

Status Firmware::start(const Start& command)
{
    if (std::ranges::count(OcclusionSettings::intervalsUs, command.intervalUs) == 0) {
        return OutOfLimits;
    }
    // Asked again for what it does already, it counts on, so that a host that comes back knows what it missed.
    if (!m_subject || command.intervalUs != m_block.intervalUs) {
        openValve();
        const bool mustRest = m_restUntil > m_now;
        m_block = {static_cast<quint16>(m_block.stream + 1), command.intervalUs};
        m_subject.emplace(m_plan, command.intervalUs / 1e6);
        m_now = m_heardAt = 0;
        m_restUntil = mustRest ? samplesIn(Experiment::restS) : 0;
    }
    return Done;
}

Status Firmware::close(const Close& command)
{
    const ClosureTrain train{command.closed, command.open, command.count};
    // The counter on the wire wraps around, so only its distance from now means anything.
    const auto fromNow = [&](quint32 sample) { return static_cast<qint32>(sample - static_cast<quint32>(m_now)); };
    if (!m_subject || command.stream != m_block.stream) {
        return NotSampling;
    }
    if (command == m_accepted) {
        return Done;
    }
    const std::int64_t first = m_now + std::max(fromNow(command.first), 0);
    if (!train.isSafe(m_block.intervalUs) || first > m_now + samplesIn(1)) {
        return OutOfLimits;
    }
    if (first > m_now + fromNow(command.latest)) {
        return Late;
    }
    if (first < m_restUntil || m_now < m_trainStart + m_train.length()) {
        return Busy;
    }
    m_accepted = command;
    m_train = train;
    m_trainStart = first;
    return Done;
}

void Firmware::openValve()
{
    m_train = {.count = 0};
    m_trainStart = 0;
}

QByteArray Firmware::sample()
{
    if (!m_subject) {
        return {};
    }
    if (m_now - m_heardAt >= samplesIn(watchdogS)) {
        openValve();
    }
    const MouthSample taken = m_subject->next(isValveClosed());
    m_block.samples.push_back({countOf(taken.pressure), countOf(taken.flow), taken.closed ? quint8{1} : quint8{0}});
    ++m_now;
    // By what the valve did, so that no order of commands can shorten the rest.
    m_restUntil = taken.closed ? m_now + samplesIn(Experiment::restS) : m_restUntil;
    constexpr int blockUs = 5000;
    if ((std::ssize(m_block.samples) + 1) * m_block.intervalUs <= blockUs) {
        return {};
    }
    const QByteArray frame = encode(m_block);
    m_block.first = static_cast<quint32>(m_now);
    m_block.samples.clear();
    return frame;
}

} // namespace pulmo::station
