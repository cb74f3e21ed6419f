#include "core/spirometry/SlowBreath.h"
#include "core/spirometry/LiveBreath.h"
#include "core/spirometry/Syringe.h"
#include "tests/support/Fixtures.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// Straight lines through (seconds, litres out).
Recording throughPoints(const std::vector<std::pair<double, double>>& points)
{
    std::vector<double> times;
    std::vector<double> volumes;
    for (const auto& [timeS, outL] : points) {
        times.push_back(timeS);
        volumes.push_back(outL);
    }
    return {Signal::Volume, resample(times, volumes, 0.01), 0.01};
}

/// Breaths of 0.5 L that end at the given levels, and then the rest.
Recording afterQuietBreaths(const std::vector<double>& levels, const std::vector<std::pair<double, double>>& rest)
{
    std::vector<std::pair<double, double>> points{{0, 0}};
    for (const double level : levels) {
        points.emplace_back(points.back().first + 1.2, level - 0.5);
        points.emplace_back(points.back().first + 1.8, level);
    }
    for (const auto& [seconds, outL] : rest) {
        points.emplace_back(points.back().first + seconds, outL);
    }
    return throughPoints(points);
}

const std::vector<std::pair<double, double>> inThenOut{{2, -2.8}, {6, 1.2}, {1.5, 1.2}, {1, 0}};

LiveBreath followed(Exercise exercise, const Recording& recording, std::vector<Cue>* cues = nullptr)
{
    LiveBreath live(exercise, recording.intervalS, {});
    for (std::size_t i = 0; !live.isOver(); ++i) {
        const double flow = i < recording.samples.size() ? recording.samples[i] : 0;
        live.add({&flow, 1});
        if (cues != nullptr && (cues->empty() || cues->back() != live.cue())) {
            cues->push_back(live.cue());
        }
    }
    return live;
}

} // namespace

TEST(SlowManoeuvre, BothOrdersGiveTheVolumesWorkedByHand)
{
    for (const auto& rest : {inThenOut,
                             {{1.2, -0.5}, {3, 1.2}, {1.5, 1.2}, {4, -2.8}, {2, 0}},
                             {{2, -2.8}, {6, 1.2}, {1.5, 1.2}, {3, -2.75}, {2, 0}}}) {
        const SlowBreath breath = analyseSlowBreath(afterQuietBreaths({0.3, 0.03, 0, -0.03}, rest)).value();
        EXPECT_NEAR(breath.values[Index::Vc].value(), 4.0, 0.005);
        EXPECT_NEAR(breath.values[Index::Ic].value(), 2.8, 0.005);
        EXPECT_NEAR(breath.values[Index::Erv].value(), 1.2, 0.005);
        EXPECT_NEAR(breath.values[Index::Vt].value(), 0.5, 0.005);
        EXPECT_TRUE(breath.isEmptied);
    }
}

TEST(SlowManoeuvre, WhatTheCurveDoesNotShowIsWithheld)
{
    for (const std::vector<double>& levels : {std::vector{0.0, -0.1, -0.2}, {0, 0}, {}}) {
        const SlowBreath breath = analyseSlowBreath(afterQuietBreaths(levels, inThenOut)).value();
        EXPECT_NEAR(breath.values[Index::Vc].value(), 4.0, 0.005);
        EXPECT_FALSE(breath.values[Index::Ic] || breath.values[Index::Erv]);
    }
    EXPECT_FALSE(analyseSlowBreath(afterQuietBreaths({0, 0, 0}, {{2, -2.8}, {6, 1.2}, {1, 0}})).value().isEmptied);
    EXPECT_FALSE(analyseSlowBreath(afterQuietBreaths({0, 0, 0, 0, 0}, {})));
    EXPECT_FALSE(analyseSlowBreath(afterQuietBreaths({0, 0}, {})));
}

TEST(SlowManoeuvre, ItsDirectionTakesBothShapeAndTiming)
{
    Recording recording = afterQuietBreaths({0, 0, 0, 0}, inThenOut);
    EXPECT_EQ(slowExpirationDirection(recording), Direction::Positive);
    recording.invert();
    EXPECT_EQ(slowExpirationDirection(recording), Direction::Negative);
    // Hyperinflated lungs, with more room below than above.
    EXPECT_EQ(slowExpirationDirection(afterQuietBreaths({0, 0, 0, 0}, {{2, -1.2}, {6, 2}, {1.5, 2}, {1, 0}})),
              Direction::Unclear);
}

