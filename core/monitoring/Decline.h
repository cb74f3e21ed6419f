#pragma once

#include "core/monitoring/Measurement.h"
#include "core/reference/Subject.h"

namespace pulmo {

struct YearlyChange {
    double perYear = 0;
    Range interval; ///< 95 %.
    int months = 0; ///< That have a test.
    double spanYears = 0;
};

/// The least-squares slope through one median for every 30 days. Neighbouring days are alike, so an interval from the
/// single tests would be far too narrow. Missing with under four such medians, or under half a year of tests.
std::optional<YearlyChange> yearlyChange(std::vector<Measurement> measurements);

} // namespace pulmo
