#pragma once

#include "devices/home_unit/UnitCodec.h"
#include "devices/spirometers/FlowSensor.h"

namespace pulmo::home_unit {

/// A home unit's turbine, live. Pulses that a damaged frame took away are asked for again.
class TurbineStream final : public FlowSensor {
public:
    void reset(double nowS) override;
    std::vector<double> take(const QByteArray& bytes, double nowS) override;
    QByteArray outgoing() override { return std::exchange(m_outgoing, {}); }
    SensorIdentity identity() const override;
    double intervalS() const override { return sampleUs / 1e6; }
    std::optional<Ambient> ambient() const override { return m_link.ambient; }
    Readiness readiness(double nowS) const override;
    void begin() override;
    Capture end() override;

private:
    static constexpr qint64 sampleUs = 10'000;

    void takePulses(const Pulses& pulses, double nowS, std::vector<double>& flows);
    void sampleUntil(qint64 timeUs, std::vector<double>& flows);
    void ask(double nowS);

    /// Times in µs count from the stream's first frame.
    struct Link {
        double openedS = 0;
        double askedS = -1;
        bool hasHeardBytes = false;
        std::optional<Identity> identity;
        std::optional<Ambient> ambient;
        std::optional<double> streamedS;
        std::optional<quint32> nextPulse;
        bool hasGap = false;
        quint32 unitUs = 0;
        qint64 nowUs = 0;
        qint64 sampledUs = 0;
        qint64 pulseUs = 0;
        double periodUs = 1e9; ///< Negative in inspiration.
        double countedL = 0;
        double sampledL = 0;
    };

    FrameReader m_frames{longestMessage};
    QByteArray m_outgoing;
    Link m_link;
    std::optional<qint64> m_beganUs;
    qint64 m_recordedUs = 0;
    PulseTrain m_recorded;
};

} // namespace pulmo::home_unit
