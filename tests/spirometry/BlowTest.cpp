#include "core/spirometry/Breaths.h"
#include "tests/support/Fixtures.h"

#include <rapidcheck.h>

#include <numbers>
#include <random>

using namespace pulmo;
using namespace pulmo::test;

namespace {

double valueOf(const Recording& recording, Index index)
{
    return analyseBlow(recording).value().values[index].value();
}

/// The flow of a breath of `volumeL` that lasts from `fromS` for `durationS`.
double breath(double timeS, double fromS, double durationS, double volumeL)
{
    const double phase = (timeS - fromS) / durationS;
    return phase > 0 && phase < 1 ? volumeL * std::numbers::pi / 2 / durationS * std::sin(std::numbers::pi * phase) : 0;
}

double quietBreathing(double timeS, double untilS)
{
    return timeS < untilS ? -0.4 * std::sin(2 * std::numbers::pi * timeS / 4) : 0;
}

} // namespace

TEST(Blow, GivesTheHandWorkedIndices)
{
    const Blow blow =
        analyseBlow(sampled([](double t) { return textbook::flowAt(t) + breath(t, 9, 1.5, -4.3); }, 500, 11)).value();
    const std::map<Index, double> expected{
        {Index::Fvc, 4.4},        {Index::Fev1, 3.8017},     {Index::Fev075, 3.4136},  {Index::Fev6, 4.4},
        {Index::Fev1Fvc, 0.8640}, {Index::Fev1Fev6, 0.8640}, {Index::Pef, 8},          {Index::Fef25, 6.6},
        {Index::Fef50, 4.4},      {Index::Fef75, 2.2},       {Index::Fef2575, 4.0051}, {Index::Bev, 0.1},
        {Index::TimeToPef, 0.05}, {Index::RiseTime, 0.08},   {Index::Fivc, 4.3},       {Index::Pif, 4.5029}};
    for (const auto& [index, value] : expected) {
        EXPECT_NEAR(blow.values[index].value(), value, 0.0005) << keyOf(index);
    }
    EXPECT_NEAR(blow.timeZeroS, textbook::timeZeroS, 1e-6);
    EXPECT_NEAR(blow.values[Index::Fit].value(), 1.5, 0.015);
    // The last second first holds 25 mL at 1.1 + 0.5 * ln(4 * (1 - exp(-2)) / 0.025) = 3.565 s.
    EXPECT_NEAR(blow.values[Index::Fet].value(), 3.565 - textbook::timeZeroS, 0.015);
    EXPECT_TRUE(blow.plateau);
}

TEST(Blow, IsTheSameFromFlowOrVolumeAtAnyUsualRate)
{
    for (const double rateHz : {50, 100, 200, 250, 500, 1000}) {
        for (const Recording& recording :
             {sampled(textbook::flowAt, rateHz, 8), sampled(textbook::volumeAt, rateHz, 8, Signal::Volume)}) {
            SCOPED_TRACE(std::to_string(rateHz) + " Hz " + std::string(keyOf(recording.signal)));
            EXPECT_NEAR(valueOf(recording, Index::Fvc), textbook::fvcL, 0.002);
            EXPECT_NEAR(valueOf(recording, Index::Fev1), textbook::fev1L, 0.01);
            EXPECT_NEAR(valueOf(recording, Index::Fef2575), 4.0051, 0.005);
        }
    }
}

TEST(Blow, RoundedVolumeAtAFineRateDoesNotInflatePeakFlow)
{
    // One millilitre in one millisecond is a step of 1 L/s.
    const auto rounded = [](double t) {
        return std::round(1000 * (4 * std::pow(std::sin(std::min(t, 0.8) / 0.8 * std::numbers::pi / 2), 2))) / 1000;
    };
    EXPECT_NEAR(valueOf(sampled(rounded, 1000, 3, Signal::Volume), Index::Pef), 4 * std::numbers::pi / 1.6, 0.06);
}

TEST(Blow, IsFoundAfterQuietBreathingAndASlowVitalCapacity)
{
    const Recording recording = sampled(
        [](double t) {
            return quietBreathing(t, 8) + breath(t, 8, 2, -3) + breath(t, 10, 6, 4.6) + breath(t, 16, 2, -4.5) +
                   textbook::flowAt(t - 18.3);
        },
        100, 27);
    EXPECT_NEAR(valueOf(recording, Index::Fvc), textbook::fvcL, 0.002);
    EXPECT_NEAR(valueOf(recording, Index::Fev1), textbook::fev1L, 0.002);
    EXPECT_NEAR(analyseBlow(recording)->hesitationS.value(), 0.45, 0.03);
}

