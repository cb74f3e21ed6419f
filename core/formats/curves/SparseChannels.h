#pragma once

#include <span>
#include <vector>

namespace pulmo {

// A logger that samples its channels at different rates, or in turn, leaves cells empty in a regular pattern.

/// The usual number of rows from one value to the next: 1 for a full column, and for one that only has gaps.
std::size_t rowsPerValue(std::span<const double> values);

std::vector<std::size_t> filledRows(std::span<const double> values);
std::vector<double> atRows(std::span<const double> values, std::span<const std::size_t> rows);

/// Fills the cells that a sparse column leaves empty by its pattern, linearly in time. A longer gap stays.
std::vector<double> withPatternFilled(std::vector<double> values, std::span<const double> times);

/// A channel with times of its own, as a column for the rows at `rowTimes`. It is left as sparse as it is slower.
std::vector<double> ontoRows(std::span<const double> times, std::span<const double> values,
                             std::span<const double> rowTimes);

} // namespace pulmo
