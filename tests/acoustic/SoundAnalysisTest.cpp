#include "core/acoustic/SoundAnalysis.h"
#include "core/acoustic/SoundSimulator.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <functional>
#include <numbers>
#include <random>

using namespace pulmo;
using testing::ElementsAre;
using testing::IsEmpty;

namespace {

/// Five seconds at 4 kHz.
Sound soundOfFunction(const std::function<double(double)>& at)
{
    Sound sound{4000};
    for (int i = 0; i < 20000; ++i) {
        sound.samples.push_back(static_cast<float>(at(i / sound.rateHz)));
    }
    return sound;
}

double sineAt(double hz, double time)
{
    return 0.3 * std::sin(2 * std::numbers::pi * hz * time);
}

std::vector<SoundFault> faultsOfAnalysed(const Sound& sound)
{
    const SoundAnalysis analysis = analyseSound(sound);
    EXPECT_TRUE(analysis.ratio);
    return analysis.faults;
}

} // namespace

TEST(SoundAnalysis, ReadsSimulatedRatios)
{
    for (const double ratio : {0.86, 0.71, 0.50}) {
        EXPECT_NEAR(analyseSound(simulateBlowSound({.ratio = ratio})).ratio.value_or(0), ratio, 0.04);
        // Each blow is a draw of noise, so the method's own error shows only over many.
        constexpr unsigned draws = 20;
        double bias = 0;
        int near = 0;
        for (unsigned seed = 1; seed <= draws; ++seed) {
            const SoundAnalysis analysis = analyseSound(simulateBlowSound({ratio, 4000, seed}));
            EXPECT_THAT(analysis.faults, IsEmpty()) << ratio << " " << seed;
            const double error = analysis.ratio.value_or(0) - ratio;
            bias += error / draws;
            near += std::abs(error) <= 0.04 ? 1 : 0;
        }
        std::printf("True ratio %.0f: bias %+.1f points, %d of %u within 4\n", 100 * ratio, 100 * bias, near, draws);
        EXPECT_NEAR(bias, 0, 0.04);
    }
}

TEST(SoundAnalysis, GivesCurvesThatAgreeWithTheRatio)
{
    const Sound sound = simulateBlowSound({});
    EXPECT_EQ(sound.samples, simulateBlowSound({}).samples);
    const SoundAnalysis analysis = analyseSound(sound);
    EXPECT_NEAR(analysis.timeZeroS, 1, 0.1);
    ASSERT_EQ(analysis.flow.size(), analysis.volume.size());
    ASSERT_NEAR(analysis.intervalS * static_cast<double>(analysis.flow.size()), sound.seconds(), 0.02);
    EXPECT_EQ(std::ranges::max(analysis.flow), 1);
    EXPECT_TRUE(std::ranges::is_sorted(analysis.volume));
    EXPECT_NEAR(analysis.volume[std::lround((analysis.timeZeroS + 1) / analysis.intervalS)], analysis.ratio.value_or(0),
                0.01);
}

TEST(SoundAnalysis, IgnoresGainOffsetAStrayNanAndATap)
{
    const Sound sound = simulateBlowSound({.rateHz = 4000, .loudness = 0.01, .background = 0.0001});
    const double ratio = analyseSound(sound).ratio.value_or(-1);
    for (const float gain : {1e-20F, 1.0F, 1e20F}) {
        Sound changed = sound;
        for (float& sample : changed.samples) {
            sample = gain * (sample + 0.4F);
        }
        changed.samples[5000] = NAN;
        changed.samples[100] = INFINITY;
        std::fill_n(&changed.samples[26000], 8, 1.4F * gain);
        const SoundAnalysis analysis = analyseSound(changed);
        EXPECT_NEAR(analysis.ratio.value_or(0), ratio, 0.003) << gain;
        EXPECT_THAT(analysis.faults, IsEmpty());
    }
}

TEST(SoundAnalysis, FlagsClippingAtAnyGain)
{
    Sound sound = simulateBlowSound({.rateHz = 4000, .loudness = 0.8});
    EXPECT_THAT(faultsOfAnalysed(sound), ElementsAre(SoundFault::Clipped));
    for (float& sample : sound.samples) {
        sample /= 10;
    }
    EXPECT_THAT(faultsOfAnalysed(sound), ElementsAre(SoundFault::Clipped));
}

TEST(SoundAnalysis, FlagsNoiseEvenAfterDigitalSilence)
{
    for (const double background : {0.025, 0.05}) {
        Sound sound = simulateBlowSound({.rateHz = 4000, .background = background});
        EXPECT_THAT(faultsOfAnalysed(sound), ElementsAre(SoundFault::Noisy));
        std::fill_n(sound.samples.begin(), 4000, 0);
        EXPECT_THAT(faultsOfAnalysed(sound), ElementsAre(SoundFault::Noisy));
    }
}

