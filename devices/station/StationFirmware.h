#pragma once

#include "core/occlusion/simulation/SimulatedSubject.h"
#include "devices/station/StationCodec.h"

extern "C" {
#include "devices/station/firmware/Protocol.h"
}

namespace pulmo::station {

/// The reference firmware's protocol and rules, with the forward model behind its valve. It has no clock and no port:
/// its time is its samples.
class Firmware {
public:
    explicit Firmware(const SubjectPlan& plan);

    /// Returns the answers.
    QByteArray receive(const QByteArray& bytes);
    /// Takes one sample, and returns the block that it completes, if any.
    QByteArray sample();
    /// Missing while it is not sampling.
    std::optional<double> intervalS() const;
    /// The new subject starts from rest.
    void setPlan(const SubjectPlan& plan);

    bool isValveClosed() const { return m_station.valve.isShut; }
    int breath() const { return m_subject ? m_subject->breath() : 0; }

private:
    void restartSubject();

    SubjectPlan m_plan;
    StationState m_station{};
    std::optional<SimulatedSubject> m_subject; ///< Missing while it is not sampling.
};

} // namespace pulmo::station
