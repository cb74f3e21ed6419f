#include "core/monitoring/Decline.h"

#include "core/signal/Distributions.h"
#include "core/signal/Series.h"

#include <cmath>
#include <map>

namespace pulmo {

std::optional<YearlyChange> yearlyChange(std::vector<Measurement> measurements)
{
    constexpr double daysPerYear = 365.25;
    const std::vector<Measurement> sittings = soundSittingsOf(std::move(measurements));
    std::map<int, std::pair<std::vector<double>, std::vector<double>>> months;
    for (const Measurement& sitting : sittings) {
        const double days = sitting.day - sittings.front().day;
        auto& [times, values] = months[static_cast<int>(days / 30)];
        times.push_back(days / daysPerYear);
        values.push_back(sitting.value.value_or(0));
    }
    const double span = sittings.empty() ? 0 : (sittings.back().day - sittings.front().day) / daysPerYear;
    if (months.size() < 4 || span < 0.49) {
        return std::nullopt;
    }

    std::vector<double> x;
    std::vector<double> y;
    for (auto& [month, tests] : months) {
        x.push_back(mean(tests.first));
        y.push_back(middleOf(std::move(tests.second)));
    }
    const double meanX = mean(x);
    const double meanY = mean(y);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        xx += (x[i] - meanX) * (x[i] - meanX);
        xy += (x[i] - meanX) * (y[i] - meanY);
        yy += (y[i] - meanY) * (y[i] - meanY);
    }
    const double slope = xy / xx;
    const auto degrees = static_cast<double>(x.size() - 2);
    const double reach = studentCritical(0.05, degrees) * std::sqrt(std::max(0.0, yy - slope * xy) / degrees / xx);
    return YearlyChange{slope, {slope - reach, slope + reach}, static_cast<int>(x.size()), span};
}

} // namespace pulmo
