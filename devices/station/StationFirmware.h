#pragma once

#include "core/occlusion/simulation/SimulatedSubject.h"
#include "devices/station/StationCodec.h"

namespace pulmo::station {

/// What a station does, with the forward model behind its valve. It has no clock and no port: its time is its samples.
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

    bool isValveClosed() const { return m_train.isClosedAt(m_now - m_trainStart); }
    int breath() const { return m_subject ? m_subject->breath() : 0; }

private:
    Status start(const Start& command);
    Status close(const Close& command);
    void openValve();
    std::int64_t samplesIn(double seconds) const { return std::llround(seconds * 1e6 / m_block.intervalUs); }

    SubjectPlan m_plan;
    FrameReader m_frames{longestMessage};
    std::optional<SimulatedSubject> m_subject;
    Block m_block;
    std::int64_t m_now = 0;
    std::int64_t m_heardAt = 0;
    Close m_accepted;
    ClosureTrain m_train{.count = 0};
    std::int64_t m_trainStart = 0;
    std::int64_t m_restUntil = 0;
};

} // namespace pulmo::station