TEST(Blow, DoesNotIncludeAQuietBreathThatEndedJustBeforeIt)
{
    const Blow blow =
        analyseBlow(sampled([](double t) { return quietBreathing(t, 8) + textbook::flowAt(t - 8.2); }, 100, 16))
            .value();
    EXPECT_NEAR(blow.values[Index::Fvc].value(), textbook::fvcL, 0.005);
    EXPECT_TRUE(blow.noDeepBreath);
}

TEST(Blow, CountsAirThatEscapedBeforeTheBlast)
{
    const Recording recording = sampled(
        [](double t) { return breath(t, 0, 1, -3) + breath(t, 1, 0.6, 0.3) + textbook::flowAt(t - 2); }, 100, 10);
    EXPECT_NEAR(valueOf(recording, Index::Bev), 0.3 + 0.025, 0.08);
    EXPECT_NEAR(valueOf(recording, Index::Fvc), textbook::fvcL + 0.3, 0.002);
}

TEST(Blow, AFlowOffsetIsFoundAtRestInQuietBreathingOrInTheTail)
{
    const std::vector<std::pair<std::function<double(double)>, double>> traces{
        {[](double t) { return textbook::flowAt(t - 1); }, 5.5},
        {[](double t) { return quietBreathing(t, 12) + breath(t, 12, 1.5, -3) + textbook::flowAt(t - 13.5); }, 18},
        {textbook::flowAt, 12}};
    for (const auto& trace : traces) {
        for (const double offset : {-0.03, 0.01, 0.05}) {
            SCOPED_TRACE(std::to_string(trace.second) + " s, offset " + std::to_string(offset));
            const Blow blow =
                analyseBlow(sampled([&](double t) { return trace.first(t) + offset; }, 100, trace.second)).value();
            EXPECT_NEAR(blow.flowOffset, offset, 0.001);
            EXPECT_NEAR(blow.values[Index::Fvc].value(), textbook::fvcL, 0.005);
            EXPECT_NEAR(blow.values[Index::Fev1].value(), textbook::fev1L, 0.005);
        }
    }
}

TEST(Blow, TheSlowTailOfAnObstructedLungIsNoOffset)
{
    std::mt19937 random(7);
    std::normal_distribution noise(0.0, 0.01);
    const auto flow = [&](double t) { return 0.2 * textbook::flowAt(t) + 0.3 * std::exp(-t / 6) + noise(random); };
    const Blow blow = analyseBlow(sampled(flow, 100, 16)).value();
    EXPECT_EQ(blow.flowOffset, 0);
    EXPECT_NEAR(blow.values[Index::Fvc].value(), 0.88 + 1.8 * (1 - std::exp(-16.0 / 6)), 0.02);
}

TEST(Blow, ASteadyLeakBeforeTheBlastIsNoOffset)
{
    EXPECT_EQ(
        analyseBlow(sampled([](double t) { return t < 1.5 ? 0.08 : textbook::flowAt(t - 1.5); }, 100, 9))->flowOffset,
        0);
}

TEST(Blow, BreathingAfterTheBlowIsNoOffsetAndNoExtraBreath)
{
    for (int tenths = 0; tenths < 60; ++tenths) {
        const auto flow = [](double t) {
            return t < 2.5 ? textbook::flowAt(t) : quietBreathing(t - 2.5, 99) - 0.02 * std::sin(t);
        };
        const Blow blow = analyseBlow(sampled(flow, 100, 12 + tenths / 10.0)).value();
        EXPECT_EQ(blow.flowOffset, 0) << tenths;
        EXPECT_NEAR(blow.values[Index::Fvc].value(), textbook::volumeAt(2.5), 0.002);
    }
    EXPECT_FALSE(
        analyseBlow(
            sampled([](double t) { return t < 2.5 ? textbook::flowAt(t) : quietBreathing(t - 2.5, 12); }, 100, 15))
            ->extraBreathS);
}

TEST(Blow, ASteadyTailAfterATrueZeroIsNamedAndNotSubtracted)
{
    const Blow blow =
        analyseBlow(sampled([](double t) { return t < 0.2 ? 0 : textbook::flowAt(t - 0.2) + 0.04; }, 100, 12)).value();
    EXPECT_EQ(blow.flowOffset, 0);
    EXPECT_NEAR(blow.drift.value(), 0.04, 0.001);
}

TEST(Blow, ASmallBlowAfterQuietBreathingKeepsItsOwnPeakAndDirection)
{
    Recording recording = sampled(
        [](double t) { return quietBreathing(t, 12) + 0.14 * textbook::flowAt(t - 12) + breath(t, 18, 1, -0.6); }, 100,
        19.5);
    EXPECT_NEAR(valueOf(recording, Index::Pef), 0.14 * 8, 1e-6);
    EXPECT_NEAR(valueOf(recording, Index::Fev1), 0.14 * textbook::fev1L, 0.002);
    EXPECT_EQ(expirationDirection(recording), Direction::Positive);
}

