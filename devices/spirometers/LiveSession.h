#pragma once

#include "core/spirometry/LiveBreath.h"
#include "devices/spirometers/FlowSensor.h"
#include "devices/transport/ByteStream.h"
#include <QElapsedTimer>
#include <QTimer>

namespace pulmo {

/// A flow sensor on its link, and the recording that is under way. It never blocks, and opens a lost link again.
class LiveSession {
public:
    LiveSession(std::unique_ptr<ByteStream> stream, std::unique_ptr<FlowSensor> sensor);
    LiveSession(const LiveSession&) = delete;
    LiveSession& operator=(const LiveSession&) = delete;

    FlowSensor& sensor() { return *m_sensor; }
    Readiness readiness() const;
    QString problem() const { return readiness().problem; }

    /// With no `ambient`, as for a syringe, nothing is corrected to BTPS. Throws Error if it is not ready.
    void start(Exercise exercise, std::optional<Ambient> ambient, double expiredGasC = usualExpiredGasC);
    /// A recording also ends by itself: when it is over, and when the link is lost.
    void stop();
    /// Missing while nothing is being recorded.
    const std::optional<LiveBreath>& live() const { return m_live; }
    /// The recording that has ended, once.
    std::optional<Capture> takeFinished() { return std::exchange(m_finished, std::nullopt); }

    /// There are new samples of a recording.
    std::function<void()> onSamples = [] {};

private:
    double nowS() const { return static_cast<double>(m_clock.nsecsElapsed()) / 1e9; }
    void take(const QByteArray& bytes);
    void tick();
    void breakOff();

    std::unique_ptr<FlowSensor> m_sensor;
    QElapsedTimer m_clock;
    QTimer m_timer;
    bool m_isOpen = false;
    std::optional<double> m_reopenAtS;
    QString m_failure;
    int m_silentTicks = 0;
    std::optional<Ambient> m_ambient;
    double m_expiredGasC = usualExpiredGasC;
    std::optional<LiveBreath> m_live;
    std::optional<Capture> m_finished;
    std::unique_ptr<ByteStream> m_stream;
};

} // namespace pulmo
