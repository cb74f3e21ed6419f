#include "core/spirometry/FurtherIndices.h"
#include "core/spirometry/Mvv.h"
#include "tests/support/Fixtures.h"

#include <cmath>
#include <numbers>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// Breaths of a sine, each of which moves `tidalL`.
double sineFlow(double timeS, double tidalL, double perMinute)
{
    const double hz = perMinute / 60;
    return std::numbers::pi * hz * tidalL * std::sin(2 * std::numbers::pi * hz * timeS);
}

MvvBreathing sineMvv(double tidalL, double seconds)
{
    return analyseMvv(sampled([&](double timeS) { return sineFlow(timeS, tidalL, 90); }, 100, seconds)).value();
}

} // namespace

TEST(Mvv, IsTheVolumeOfEachBreathTimesTheirRate)
{
    for (const auto& [tidalL, perMinute] : {std::pair{2.0, 125.0}, {1.5, 90.0}, {0.4, 50.0}}) {
        const auto flow = [tidal = tidalL, rate = perMinute](double timeS) { return sineFlow(timeS, tidal, rate); };
        const MvvBreathing found = analyseMvv(sampled(flow, 200, 12)).value();
        EXPECT_NEAR(found.values[Index::Mvv].value() / (tidalL * perMinute), 1, 0.005);
        EXPECT_NEAR(found.breathsPerMinute, perMinute, 0.1);
        EXPECT_TRUE(found.isLongEnough());
    }
}

TEST(Mvv, TakesTheBestTwelveSecondsAndLeavesOutQuietBreaths)
{
    const auto flow = [](double timeS) {
        if (timeS < 8 || timeS > 24) {
            return sineFlow(timeS, 0.5, 15);
        }
        return sineFlow(timeS, timeS < 12 ? 1.0 : 1.5, 90);
    };
    const MvvBreathing found = analyseMvv(sampled(flow, 100, 32)).value();
    EXPECT_NEAR(found.values[Index::Mvv].value(), 135, 1);
    EXPECT_NEAR(found.effortS, 16, 0.3);
    EXPECT_FALSE(analyseMvv(sampled([](double timeS) { return sineFlow(timeS, 0.5, 15); }, 100, 40)));
    EXPECT_FALSE(analyseMvv(textbookBlow()));
}

TEST(Mvv, TheLargestFullTryCountsAndTwoMustAgreeWithinAFifth)
{
    const MvvBreathing brief = sineMvv(2, 8);
    const MvvBreathing best = sineMvv(1.5, 13);
    const MvvBreathing close = sineMvv(1.25, 13);
    const MvvBreathing weak = sineMvv(1.1, 13);
    const MvvResult agreed = judgeMvv(std::array<MvvInput, 3>{{{&brief}, {&best}, {&close}}});
    EXPECT_NEAR(agreed.best.value(), 135, 1);
    EXPECT_EQ(agreed.verdicts.front(), Verdict::Usable);
    EXPECT_TRUE(agreed.repeatable);
    EXPECT_FALSE(judgeMvv(std::array<MvvInput, 2>{{{&best}, {&weak}}}).repeatable);
    EXPECT_NEAR(judgeMvv(std::array<MvvInput, 2>{{{&best, Verdict::Neither}, {&weak}}}).best.value(), 99, 1);
}

TEST(Mvv, TheLiveCueStopsOnlyAfterAnAcceptableTry)
{
    for (const double litresPerMinute : {25, 180}) {
        const Recording whole = simulateMvv(litresPerMinute, 20);
        LiveBreath live(Exercise::Mvv, whole.intervalS, {});
        for (std::size_t i = 0; i + 50 < whole.samples.size() && live.cue() != Cue::Rest; i += 50) {
            live.add(std::span(whole.samples).subspan(i, 50));
        }
        const MvvBreathing found = analyseMvv({Signal::Flow, live.trace().flow, whole.intervalS}).value();
        EXPECT_TRUE(found.isLongEnough());
        EXPECT_LT(found.effortS, 15);
        EXPECT_NEAR(found.values[Index::Mvv].value() / litresPerMinute, 1, 0.01);
    }
}

