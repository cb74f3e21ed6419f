#pragma once

#include <deque>
#include <optional>
#include <utility>

namespace pulmo {

struct Baseline {
    double value = 0;
    int days = 0; ///< How many daily values it rests on.

    bool operator==(const Baseline&) const = default;
};

/// The median of the last 60 daily values within two years. So that it does not follow a slow decline down, it stays
/// within 3 % of its own best of the past year.
class BaselineTracker {
public:
    void add(double day, double value);
    const std::optional<Baseline>& current() const { return m_current; }

private:
    std::deque<std::pair<double, double>> m_values;
    std::deque<std::pair<double, double>> m_peaks; ///< Falling, so that the first is the best.
    std::optional<Baseline> m_current;
};

} // namespace pulmo
