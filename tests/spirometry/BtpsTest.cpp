#include "core/spirometry/Blow.h"
#include "core/spirometry/LiveBreath.h"
#include "core/spirometry/SlowBreath.h"
#include "tests/support/Fixtures.h"

#include <numbers>

using namespace pulmo;
using namespace pulmo::test;

namespace {

// An ndd EasyOne records BTPSex 1.020 and BTPSin 1.118 for this room.
constexpr Ambient nddRoom{20, 96.59, 0.5};
constexpr double nddOut = 1.020;
constexpr double nddIn = 1.118;

double halfSine(double timeS, double fromS, double durationS, double volumeL)
{
    const double phase = (timeS - fromS) / durationS;
    return phase < 0 || phase > 1 ? 0 : volumeL * std::numbers::pi / 2 / durationS * std::sin(std::numbers::pi * phase);
}

/// At BTPS: a rest, 3 L in, the textbook blow for 10 s, and 4.4 L in.
double wholeManoeuvre(double timeS)
{
    const double out = timeS >= 4 && timeS < 14 ? textbook::flowAt(timeS - 4) : 0;
    return halfSine(timeS, 2, 2, -3) + out + halfSine(timeS, 14, 1.5, -4.4);
}

/// As a sensor at the mouth in that room would record it.
Recording sensedInNddRoom(Recording lungs, double offset = 0)
{
    for (double& flow : lungs.samples) {
        flow = flow / (flow < 0 ? nddIn : nddOut) + offset;
    }
    lungs.ambient = nddRoom;
    lungs.isBtps = false;
    return lungs;
}

void expectTheLungsValues(const Recording& recording, double toleranceL)
{
    const Blow blow = analyseBlow(recording).value();
    EXPECT_NEAR(blow.values[Index::Fvc].value(), 4.4, toleranceL);
    EXPECT_NEAR(blow.values[Index::Fev1].value(), textbook::fev1L, toleranceL);
    EXPECT_NEAR(blow.values[Index::Fivc].value(), 4.4, toleranceL);
    EXPECT_FALSE(blow.drift);
}

} // namespace

TEST(Btps, HasTheFactorsThatAnNddRecords)
{
    const BtpsFactors factors = btpsFactors(nddRoom, usualExpiredGasC);
    EXPECT_NEAR(factors.expiration, nddOut, 0.0006);
    EXPECT_NEAR(factors.inspiration, nddIn, 0.0006);
    EXPECT_NEAR(btpsFactors(nddRoom, 37).expiration, 1, 0.0005);
    EXPECT_NEAR(btpsFactors(nddRoom, std::nullopt).expiration, nddIn, 0.0006);
}

TEST(Btps, CorrectsEachDirectionOfAFlowAndOfAVolume)
{
    Recording recording = sensedInNddRoom(sampled(wholeManoeuvre, 200, 17));
    expectTheLungsValues(recording, 0.006);
    EXPECT_NEAR(analyseBlow(recording).value().values[Index::Pif].value(), 4.4 * std::numbers::pi / 3, 0.01);
    recording.samples = integrate(recording.samples, recording.intervalS);
    recording.signal = Signal::Volume;
    expectTheLungsValues(recording, 0.006);
}

TEST(Btps, TurnsNoOffsetIntoADrift)
{
    for (const double offset : {-0.08, -0.02, 0.02, 0.08}) {
        SCOPED_TRACE(offset);
        expectTheLungsValues(sensedInNddRoom(sampled(wholeManoeuvre, 200, 17), offset), 0.006);
    }
}

TEST(Btps, FindsAnOffsetInQuietBreathingAndNoneWhereThereIsNone)
{
    const auto afterQuietBreaths = [](double timeS) {
        return timeS < 20 ? -0.4 * std::sin(std::numbers::pi * timeS / 2) : wholeManoeuvre(timeS - 18);
    };
    for (const double offset : {-0.06, 0.0, 0.06}) {
        SCOPED_TRACE(offset);
        expectTheLungsValues(sensedInNddRoom(sampled(afterQuietBreaths, 200, 33.6), offset), 0.01);
    }
}

TEST(Btps, TurnsNoNoiseIntoADrift)
{
    // By the sign of each sample, this hum would lose 0.1 * 0.098 / 2 L/s, or 50 mL over the blow.
    Recording recording = sensedInNddRoom(sampled(wholeManoeuvre, 200, 17));
    for (std::size_t i = 0; i < recording.samples.size(); ++i) {
        recording.samples[i] += i % 2 == 0 ? 0.1 : -0.1;
    }
    expectTheLungsValues(recording, 0.01);
}

TEST(Btps, KeepsTheRoomsFactorForATestStoredWithIt)
{
    Recording recording = sensedInNddRoom(sampled(wholeManoeuvre, 200, 17));
    recording.expiredGasC.reset();
    const IndexValues values = analyseBlow(recording).value().values;
    EXPECT_NEAR(values[Index::Fvc].value(), 4.4 * nddIn / nddOut, 0.006);
    EXPECT_NEAR(values[Index::Fivc].value(), 4.4, 0.006);
}

TEST(Btps, HoldsForASlowManoeuvreAndForLiveValues)
{
    const IndexValues slow = analyseSlowBreath(sensedInNddRoom(simulateSlowBreath(4))).value().values;
    EXPECT_NEAR(slow[Index::Vc].value(), 4, 0.006);
    EXPECT_NEAR(slow[Index::Ic].value(), 0.65 * 4, 0.006);

    const Recording forced = sensedInNddRoom(sampled(wholeManoeuvre, 200, 17));
    LiveBreath live(Exercise::Forced, forced.intervalS, forced.factors());
    live.add(forced.samples);
    EXPECT_NEAR(live.blownL(), 4.4, 0.01);
    EXPECT_NEAR(live.trace().volume.back(), -3, 0.01);
}

TEST(Btps, IsUndoneByTheSimulators)
{
    EXPECT_NEAR(flowAtSensor(nddOut, nddRoom), 1, 0.001);
    EXPECT_NEAR(flowAtSensor(-nddIn, nddRoom), -1, 0.001);
}

TEST(Btps, GivesAnNddsValuesFromItsUncorrectedBlows)
{
    REQUIRE_SHARED();
    const pulmo::Test test = readTestFile(sharedPath("spirometry/ndd-xml/three_trials.xml")).tests.at(0);
    ASSERT_EQ(test.trials.size(), 3U);
    for (const Trial& trial : test.trials) {
        ASSERT_EQ(trial.as<Recording>().signal, Signal::Flow);
        const IndexValues ours = analyseBlow(sensedInNddRoom(trial.as<Recording>())).value().values;
        for (const Index index : {Index::Fvc, Index::Fev1}) {
            EXPECT_NEAR(ours[index].value(), trial.device.values[index].value(), 0.02);
        }
    }
}
