#include "devices/spirometers/LiveSession.h"

#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "core/records/notices/Notice.h"

namespace pulmo {

LiveSession::LiveSession(std::unique_ptr<ByteStream> stream, std::unique_ptr<FlowSensor> sensor)
    : m_sensor(std::move(sensor)), m_stream(std::move(stream))
{
    m_clock.start();
    m_stream->onOpened = [this] {
        m_isOpen = true;
        m_sensor->reset(nowS());
    };
    m_stream->onBytes = [this](const QByteArray& bytes) { take(bytes); };
    m_stream->onFailed = [this](const QString& cause) {
        m_isOpen = false;
        m_failure = cause;
        m_reopenAtS = nowS() + 1;
        breakOff();
    };
    QObject::connect(&m_timer, &QTimer::timeout, [this] { tick(); });
    m_timer.start(100);
    m_stream->open();
}

Readiness LiveSession::readiness() const
{
    if (m_isOpen) {
        return m_sensor->readiness(nowS());
    }
    if (m_failure.isEmpty()) {
        return {Readiness::State::Starting, Text::tr("Connecting…")};
    }
    return {Readiness::State::Faulty, m_failure};
}

void LiveSession::tick()
{
    if (m_isOpen) {
        take({});
    } else if (m_reopenAtS && nowS() > *m_reopenAtS) {
        m_reopenAtS.reset();
        m_stream->open();
    }
    // Counted in ticks and not by the clock, so that a computer that was held up blames no device.
    if (constexpr int twoSeconds = 20; ++m_silentTicks > twoSeconds) {
        breakOff();
    }
}

void LiveSession::take(const QByteArray& bytes)
{
    const std::vector<double> flows = m_sensor->take(bytes, nowS());
    if (const QByteArray reply = m_sensor->outgoing(); !reply.isEmpty()) {
        m_stream->write(reply);
    }
    m_silentTicks = flows.empty() ? m_silentTicks : 0;
    if (m_live && !flows.empty()) {
        m_live->add(flows);
        if (m_live->isOver()) {
            stop();
        } else {
            onSamples();
        }
    }
}

void LiveSession::start(Exercise exercise, std::optional<Ambient> ambient, double expiredGasC)
{
    if (const QString cause = problem(); !cause.isEmpty()) {
        throw Error(cause);
    }
    m_ambient = ambient;
    m_expiredGasC = expiredGasC;
    m_silentTicks = 0;
    m_sensor->begin();
    m_live.emplace(exercise, m_sensor->intervalS(), ambient ? btpsFactors(*ambient, expiredGasC) : BtpsFactors());
}

void LiveSession::stop()
{
    if (m_live) {
        m_live.reset();
        m_finished = m_sensor->end();
        m_finished->recording.ambient = m_ambient;
        m_finished->recording.expiredGasC = m_expiredGasC;
        m_finished->recording.isBtps = false;
    }
}

void LiveSession::breakOff()
{
    if (m_live) {
        stop();
        if (m_finished) {
            m_finished->note = joinPresent({m_finished->note, notice("sensor-fell-silent")}, " ");
        }
    }
}

} // namespace pulmo