TEST(FurtherIndices, Fev05AndTheInspiratoryFlowsAreThoseOfTheHand)
{
    // Then 4.4 L in, as half a sine of 2 s: the peak is 3.456 L/s, and at a quarter of the volume sin 60° of that.
    const auto flow = [](double timeS) {
        if (timeS < 8) {
            return textbook::flowAt(timeS);
        }
        return timeS < 10 ? -3.456 * std::sin(std::numbers::pi * (timeS - 8) / 2) : 0;
    };
    const IndexValues values = analyseBlow(sampled(flow, 500, 11)).value().values;
    EXPECT_NEAR(values[Index::Fev05].value(), 2.774, 0.005); // 0.4 + 4 * (1 - exp(-0.45 / 0.5))
    EXPECT_NEAR(values[Index::Fif25].value(), 2.993, 0.005);
    EXPECT_NEAR(values[Index::Fif50].value(), 3.456, 0.005);
    EXPECT_NEAR(values[Index::Fif75].value(), 2.993, 0.005);
    EXPECT_FALSE(analyseBlow(textbookBlow()).value().values[Index::Fif50]);
}

TEST(FurtherIndices, GiveTheWorkedExamplesOfErsAts2022)
{
    EXPECT_DOUBLE_EQ(fev1Quotient(0.9, Sex::Female, 70).value(), 2.25);
    EXPECT_DOUBLE_EQ(fev1Quotient(0.9, Sex::Male, 70).value(), 1.8);
    EXPECT_FALSE(fev1Quotient(2, Sex::Male, 17.9));
    EXPECT_NEAR(conditionalChangeScore({-0.78, 14}, {-1.6, 14.25}).value(), -2.17, 0.005);
    EXPECT_NEAR(conditionalChangeScore({-0.78, 14}, {-1.6, 17.999}).value(), -1.55, 0.005);
    for (const auto& [earlier, later] : {std::pair{40.0, 41.0}, {4.0, 7.0}, {7.0, 13.0}, {10.0, 10.02}, {17.7, 17.9}}) {
        EXPECT_FALSE(conditionalChangeScore({0, earlier}, {-1, later})) << earlier;
    }
}

TEST(FurtherIndices, EachStarStageBeginsAtItsLimit)
{
    EXPECT_FALSE(starStage(0.7, 60));
    EXPECT_EQ(starStage(2.4 / 4, 60), 1);
    EXPECT_EQ(starStage(0.599, 60), 2);
    EXPECT_EQ(starStage(0.4, 60), 3);
    EXPECT_EQ(starStage(0.399, 60), 4);
    EXPECT_FALSE(starStage(0.5, 12));
}

TEST(FurtherIndices, APlateauRaisesThePromptAndEmphysemaDoesNot)
{
    const auto loop = [](double mostOut, double mostIn) {
        double outL = 0;
        const auto flow = [&](double timeS) {
            double now = std::min({mostOut, 80 * timeS, 2.5 * (4 - outL)});
            if (timeS >= 7) {
                now = outL > 0 ? -mostIn : 0;
            }
            outL += now / 100;
            return now;
        };
        return analyseBlow(sampled(flow, 100, 12)).value().values;
    };
    EXPECT_THAT(upperAirwaySigns(loop(9, 6), 3), testing::IsEmpty());
    EXPECT_EQ(upperAirwaySigns(loop(1.6, 1.5), 1).size(), 4U);
    EXPECT_EQ(upperAirwaySigns(loop(2.5, 6), 1).size(), 2U);
    EXPECT_EQ(upperAirwaySigns(loop(9, 1.5), 2).size(), 2U);
    EXPECT_THAT(upperAirwaySigns(loop(9, 1.5), 1), testing::IsEmpty());
    const Lungs narrowed = lungsOf({Sex::Male, 65, 175}, LungKind::Obstructive, 0.8);
    EXPECT_THAT(upperAirwaySigns(analyseBlow(simulateBlow({narrowed})).value().values, 3), testing::IsEmpty());
}

TEST(FurtherIndices, FewRealLoopsRaiseThePrompt)
{
    REQUIRE_SHARED();
    const std::vector<Record> rows = recordsOf(readAll(sharedPath("spirometry/full-loops/expected.csv")));
    std::size_t alone = 0;
    std::size_t repeated = 0;
    for (const Record& row : rows) {
        const pulmo::Test test = readTestFile(sharedPath("spirometry/full-loops/" + row["file"])).tests.at(0);
        const IndexValues values = analyseBlow(*test.trials.at(0).recording()).value().values;
        EXPECT_LE(values[Index::Fif50].value(), row["pif_l_s"].toDouble() + 0.01);
        alone += upperAirwaySigns(values, 1).empty() ? 0 : 1;
        repeated += upperAirwaySigns(values, 2).empty() ? 0 : 1;
    }
    std::printf("Of %zu loops: %zu, and %zu if each were repeated\n", rows.size(), alone, repeated);
    EXPECT_EQ(rows.size(), 65U);
    EXPECT_LE(10 * alone, rows.size());
}
