#include "core/monitoring/ControlChart.h"

#include "core/signal/Series.h"

#include <algorithm>
#include <cmath>

namespace pulmo {

namespace {

std::optional<ControlLimits> controlLimitsOf(const std::vector<double>& baseline)
{
    const double centre = mean(baseline);
    double squares = 0;
    for (const double value : baseline) {
        squares += (value - centre) * (value - centre);
    }
    const double sd = std::sqrt(squares / static_cast<double>(baseline.size() - 1));
    constexpr double roundingError = 1e-9;
    return sd > roundingError ? std::optional(ControlLimits{centre, sd}) : std::nullopt;
}

/// Whether the last `count` distances all lie beyond `limit`, on one side of the mean.
bool endsBeyond(const std::vector<double>& distances, std::ptrdiff_t count, double limit)
{
    if (std::ssize(distances) < count) {
        return false;
    }
    const auto [least, greatest] = std::minmax_element(distances.end() - count, distances.end());
    return *least > limit || *greatest < -limit;
}

ControlState controlStateAfter(const std::vector<double>& distances)
{
    if (endsBeyond(distances, 1, 3)) {
        return ControlState::Beyond3Sd;
    }
    if (endsBeyond(distances, 2, 2)) {
        return ControlState::TwoBeyond2Sd;
    }
    if (endsBeyond(distances, 1, 2)) {
        return ControlState::Beyond2Sd;
    }
    if (endsBeyond(distances, 10, 0)) {
        return ControlState::TenOnOneSide;
    }
    return endsBeyond(distances, 4, 1) ? ControlState::FourBeyond1Sd : ControlState::InControl;
}

} // namespace

ControlChart controlChart(const std::vector<ControlValue>& values)
{
    ControlChart chart;
    std::vector<double> baseline;
    std::vector<double> distances;
    std::optional<long long> lastBaselineDay;
    for (const ControlValue& each : values) {
        const bool isNewDay = each.day != lastBaselineDay;
        if (isNewDay && chart.limits) {
            distances.push_back(chart.limits->distance(each.value));
            chart.states.push_back(controlStateAfter(distances));
            continue;
        }
        chart.states.push_back(ControlState::NotJudged);
        if (isNewDay && chart.baselineDays < controlBaselineDays) {
            baseline.push_back(each.value);
            lastBaselineDay = each.day;
            if (++chart.baselineDays == controlBaselineDays) {
                chart.limits = controlLimitsOf(baseline);
            }
        }
    }
    return chart;
}

} // namespace pulmo
