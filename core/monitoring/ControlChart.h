#pragma once

#include <optional>
#include <vector>

namespace pulmo {

inline constexpr int controlBaselineDays = 10;

struct ControlValue {
    long long day = 0;
    double value = 0;
};

/// What a value shows, by Westgard's rules. From `FourBeyond1Sd` on, each is graver than the one before.
enum class ControlState {
    NotJudged, ///< It is from the days of the baseline, or there are no limits.
    InControl,
    FourBeyond1Sd, ///< In a row, and on one side.
    TenOnOneSide,
    Beyond2Sd,
    TwoBeyond2Sd, ///< In a row, and on one side.
    Beyond3Sd
};

constexpr bool isOutOfControl(ControlState state)
{
    return state >= ControlState::TwoBeyond2Sd;
}

struct ControlLimits {
    double mean = 0;
    double sd = 0;

    double distance(double value) const { return (value - mean) / sd; }
};

/// A Levey-Jennings chart.
struct ControlChart {
    int baselineDays = 0;
    std::optional<ControlLimits> limits; ///< Missing until the baseline is whole, and if its values are all alike.
    std::vector<ControlState> states;    ///< One for each value.
};

/// `values` are oldest first. The baseline is the first value of each of the first ten days.
ControlChart controlChart(const std::vector<ControlValue>& values);

} // namespace pulmo
