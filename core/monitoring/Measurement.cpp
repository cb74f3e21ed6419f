#include "core/monitoring/Measurement.h"

#include <algorithm>
#include <tuple>

namespace pulmo {

std::vector<Measurement> sittingsOf(std::vector<Measurement> measurements)
{
    constexpr double sittingDays = 15.0 / 1440;
    const auto merit = [](const Measurement& m) {
        return std::tuple(m.value.has_value(), !m.poor, m.value.value_or(0));
    };
    std::sort(measurements.begin(), measurements.end(), [&](const Measurement& a, const Measurement& b) {
        return std::pair(a.day, merit(a)) < std::pair(b.day, merit(b));
    });
    std::vector<Measurement> sittings;
    double start = 0;
    for (const Measurement& measurement : measurements) {
        if (sittings.empty() || measurement.day - start > sittingDays) {
            start = measurement.day;
            sittings.push_back(measurement);
        } else if (merit(measurement) > merit(sittings.back())) {
            sittings.back() = measurement;
        }
    }
    return sittings;
}

std::vector<Measurement> soundSittingsOf(std::vector<Measurement> measurements)
{
    std::erase_if(measurements, [](const Measurement& m) { return m.poor || !m.value; });
    return sittingsOf(std::move(measurements));
}

} // namespace pulmo
