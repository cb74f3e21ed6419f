#include "core/signal/Series.h"

#include <gmock/gmock.h>

using namespace pulmo;
using testing::DoubleNear;
using testing::ElementsAre;

TEST(Series, IntegratesByTrapezoids)
{
    EXPECT_THAT(integrate(std::vector{0.0, 2.0, 2.0, -4.0}, 0.5), ElementsAre(0, 0.5, 1.5, 1));
}

TEST(Series, SlopeOfAParabolaIsExactAwayFromTheEnds)
{
    const std::vector<double> slope = leastSquaresSlope(std::vector{0.0, 1.0, 4.0, 9.0, 16.0, 25.0}, 1, 2);
    EXPECT_NEAR(slope[2], 4, 1e-12);
    EXPECT_NEAR(slope[3], 6, 1e-12);
    EXPECT_NEAR(slope[0], (1 * 1 + 2 * 4) / 10.0, 1e-12);
}

TEST(Series, SlopeTakesAWindowWiderThanTheData)
{
    EXPECT_THAT(leastSquaresSlope(std::vector{0.0, 6.0}, 1, 4), testing::Each(DoubleNear(1, 1e-12)));
}

TEST(Series, ResamplesUnevenTimes)
{
    EXPECT_THAT(resample(std::vector{10.0, 10.5, 12.0}, std::vector{0.0, 1.0, 7.0}, 1), ElementsAre(0, 3, 7));
}

TEST(Series, FindsACrossingBetweenSamples)
{
    const std::vector values{0.0, 1.0, 5.0, 2.0};
    EXPECT_DOUBLE_EQ(firstCrossing(values, 2, 0, 3), 1.25);
    EXPECT_DOUBLE_EQ(firstCrossing(values, 9, 0, 3), 3);
    EXPECT_DOUBLE_EQ(valueAt(values, 2.5), 3.5);
    EXPECT_DOUBLE_EQ(valueAt(values, 99), 2);
}
