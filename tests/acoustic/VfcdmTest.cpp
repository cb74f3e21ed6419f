#include "core/acoustic/Vfcdm.h"
#include "core/acoustic/BreathBand.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numbers>

using namespace pulmo;

namespace {

/// Two seconds of unit amplitude.
std::vector<float> unitSweep(double fromHz, double toHz, double rateHz = breathRateHz)
{
    std::vector<float> values(static_cast<std::size_t>(2 * rateHz));
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double time = static_cast<double>(i) / rateHz;
        values[i] = static_cast<float>(std::sin(2 * std::numbers::pi * time * (fromHz + (toHz - fromHz) * time / 4)));
    }
    return values;
}

/// Of a tone, over one second away from the ends.
double toneDecibels(const std::vector<float>& values)
{
    double squares = 0;
    for (std::size_t i = 1225; i < 3675; ++i) {
        squares += values[i] * values[i];
    }
    return 10 * std::log10(squares / 1225);
}

void expectSweepFollowed(double fromHz, double toHz)
{
    const std::vector<SoundComponent> components = vfcdm(unitSweep(fromHz, toHz));
    for (std::size_t i = 200; i < 4700; i += 7) {
        const double hz = fromHz + (toHz - fromHz) * static_cast<double>(i) / 4900;
        const auto best = std::ranges::max_element(components, {}, [&](const auto& band) { return band.power[i]; });
        ASSERT_NEAR(std::sqrt(best->power[i]), 1, 0.001) << hz;
        ASSERT_NEAR(best->frequency[i] * breathRateHz, hz, 1);
    }
}

} // namespace

TEST(Vfcdm, ReturnsTheAmplitudeAndFrequencyOfTones)
{
    for (const double hz : {100, 147, 200, 300, 440, 555, 700}) {
        expectSweepFollowed(hz, hz);
    }
}

TEST(Vfcdm, FollowsAChirp)
{
    expectSweepFollowed(100, 700);
}

TEST(Vfcdm, TakesSignalsShorterThanItsFilters)
{
    for (const std::size_t size : {0, 1, 2, 16, 63}) {
        EXPECT_EQ(strongestPower(vfcdm(std::vector<float>(size, 1))).size(), size);
    }
}

// The expected values are from SciPy 1.10: sosfreqz and sosfilt of ellip(7, 0.1, 60, 800, fs=2450).
TEST(BreathBand, HasTheResponseOfTheEllipticDesign)
{
    const std::vector<std::pair<double, double>> gains{{200, -0.0626},  {500, -0.0163},  {700, -0.0712},  {800, -0.1},
                                                       {850, -25.1722}, {900, -61.3589}, {1000, -61.4801}};
    for (const auto& [hz, decibels] : gains) {
        EXPECT_NEAR(toneDecibels(ellipticLowPass(unitSweep(hz, hz))), decibels, 0.002) << hz;
    }
    const std::vector<double> expected{0.1014963, 0.3966774, 0.5438514, 0.1550802, -0.2532814, -0.0535346};
    const std::vector<float> response = ellipticLowPass(std::vector<float>{1, 0, 0, 0, 0, 0});
    for (std::size_t i = 0; i < expected.size(); ++i) {
        EXPECT_NEAR(response[i], expected[i], 1e-6);
    }
}

TEST(BreathBand, ResamplesWithoutDelayOrAliases)
{
    const std::vector<float> expected = unitSweep(100, 800);
    for (const double rateHz : {4000, 11025, 44100, 192000}) {
        const std::vector<float> resampled = resampleForBreath({rateHz, unitSweep(100, 800, rateHz)});
        for (std::size_t i = 50; i < 4850; i += 3) {
            ASSERT_NEAR(resampled[i], expected[i], 0.004) << rateHz;
        }
        EXPECT_LT(toneDecibels(resampleForBreath({rateHz, unitSweep(1550, 1950, rateHz)})), -70) << rateHz;
    }
}