TEST(Blow, AFreshBlastAfterAPauseIsAnExtraBreathAndALateCoughIsNot)
{
    const auto after = [](const std::function<double(double)>& late) {
        return analyseBlow(sampled([&](double t) { return textbook::flowAt(t) + late(t); }, 100, 10))->extraBreathS;
    };
    EXPECT_NEAR(after([](double t) { return 0.2 * textbook::flowAt(t - 4); }).value(), 3.9, 0.2);
    EXPECT_FALSE(after([](double t) { return breath(t, 4, 0.15, 0.2); }));
}

TEST(Blow, AStrongFlowThatDiesInAFifthOfASecondIsAClosure)
{
    const auto flow = [](double t) {
        return textbook::flowAt(std::min(t, 0.6)) * std::exp(-std::max(t - 0.6, 0.0) / 0.06);
    };
    EXPECT_LT(analyseBlow(sampled(flow, 100, 4))->closureS.value(), 1);
    EXPECT_FALSE(analyseBlow(sampled([](double t) { return textbook::flowAt(3 * t); }, 100, 4))->closureS);
}

TEST(Blow, ALateCoughIsNotThePeak)
{
    const auto flow = [](double t) {
        return 0.2 * textbook::flowAt(t) + 0.3 * std::exp(-t / 3) + breath(t, 3, 0.08, 0.12);
    };
    const Blow blow = analyseBlow(sampled(flow, 100, 12)).value();
    EXPECT_NEAR(blow.values[Index::Pef].value(), 1.6 + 0.3 * std::exp(-0.1 / 3), 0.001);
    EXPECT_FALSE(blow.coughS);
}

TEST(Blow, HasNoFev1IfTheRecordingStopsFirst)
{
    const Blow blow = analyseBlow(sampled(textbook::flowAt, 100, 0.9)).value();
    EXPECT_FALSE(blow.values[Index::Fev1]);
    EXPECT_FALSE(blow.values[Index::Fev1Fvc]);
    EXPECT_TRUE(blow.cutOff);
}

TEST(Blow, APartialBreathInIsNoFivc)
{
    EXPECT_FALSE(analyseBlow(sampled([](double t) { return textbook::flowAt(t) + breath(t, 7, 1, -1.5); }, 100, 8))
                     ->values[Index::Fivc]);
}

TEST(Blow, IsMissingFromSilenceAndFromQuietBreathing)
{
    EXPECT_FALSE(analyseBlow({}));
    EXPECT_FALSE(analyseBlow(sampled([](double) { return 0; }, 100, 5)));
    EXPECT_FALSE(analyseBlow(sampled([](double t) { return quietBreathing(t, 20); }, 100, 20)));
}

TEST(Btps, MatchesThePublishedTable)
{
    for (const auto& [celsius, factor] : {std::pair{20.0, 1.102}, {25.0, 1.075}, {30.0, 1.045}, {37.0, 1.000}}) {
        EXPECT_NEAR(btpsFactor({celsius, 101.325, 1}), factor, 0.001);
    }
    EXPECT_NEAR(btpsFactor({20, 100, 0}), 310.15 / 293.15 * 100 / 93.72, 1e-9);
}

TEST(Btps, IsAppliedOnceOrNotAtAll)
{
    Recording recording = textbookBlow();
    recording.ambient = {20, 101.325, 1};
    EXPECT_NEAR(valueOf(recording, Index::Pef), 8, 1e-9);
    recording.isBtps = false;
    // The tables give 1.020 for 34 °C.
    EXPECT_NEAR(valueOf(recording, Index::Pef), 8 * 1.020, 0.005);
    EXPECT_NEAR(valueOf(recording, Index::Fvc), 4.4 * 1.020, 0.005);
}

TEST(BlowProperty, AnySamplesGiveNoBlowOrAConsistentOne)
{
    EXPECT_TRUE(rc::check([](const std::vector<std::int8_t>& steps, bool isVolume) {
        Recording recording{.signal = isVolume ? Signal::Volume : Signal::Flow, .intervalS = 0.01};
        const auto hold = *rc::gen::inRange<std::size_t>(1, 40);
        for (const std::int8_t step : steps) {
            recording.samples.insert(recording.samples.end(), hold, step / 16.0);
        }
        const std::optional<Blow> blow = analyseBlow(recording);
        if (!blow) {
            return;
        }
        for (const IndexInfo& info : allIndices) {
            RC_ASSERT(std::isfinite(blow->values[info.index].value_or(0)));
        }
        RC_ASSERT(blow->values[Index::Fvc].value() > 0);
        RC_ASSERT(blow->values[Index::Fev1].value_or(0) <= blow->values[Index::Fvc].value() + 1e-9);
        RC_ASSERT(blow->start <= blow->expirationEnd);
        RC_ASSERT(blow->loopEnd <= blow->trace.last());
    }));
}
