#pragma once

#include "core/clinic/Clinic.h"
#include "core/records/lab/Challenge.h"

namespace pulmo {

/// The laboratory's dose schedules. A challenge keeps a copy of its own, so a change here alters no test.
class ChallengeSchedules {
public:
    explicit ChallengeSchedules(Clinic& clinic) : m_access(clinic.access()) {}

    /// The built-in ones, until the laboratory has saved its own.
    std::vector<ChallengeSchedule> all();
    /// With none, the built-in ones return.
    void save(const std::vector<ChallengeSchedule>& schedules);

private:
    AccessControl& m_access;
};

std::vector<ChallengeSchedule> builtInChallengeSchedules();

} // namespace pulmo
