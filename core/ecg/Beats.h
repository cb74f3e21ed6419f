#pragma once

#include <array>

#include "core/ecg/Ecg.h"

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace pulmo {

/// The R peaks of one lead, counted from 0, each at the largest deflection of its QRS. NaN marks a missing sample.
/// A flat lead, pure noise, less than a second or a rate under 50 Hz gives none.
std::vector<std::size_t> findBeats(std::span<const double> mv, double rateHz);

/// One set of R peaks for all channels, at the vector maximum. Flat, missing and noisy channels count for little.
std::vector<std::size_t> findBeats(const Ecg& ecg);

/// The mean rate per minute of ascending beats, leaving out gaps in which beats were lost. Needs two beats.
std::optional<double> heartRate(std::span<const std::size_t> beats, double rateHz);

/// The longest stretch with no beat, in samples, if it is over 2 s or is left out of the heart rate.
std::optional<std::pair<std::size_t, std::size_t>> longestPause(std::span<const std::size_t> beats, std::size_t size,
                                                                double rateHz);

} // namespace pulmo
