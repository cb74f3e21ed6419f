#include "core/spirometry/Blow.h"
#include "tests/support/Fixtures.h"

#include <random>

using namespace pulmo;
using namespace pulmo::test;

namespace {

Blow noisyBlow(const std::function<double(double)>& flowAt, double durationS, unsigned seed)
{
    std::mt19937 random(seed);
    std::normal_distribution noise(0.0, 0.01);
    return analyseBlow(sampled([&](double t) { return flowAt(t) + noise(random); }, 100, durationS)).value();
}

} // namespace

TEST(SteadyEnd, OfAShortNoisyBlowIsRemovedOrNamed)
{
    for (unsigned seed = 0; seed < 10; ++seed) {
        for (const double offset : {-0.05, 0.04, 0.06, 0.15}) {
            for (const double durationS : {5.0, 6.0, 7.0}) {
                const Blow blow = noisyBlow([&](double t) { return textbook::flowAt(t) + offset; }, durationS, seed);
                EXPECT_NEAR(blow.flowOffset + blow.drift.value_or(0), offset, 0.01) << seed << ' ' << durationS;
            }
        }
    }
}

TEST(SteadyEnd, IsNotSeenInALungThatIsEmptyOrStillEmptying)
{
    for (unsigned seed = 0; seed < 10; ++seed) {
        EXPECT_FALSE(noisyBlow(textbook::flowAt, 6, seed).drift) << seed;
        const auto obstructed = [](double t) { return 0.2 * textbook::flowAt(t) + 0.6 * std::exp(-t / 3); };
        EXPECT_FALSE(noisyBlow(obstructed, 6, seed).drift) << seed;
    }
}
