#pragma once

#include "core/clinic/Clinic.h"
#include "core/records/lab/StationCheck.h"

namespace pulmo {

/// The checks of the lab's stations against a known resistor.
class StationLog {
public:
    explicit StationLog(Clinic& clinic) : m_clinic(clinic) {}

    /// Newest first.
    std::vector<StationCheck> checks(const QString& serial, int limit);
    /// Returns it with its time and its author. A failed check is logged as a passed one is.
    StationCheck add(StationCheck check);

private:
    Clinic& m_clinic;
};

} // namespace pulmo
