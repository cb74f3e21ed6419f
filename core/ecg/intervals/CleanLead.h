#pragma once

#include <span>
#include <vector>

namespace pulmo {

/// At the rate of the median beat, without gaps and mains hum. No filter touches the shape of the waves.
std::vector<double> cleanLead(std::span<const double> mv, double rateHz);

/// The times of deflections that are too steep and too brief for the heart, in several leads at once.
std::vector<double> pacingSpikesS(std::span<const std::span<const double>> leads, double rateHz);

} // namespace pulmo