TEST(SlowManoeuvre, AStageTakesTheLargestVcAndTheMeanIc)
{
    const auto breath = [](double icL, double ervL, double restS) {
        return analyseSlowBreath(afterQuietBreaths({0, 0, 0}, {{2, -icL}, {6, ervL}, {restS, ervL}, {1, 0}})).value();
    };
    const std::array breaths{breath(2.8, 1.2, 2), breath(3.0, 1.1, 2), breath(3.3, 1.5, 0.1), breath(3.5, 1.5, 2)};
    const std::array<SlowInput, 4> inputs{
        {{&breaths[0]}, {&breaths[1]}, {&breaths[2]}, {&breaths[3], Verdict::Neither}}};
    const SlowResult result = judgeSlowBreaths(inputs, {});
    EXPECT_NEAR(result.best[Index::Vc].value(), 4.1, 0.005);
    EXPECT_NEAR(result.best[Index::Ic].value(), 2.9, 0.005);
    EXPECT_NEAR(result.best[Index::Erv].value(), 1.2, 0.005);
    EXPECT_EQ(result.acceptable, 2);
    EXPECT_TRUE(result.repeatable);
}

TEST(Syringe, PassesWithinThreePerCentAtThreeFlowsAndWithoutBtps)
{
    const auto check = [](double low, double medium, double high) {
        Recording recording = throughPoints({{0, 1},
                                             {1, 0},
                                             {7, low},
                                             {9, low - 3},
                                             {11, low - 3 + medium},
                                             {13, low - 6 + medium},
                                             {13.6, low - 6 + medium + high},
                                             {15, low - 6 + medium + high}});
        recording.ambient = Ambient{20, 101};
        recording.isBtps = false;
        return checkSyringe(recording);
    };
    EXPECT_EQ(check(3.09, 2.91, 3).outcome(), SyringeOutcome::Passed);
    EXPECT_EQ(check(3, 3, 3).strokes.size(), 5U);
    EXPECT_NEAR(check(3.06, 3, 3).strokes[0].error(), 0.02, 1e-4);
    EXPECT_EQ(check(3.095, 3, 3).outcome(), SyringeOutcome::Failed);
    EXPECT_EQ(check(3, 3, 2.905).outcome(), SyringeOutcome::Failed);
    EXPECT_EQ(check(3, 3, 0).outcome(), SyringeOutcome::Incomplete);
    EXPECT_EQ(check(3, 3, 0).missingPaces(), std::vector{Pace::High});
}

TEST(Syringe, AStrokeCutShortByTheEndFailsNoSensor)
{
    EXPECT_EQ(checkSyringe(throughPoints({{0, 0}, {1, 0}, {3, 1.35}})).outcome(), SyringeOutcome::Incomplete);
    EXPECT_EQ(checkSyringe(throughPoints({{0, 0}, {1, 0}, {3, 1.35}, {4, 1.35}})).outcome(), SyringeOutcome::Failed);
}

TEST(LiveCues, OneQuietBreathIsNoBlow)
{
    EXPECT_FALSE(analyseBlow(afterQuietBreaths({0}, {})));
    EXPECT_TRUE(analyseBlow(simulateBlow({.lungs = {0.6, 0.25, 0.7}})));
}

TEST(LiveCues, NoRecordingEndsBeforeItsBlowAndTheCueIsRight)
{
    std::vector<std::optional<Fault>> faults{std::nullopt};
    for (const auto& fault : keysOf(Fault{})) {
        faults.emplace_back(fault.first);
    }
    for (const Lungs& lungs : {Lungs{5.5, 4.4, 11}, Lungs{2.4, 0.7, 1.9}, Lungs{0.9, 0.8, 1.8}}) {
        for (const std::optional<Fault>& fault : faults) {
            for (const int quietBreaths : {0, 3}) {
                SCOPED_TRACE(testing::Message()
                             << lungs.fvcL << ' ' << (fault ? keyOf(*fault) : "") << ' ' << quietBreaths);
                const Recording recording =
                    simulateBlow({.lungs = lungs, .fault = fault, .quietBreaths = quietBreaths, .flowNoise = 0.004});
                const LiveBreath live = followed(Exercise::Forced, recording);
                const Blow whole = analyseBlow(recording).value();
                EXPECT_GE(live.trace().last(), whole.loopEnd - 20);
                EXPECT_LT(live.trace().last(), recording.samples.size() + 700);
                if (!fault) {
                    EXPECT_EQ(live.cue(), Cue::Emptied);
                    EXPECT_NEAR(live.blownL(), whole.values[Index::Fvc].value(), 0.03);
                } else if (fault == Fault::EarlyEnd && !whole.plateau) {
                    EXPECT_EQ(live.cue(), Cue::KeepBlowing);
                }
            }
        }
    }
}

TEST(LiveCues, ASlowManoeuvreAndASyringeAreFollowedToTheirEnds)
{
    std::vector<Cue> cues;
    EXPECT_NEAR(followed(Exercise::Slow, simulateSlowBreath(4), &cues).blownL(), 4, 0.02);
    EXPECT_EQ(cues, (std::vector{Cue::BreatheQuietly, Cue::FillTheLungs, Cue::KeepBlowing, Cue::Emptied}));
    const Trace strokes = followed(Exercise::Syringe, simulateSyringe(3)).trace();
    EXPECT_LT(strokes.timeOf(strokes.last()), 25);
    EXPECT_EQ(checkSyringe({Signal::Flow, strokes.flow, strokes.intervalS}).strokes.size(), 6U);
}
