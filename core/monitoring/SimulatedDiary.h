#pragma once

#include "core/monitoring/Measurement.h"

#include <cstdint>

namespace pulmo {

/// Daily values around 1, as a patient at home gives them.
struct DiaryPlan {
    int days = 365;
    double noise = 0.04;
    double correlation = 0.3;  ///< Of the noise, from one day to the next.
    double poorEfforts = 0.03; ///< The share of days that are 10 to 30 % low, and not flagged.
    double missedDays = 0.15;
    std::uint32_t seed = 1;
};

/// Days count from 0.
std::vector<Measurement> simulateDiary(const DiaryPlan& plan);

} // namespace pulmo
