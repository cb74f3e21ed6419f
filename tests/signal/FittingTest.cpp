#include "core/signal/Butterworth.h"
#include "core/signal/Fourier.h"
#include "core/signal/LeastSquares.h"
#include "core/signal/Series.h"

#include <gmock/gmock.h>

#include <numbers>

using namespace pulmo;
using testing::DoubleNear;
using testing::Pointwise;

TEST(Fourier, TransformsFourValuesAsByHandAndBack)
{
    const std::vector<double> values{1, 2, 3, 4};
    const std::vector<Complex> bins = fourier(values, 4);
    EXPECT_EQ(bins, (std::vector<Complex>{{10, 0}, {-2, 2}, {-2, 0}}));
    EXPECT_THAT(inverseFourier(bins, 4), Pointwise(DoubleNear(1e-12), values));
}

TEST(Polynomial, RecoversAParabolaAndLeavesItsBendToALine)
{
    const std::vector<double> squares{1, 4, 9, 16, 25}; // At x = 1 to 5.
    EXPECT_NEAR(fitPolynomial(squares, 1, 1, 2).at(-3), 9, 1e-12);
    EXPECT_NEAR(fitPolynomial(squares, 1, 1, 1).at(0), -7, 1e-12); // 6x - 7
    EXPECT_NEAR(scatterAboutFit(squares, 1), std::sqrt(14.0 / 5), 1e-12);
    EXPECT_NEAR(meanBetween(squares, 0.5, 2), (0.5 * 3.25 + 6.5) / 1.5, 1e-12);
}

TEST(Minimise, FindsTheFloorOfRosenbrocksValleyWithItsDeviations)
{
    const Minimum minimum = minimise(
        [](std::span<const double> x, std::span<double> residuals) {
            residuals[0] = 10 * (x[1] - x[0] * x[0]);
            residuals[1] = 1 - x[0];
        },
        {-1.2, 1}, 2);
    EXPECT_TRUE(minimum.converged);
    EXPECT_THAT(minimum.parameters, Pointwise(DoubleNear(1e-6), {1.0, 1.0}));
    // The inverse of [[401, -200], [-200, 100]] has 1 and 4.01 on its diagonal.
    EXPECT_THAT(minimum.deviations, Pointwise(DoubleNear(1e-3), {1.0, std::sqrt(4.01)}));
}

TEST(Butterworth, HasTheGainOfItsFormula)
{
    for (const double hertz : {20.0, 200.0, 400.0}) {
        Butterworth filter(200, 20'000);
        double peak = 0;
        for (int i = 0; i < 4000; ++i) {
            const double value = filter.next(std::sin(2 * std::numbers::pi * hertz * i / 20'000));
            peak = i > 2000 ? std::max(peak, value) : 0;
        }
        EXPECT_NEAR(peak, 1 / std::sqrt(1 + std::pow(hertz / 200, 8)), 0.001) << hertz;
    }
}
