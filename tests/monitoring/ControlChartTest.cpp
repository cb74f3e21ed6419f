#include "core/monitoring/ControlChart.h"

#include <gmock/gmock.h>

#include <cmath>

using namespace pulmo;

namespace {

// Five values of 3.9 and five of 4.1 have a mean of 4, and squares that sum to 0.1 over 9 degrees of freedom.
const double handWorkedSd = std::sqrt(0.1 / 9);

std::vector<ControlValue> controlBaseline()
{
    std::vector<ControlValue> values;
    values.reserve(controlBaselineDays);
    for (int day = 0; day < controlBaselineDays; ++day) {
        values.push_back({day, day % 2 == 0 ? 3.9 : 4.1});
    }
    return values;
}

/// After the baseline come values that lie so many SD from its mean.
ControlState stateAfterDistances(const std::vector<double>& distances)
{
    std::vector<ControlValue> values = controlBaseline();
    for (const double distance : distances) {
        values.push_back({std::ssize(values), 4 + distance * handWorkedSd});
    }
    return controlChart(values).states.back();
}

} // namespace

TEST(ControlCharts, TheLimitsComeFromTheFirstValueOfTenDays)
{
    std::vector<ControlValue> values = controlBaseline();
    values.insert(values.begin() + 1, {0, 9});
    values.push_back({9, 9});
    const ControlChart whole = controlChart(values);
    EXPECT_NEAR(whole.limits.value().mean, 4, 1e-12);
    EXPECT_NEAR(whole.limits.value().sd, 0.105409, 1e-6);
    EXPECT_THAT(whole.states, testing::Each(ControlState::NotJudged));

    values.resize(10);
    EXPECT_EQ(controlChart(values).baselineDays, 9);
    EXPECT_FALSE(controlChart(values).limits);
}

TEST(ControlCharts, EachOfWestgardsRulesHoldsOnEitherSide)
{
    using enum ControlState;
    const std::vector<std::pair<std::vector<double>, ControlState>> cases{{{1.99}, InControl},
                                                                          {{2.01}, Beyond2Sd},
                                                                          {{2.99}, Beyond2Sd},
                                                                          {{3.01}, Beyond3Sd},
                                                                          {{2.1, 2.1}, TwoBeyond2Sd},
                                                                          {{-2.1, 2.1}, Beyond2Sd},
                                                                          {{3.5, 0}, InControl},
                                                                          {{1.1, 1.1, 1.1}, InControl},
                                                                          {{1.1, 1.1, 1.1, 1.1}, FourBeyond1Sd},
                                                                          {{1.1, 0.9, 1.1, 1.1}, InControl},
                                                                          {std::vector(9, 0.1), InControl},
                                                                          {std::vector(10, 0.1), TenOnOneSide}};
    for (const auto& [distances, expected] : cases) {
        SCOPED_TRACE(testing::PrintToString(distances));
        std::vector<double> mirrored = distances;
        std::ranges::transform(mirrored, mirrored.begin(), std::negate());
        EXPECT_EQ(stateAfterDistances(distances), expected);
        EXPECT_EQ(stateAfterDistances(mirrored), expected);
    }
}

TEST(ControlCharts, ABaselineWithoutScatterJudgesNothing)
{
    std::vector<ControlValue> values = controlBaseline();
    for (ControlValue& each : values) {
        each.value = 3.3;
    }
    values.push_back({20, 3.31});
    EXPECT_FALSE(controlChart(values).limits);
    EXPECT_EQ(controlChart(values).states.back(), ControlState::NotJudged);
}
