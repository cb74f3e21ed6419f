#include "core/monitoring/PeakFlow.h"

#include "core/signal/Series.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace pulmo {

std::optional<PefVariability> pefVariability(std::vector<Measurement> peakFlows)
{
    const std::vector<Measurement> sittings = soundSittingsOf(std::move(peakFlows));
    std::map<double, std::vector<double>> days;
    for (const Measurement& sitting : sittings) {
        if (std::floor(sitting.day) > std::floor(sittings.back().day) - 14) {
            days[std::floor(sitting.day)].push_back(sitting.value.value_or(0));
        }
    }
    std::vector<double> shares;
    for (const auto& [day, values] : days) {
        if (values.size() > 1) {
            const auto [low, high] = std::minmax_element(values.begin(), values.end());
            shares.push_back(2 * (*high - *low) / (*high + *low));
        }
    }
    return shares.size() < 7 ? std::nullopt
                             : std::optional(PefVariability{mean(shares), static_cast<int>(shares.size())});
}

std::optional<double> estimatedBestPef(std::vector<Measurement> peakFlows)
{
    const std::vector<Measurement> sittings = soundSittingsOf(std::move(peakFlows));
    std::vector<double> values;
    for (const Measurement& sitting : sittings) {
        if (sitting.day > sittings.back().day - 365) {
            values.push_back(sitting.value.value_or(0));
        }
    }
    return values.size() < 7 ? std::nullopt : std::optional(*std::max_element(values.begin(), values.end()));
}

} // namespace pulmo
