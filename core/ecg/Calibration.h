#pragma once

#include "core/ecg/Discriminant.h"

namespace pulmo {

struct PosteriorCalibration {
    std::size_t candidate = 0;
    double temperature = 1;
};

/// The candidate model and temperature whose posteriors predict the groups best, by log loss. Each candidate is its
/// squared distances for the same held-out cases.
PosteriorCalibration calibratePosteriors(const std::vector<NumberRows>& candidates, std::span<const int> groups,
                                         std::span<const int> groupSizes);

/// The remoteness that about 2.5 % of new cases from the same groups exceed, given that of at least one held-out case.
double farLimitOf(std::vector<double> remoteness);

} // namespace pulmo