TEST(SoundAnalysis, FlagsBlowsThatAreNotWholeOrNotAlone)
{
    const Sound whole = simulateBlowSound({.ratio = 0.6, .rateHz = 4000});
    for (const std::size_t size : {6000, 9000, 14000}) {
        Sound cut = whole;
        cut.samples.resize(size);
        EXPECT_THAT(faultsOfAnalysed(cut), ElementsAre(SoundFault::CutOff)) << size;
    }
    EXPECT_THAT(faultsOfAnalysed(simulateBlowSound({.rateHz = 4000, .quietBeforeS = -0.2})),
                ElementsAre(SoundFault::LateStart));

    Sound twice = whole;
    twice.samples.insert(twice.samples.end(), whole.samples.begin(), whole.samples.end());
    EXPECT_THAT(faultsOfAnalysed(twice), ElementsAre(SoundFault::SecondSound));

    Sound holed = whole;
    std::fill_n(&holed.samples[7000], 100, NAN);
    EXPECT_THAT(faultsOfAnalysed(holed), ElementsAre(SoundFault::Gaps));
}

TEST(SoundAnalysis, RefusesWhatIsNotABlow)
{
    std::mt19937 engine(1);
    const auto hiss = [&] { return static_cast<double>(engine()) / std::mt19937::max() - 0.5; };
    double rumble = 0;
    const std::vector<std::pair<const char*, std::function<double(double)>>> sounds{
        {"silence", [](double) { return 0; }},
        {"offset", [](double) { return 0.3; }},
        {"not numbers", [](double) { return NAN; }},
        {"hiss", [&](double) { return hiss(); }},
        {"rumble", [&](double) { return rumble = 0.99 * rumble + 0.05 * hiss(); }},
        {"hiss after silence", [&](double t) { return t > 1 ? hiss() : 0; }},
        {"hum", [](double t) { return sineAt(50, t) + sineAt(100, t) + sineAt(150, t); }},
        {"tone", [](double t) { return sineAt(440, t); }},
        {"beep", [&](double t) { return (t > 1 && t < 2 ? sineAt(440, t) : 0) + hiss() / 100; }},
        {"high beep", [](double t) { return t > 1 && t < 2 ? sineAt(1800, t) : 0; }},
        {"chime", [](double t) { return t > 1 ? sineAt(330, t) * std::exp(1 - t) : 0; }},
        {"click", [](double t) { return t >= 2 && t < 2.001 ? 1 : 0; }},
        {"click in hiss", [&](double t) { return (t >= 2 && t < 2.002 ? 1 : 0) + hiss() / 3; }},
        {"knock", [&](double t) { return hiss() * (0.001 + (t > 2 ? std::exp(30 * (2 - t)) : 0)); }}};
    for (const auto& [name, at] : sounds) {
        const SoundAnalysis analysis = analyseSound(soundOfFunction(at));
        EXPECT_EQ(analysis.refusal, SoundRefusal::NoBlow) << name;
        EXPECT_FALSE(analysis.ratio) << name;
    }
}

TEST(SoundAnalysis, RefusesShortSoundsAndOddRates)
{
    EXPECT_EQ(analyseSound({}).refusal, SoundRefusal::TooShort);
    EXPECT_EQ(analyseSound({16000, {0.5F}}).refusal, SoundRefusal::TooShort);
    for (const double rateHz : {0.0, -1.0, 3999.0, 1e9, std::nan("")}) {
        EXPECT_EQ(analyseSound({rateHz, {0.5F}}).refusal, SoundRefusal::UnusableRate);
        EXPECT_EQ(timeFrequencyMap({rateHz, {0.5F}}).columns, 0U);
    }
    EXPECT_THAT(timeFrequencyMap({16000, {0.5F}}).power, testing::Each(0));
}

TEST(SoundAnalysis, MapsABeepToItsTimeAndFrequency)
{
    const TimeFrequencyMap map =
        timeFrequencyMap(soundOfFunction([](double t) { return t > 2 && t < 2.2 ? sineAt(450, t) : 0; }));
    ASSERT_EQ(map.power.size(), map.rows * map.columns);
    EXPECT_LE(map.columns, 400U);
    const auto cell = static_cast<std::size_t>(std::ranges::max_element(map.power) - map.power.begin());
    const std::size_t row = cell / map.columns;
    EXPECT_EQ(map.power[cell], 1);
    EXPECT_EQ(static_cast<double>(row) * map.stepHz, 450);
    EXPECT_NEAR(static_cast<double>(cell % map.columns) * map.intervalS, 2.1, 0.11);
}
