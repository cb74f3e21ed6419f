#include "core/spirometry/Turbine.h"
#include "core/signal/Kaiser.h"
#include "core/spirometry/Blow.h"
#include "tests/support/Fixtures.h"

#include <rapidcheck.h>

using namespace pulmo;
using namespace pulmo::test;

TEST(Kaiser, HasScipysTaps)
{
    // scipy.signal.firwin(221, 50, window=("kaiser", 5.65), fs=2200)
    const std::vector<double> taps = kaiserLowPass(50, 2200, 110, 5.65);
    EXPECT_NEAR(taps[110], 0.0454379452, 1e-9);
    EXPECT_NEAR(taps[80], -0.0079486052, 1e-9);
}

TEST(Turbine, EvenPulsesAreASteadyFlow)
{
    const Recording flow = flowOf({std::vector<std::int32_t>(400, -5000), 3'000'000});
    EXPECT_DOUBLE_EQ(flow.intervalS, 0.01);
    EXPECT_NEAR(flow.samples.at(100), -2, 1e-6); // 10 mL in 5 ms
    EXPECT_EQ(flow.samples.at(250), 0);
}

TEST(Turbine, KeepsEveryPulsesVolumeHoweverFarApartTheyAre)
{
    EXPECT_TRUE(rc::check([](const std::vector<std::uint8_t>& steps) {
        PulseTrain pulses{{300'000}};
        for (const std::uint8_t step : steps) {
            pulses.periodsUs.push_back(static_cast<std::int32_t>(5000 * std::pow(1.018, step)));
        }
        const Recording flow = flowOf(pulses);
        RC_ASSERT(std::abs(integrate(flow.samples, flow.intervalS).back() -
                           0.01 * static_cast<double>(pulses.periodsUs.size())) < 0.008);
    }));
}

TEST(Turbine, GivesTheTextbookBlowBackAfterALongRest)
{
    const Recording blow = sampled([](double t) { return t < 3 ? 0 : textbook::flowAt(t - 3); }, 500, 11);
    const Blow measured = analyseBlow(flowOf(pulsesOf(blow))).value_or(Blow());
    EXPECT_NEAR(measured.values[Index::Fvc].value_or(0), textbook::fvcL, 0.015);
    EXPECT_NEAR(measured.values[Index::Fev1].value_or(0), textbook::fev1L, 0.01);
    EXPECT_NEAR(measured.values[Index::Bev].value_or(0), textbook::bevL, 0.01);
    EXPECT_TRUE(measured.plateau);
}
