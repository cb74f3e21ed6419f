#include "core/ecg/TraceFaults.h"

#include <algorithm>
#include <cmath>

namespace pulmo {

TraceFaults traceFaultsOf(std::span<const double> mv, double rateHz)
{
    constexpr double flatMv = 0.02;
    // Most of a cycle moves far less than this in 10 ms, over which mains hum swings the most.
    constexpr double restlessMv = 0.2;
    const auto second = static_cast<std::size_t>(std::max(rateHz, 2.0));
    const std::size_t lag = std::max<std::size_t>(second / 100, 1);
    TraceFaults faults;
    for (; mv.size() >= second; mv = mv.subspan(second)) {
        const std::span<const double> part = mv.first(second);
        if (std::ranges::any_of(part, [](double value) { return std::isnan(value); })) {
            ++faults.missingS;
            continue;
        }
        std::size_t restless = 0;
        for (std::size_t i = lag; i < second; ++i) {
            restless += std::abs(part[i] - part[i - lag]) > restlessMv ? 1 : 0;
        }
        faults.noisyS += 2 * restless > second ? 1 : 0;
        faults.flatS += std::ranges::max(part) - std::ranges::min(part) < flatMv ? 1 : 0;
    }
    return faults;
}

} // namespace pulmo
