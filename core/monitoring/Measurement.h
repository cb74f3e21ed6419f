#pragma once

#include <cstddef>
#include <optional>
#include <vector>

namespace pulmo {

/// One test's value of the index that is followed.
struct Measurement {
    double day = 0; ///< A day number, with the time of day as its fraction.
    std::optional<double> value;
    bool poor = false;    ///< Known to be of poor technique.
    std::size_t test = 0; ///< The caller's number for it.
};

/// In the order of time, whatever the order given. Tests within a quarter of an hour, as from a meter that sends each
/// blow, become their best one.
std::vector<Measurement> sittingsOf(std::vector<Measurement> measurements);

/// The sittings that have a value and are not poor.
std::vector<Measurement> soundSittingsOf(std::vector<Measurement> measurements);

} // namespace pulmo
