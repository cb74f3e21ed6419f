#pragma once

#include "core/signal/Range.h"

#include <cstddef>
#include <span>
#include <vector>

namespace pulmo {

/// The running trapezoid integral of evenly spaced values, starting at 0.
std::vector<double> integrate(std::span<const double> values, double interval);

/// At each sample, the slope of the least-squares line through `halfWidth` samples on either side.
/// The first and last values are repeated beyond the ends.
std::vector<double> leastSquaresSlope(std::span<const double> values, double interval, std::size_t halfWidth);

/// The linearly interpolated value at a fractional sample position, held constant beyond the ends.
double valueAt(std::span<const double> values, double position);

/// Values at strictly increasing times, interpolated linearly onto an even grid from the first time.
std::vector<double> resample(std::span<const double> times, std::span<const double> values, double interval);

/// The fractional position at which the values first reach `level` within [from, to], or `to` if they never do.
double firstCrossing(std::span<const double> values, double level, std::size_t from, std::size_t to);

/// The median of at least one value; of an even count, the upper of the middle two.
double median(std::vector<double> values);

/// The median of at least one value; of an even count, the mean of the middle two.
double middleOf(std::vector<double> values);

/// The mean of at least one value.
double mean(std::span<const double> values);

/// The mean between two fractional sample positions, of the straight lines that join the samples.
double meanBetween(std::span<const double> values, double from, double to);

/// The median distance between neighbouring times, of which there are at least two.
double medianStep(std::span<const double> times);

/// The lowest and the highest of the values that are numbers.
Range extremesOf(std::span<const double> values);

} // namespace pulmo
