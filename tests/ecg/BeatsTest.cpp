#include "core/ecg/Beats.h"
#include "core/ecg/SimulatedEcg.h"
#include "core/formats/ecg/EcgReaders.h"
#include "tests/support/Shared.h"

#include <cmath>
#include <cstdio>
#include <limits>
#include <numbers>
#include <random>

using namespace pulmo;
using namespace pulmo::test;

namespace {

using BeatList = std::vector<std::size_t>;

constexpr double lostEcgSample = std::numeric_limits<double>::quiet_NaN();

struct BeatScore {
    std::size_t found = 0, missed = 0, invented = 0;

    void add(const BeatList& truth, const BeatList& beats, double toleranceSamples)
    {
        std::size_t matched = 0;
        for (std::size_t t = 0, b = 0; t < truth.size() && b < beats.size();) {
            if (std::abs(static_cast<double>(truth[t]) - static_cast<double>(beats[b])) <= toleranceSamples) {
                ++matched;
                ++t;
                ++b;
            } else {
                ++(truth[t] < beats[b] ? t : b);
            }
        }
        found += matched;
        missed += truth.size() - matched;
        invented += beats.size() - matched;
    }

    double sensitivity() const { return 100.0 * static_cast<double>(found) / static_cast<double>(found + missed); }
    double ppv() const { return 100.0 * static_cast<double>(found) / static_cast<double>(found + invented); }

    void print(const char* name) const
    {
        std::printf("%-8s %6zu beats, %3zu missed, %3zu false, sensitivity %.2f %%, PPV %.2f %%\n", name,
                    found + missed, missed, invented, sensitivity(), ppv());
    }
};

void expectTheseBeats(const BeatList& truth, const BeatList& beats, double toleranceSamples)
{
    BeatScore score;
    score.add(truth, beats, toleranceSamples);
    EXPECT_EQ(score.missed, 0U);
    EXPECT_EQ(score.invented, 0U);
}

/// One lead may peak anywhere in the QRS; all together peak where the heart's vector does.
void expectSimulatedBeats(const SimulatedEcg& heart)
{
    const double rateHz = heart.ecg.rateHz;
    expectTheseBeats(heart.beats, findBeats(heart.ecg.find(Lead::II)->mv, rateHz), 0.06 * rateHz);
    expectTheseBeats(heart.beats, findBeats(heart.ecg), 0.03 * rateHz);
}

/// In every lead, from `lead` seconds before beat `first` until just before the P wave of beat `end`.
template <typename Change>
void changeBeats(SimulatedEcg& heart, std::size_t first, std::size_t end, Change change, double lead = 0.25)
{
    const std::size_t from = heart.beats.at(first) - static_cast<std::size_t>(lead * heart.ecg.rateHz);
    const std::size_t to = heart.beats.at(end) - static_cast<std::size_t>(0.25 * heart.ecg.rateHz);
    for (EcgChannel& channel : heart.ecg.channels) {
        std::transform(channel.mv.begin() + from, channel.mv.begin() + to, channel.mv.begin() + from, change);
    }
}

std::vector<double> beatlessNoise(std::size_t count, double rmsMv, std::uint32_t seed)
{
    std::mt19937 engine(seed);
    std::normal_distribution<double> noise(0, rmsMv);
    std::vector<double> mv(count);
    std::ranges::generate(mv, [&] { return noise(engine); });
    return mv;
}

} // namespace

TEST(Beats, AreFoundAtEverySamplingRateWithOrWithoutPacing)
{
    for (const double rateHz : {100.0, 128.0, 239.0, 360.0, 1000.0, 2000.0}) {
        SCOPED_TRACE(rateHz);
        expectSimulatedBeats(simulateEcg({.rateHz = rateHz, .seconds = 5}));
        expectSimulatedBeats(simulateEcg({.rateHz = rateHz, .seconds = 5, .paced = true}));
    }
}

TEST(Beats, AreFoundFrom30To250AMinute)
{
    for (const double rate : {30.0, 60.0, 120.0, 180.0, 250.0}) {
        SCOPED_TRACE(rate);
        const SimulatedEcg heart = simulateEcg({.rateHz = 250, .heartRate = rate});
        expectSimulatedBeats(heart);
        EXPECT_NEAR(heartRate(findBeats(heart.ecg), 250).value(), rate, 0.03 * rate);
    }
}

TEST(Beats, AreFoundInHardRecords)
{
    const std::vector<std::pair<const char*, EcgPlan>> plans{
        {"two seconds", {.seconds = 2}},
        {"ST change", {.pattern = HeartPattern::StChange}},
        {"infarction", {.pattern = HeartPattern::Infarction}},
        {"hypertrophy", {.pattern = HeartPattern::Hypertrophy}},
        {"irregular", {.heartRate = 100, .variability = 0.25}},
        {"muscle noise", {.noiseMv = 0.12}},
        {"wander", {.wanderMv = 3}},
        {"50 Hz", {.humMv = 0.5}},
        {"60 Hz", {.humMv = 0.5, .mainsHz = 60}},
        {"ectopic beats", {.ectopicShare = 0.2}},
        {"bigeminy", {.ectopicShare = 0.5}},
        {"tall T", {.tallT = true}},
    };
    for (const auto& [name, plan] : plans) {
        SCOPED_TRACE(name);
        expectSimulatedBeats(simulateEcg(plan));
    }
}

TEST(Beats, LieAtTheLargestDeflectionEitherWayUp)
{
    std::vector<double> mv = simulateEcg({.noiseMv = 0}).ecg.find(Lead::II)->mv;
    const BeatList beats = findBeats(mv, 500);
    ASSERT_FALSE(beats.empty());
    for (const std::size_t beat : beats) {
        EXPECT_EQ(mv[beat], *std::max_element(mv.begin() + beat - 30, mv.begin() + beat + 30));
    }
    std::ranges::transform(mv, mv.begin(), [](double value) { return 300 - value; });
    EXPECT_EQ(findBeats(mv, 500), beats);
}

TEST(Beats, AreFoundAtTheVeryStartAndEnd)
{
    const SimulatedEcg heart = simulateEcg({});
    const std::size_t margin = 10;
    const std::size_t first = heart.beats.front() - margin;
    BeatList beats = findBeats(
        std::span(heart.ecg.find(Lead::II)->mv).subspan(first, heart.beats.back() + margin - first), heart.ecg.rateHz);
    std::ranges::transform(beats, beats.begin(), [&](std::size_t beat) { return beat + first; });
    expectTheseBeats(heart.beats, beats, 5);
}

TEST(Beats, FollowSuddenChangesOfAmplitude)
{
    for (const double gain : {0.2, 5.0}) {
        for (const std::size_t end : {7, 16}) {
            SCOPED_TRACE(testing::Message() << gain << " until beat " << end);
            SimulatedEcg heart = simulateEcg({.rateHz = 250, .seconds = 20, .wanderMv = 0});
            changeBeats(heart, 5, end, [gain](double mv) { return gain * mv; });
            expectSimulatedBeats(heart);
        }
    }
}

TEST(Beats, AreFoundWhenTinyBetweenHugeEctopicOnes)
{
    SimulatedEcg heart = simulateEcg({.rateHz = 250, .seconds = 20, .wanderMv = 0, .ectopicShare = 0.5});
    for (std::size_t i = 1; i + 1 < heart.beats.size(); ++i) {
        if (heart.beats[i + 1] - heart.beats[i] < heart.beats[i] - heart.beats[i - 1]) {
            changeBeats(heart, i, i + 1, [](double mv) { return 0.25 * mv; });
        }
    }
    expectSimulatedBeats(heart);
}

TEST(Beats, AreNotInventedInAPauseWithPWaves)
{
    for (const std::size_t end : {6, 17}) {
        SimulatedEcg heart = simulateEcg({.rateHz = 250, .seconds = 20, .wanderMv = 0});
        for (std::size_t i = 5; i < end; ++i) {
            changeBeats(
                heart, i, i + 1, [](double /*mv*/) { return 0.0; }, 0.07);
        }
        heart.beats.erase(heart.beats.begin() + 5, heart.beats.begin() + end);
        expectSimulatedBeats(heart);
    }
}

TEST(Beats, AreFoundAroundLostSamples)
{
    SimulatedEcg heart = simulateEcg({.rateHz = 250, .seconds = 15, .wanderMv = 1});
    changeBeats(heart, 5, 10, [](double /*mv*/) { return lostEcgSample; });
    heart.beats.erase(heart.beats.begin() + 5, heart.beats.begin() + 10);
    for (EcgChannel& channel : heart.ecg.channels) {
        for (std::size_t i = 0; i < channel.mv.size(); i += 97) {
            channel.mv[i] = lostEcgSample;
        }
    }
    expectSimulatedBeats(heart);
    EXPECT_NEAR(heartRate(findBeats(heart.ecg), 250).value(), 70, 2);
}

TEST(Beats, OfAllLeadsSurviveBadOnes)
{
    SimulatedEcg heart = simulateEcg({.rateHz = 250});
    std::vector<EcgChannel>& channels = heart.ecg.channels;
    std::ranges::fill(channels[0].mv, lostEcgSample);
    std::ranges::fill(channels[2].mv, 5);
    channels[3].mv = beatlessNoise(heart.ecg.size(), 2, 1);
    channels[7].mv = beatlessNoise(heart.ecg.size(), 0.2, 2);
    std::fill_n(channels[8].mv.begin() + heart.beats[3] + 110, 8, 4.0);
    expectSimulatedBeats(heart);
    channels.resize(4);
    expectSimulatedBeats(heart);
}

TEST(Beats, AreAbsentFromNoiseHumAndFlatLeads)
{
    for (std::uint32_t seed = 1; seed <= 5; ++seed) {
        EXPECT_EQ(findBeats(beatlessNoise(5000, 0.1 * seed, seed), 250), BeatList());
    }
    std::vector<double> hum(5000);
    for (std::size_t i = 0; i < hum.size(); ++i) {
        hum[i] = std::cos(2 * std::numbers::pi * 60 * static_cast<double>(i) / 500);
    }
    EXPECT_EQ(findBeats(hum, 500), BeatList());
    for (const double mv : {0.0, 3.0, lostEcgSample, std::numeric_limits<double>::infinity()}) {
        EXPECT_EQ(findBeats(std::vector<double>(1000, mv), 250), BeatList());
    }
}

TEST(Beats, AreAbsentWithoutSamplesOrARate)
{
    EXPECT_EQ(findBeats(Ecg()), BeatList());
    EXPECT_EQ(findBeats({}, 500), BeatList());
    for (const double rateHz : {0.0, -1.0, 1e9, lostEcgSample}) {
        EXPECT_EQ(findBeats(beatlessNoise(1000, 1, 1), rateHz), BeatList());
    }
}

TEST(HeartRate, IsTheMeanWithoutGaps)
{
    EXPECT_EQ(heartRate(BeatList{0, 100}, 100), 60);
    EXPECT_EQ(heartRate(BeatList{0, 60, 200, 260, 400, 460, 600}, 100), 60);
    EXPECT_EQ(heartRate(BeatList{0, 100, 200, 400, 500, 600, 700}, 100), 60);
    EXPECT_EQ(heartRate(BeatList{0, 100, 900, 1000}, 100), 60);
    EXPECT_FALSE(heartRate({}, 100));
    EXPECT_FALSE(heartRate(BeatList{7}, 100));
    EXPECT_FALSE(heartRate(BeatList{7, 7}, 100));
    EXPECT_FALSE(heartRate(BeatList{0, 100}, 0));
}

TEST(Beats, MatchTheMarksOfMitBih)
{
    REQUIRE_SHARED()
    const QString folder = sharedPath("ecg/mitdb") + '/';
    const std::vector<Record> unscored = recordsOf(readAll(folder + "unscored.csv"));
    BeatScore pooled;
    for (const char* name : {"100", "105", "108", "203", "207", "217"}) {
        const Ecg ecg = readEcgFile(folder + name + ".hea");
        BeatList beats = findBeats(ecg.channels.at(0).mv, ecg.rateHz);
        BeatList marks;
        for (const Record& mark : recordsOf(readAll(folder + name + "_beats.csv"))) {
            marks.push_back(mark["sample"].toULong());
        }
        for (const Record& span : unscored) {
            const auto isInside = [first = span["first_sample"].toULong(), last = span["last_sample"].toULong()](
                                      std::size_t beat) { return beat >= first && beat <= last; };
            if (span["record"] == name) {
                std::erase_if(beats, isInside);
                std::erase_if(marks, isInside);
            }
        }
        BeatScore score;
        score.add(marks, beats, 54);
        score.print(name);
        pooled.add(marks, beats, 54);
    }
    pooled.print("pooled");
    EXPECT_GE(pooled.sensitivity(), 99);
    EXPECT_GE(pooled.ppv(), 99);
}

TEST(Beats, OfSingleLeadsAgreeWithThoseOfAllInPtbXl)
{
    REQUIRE_SHARED()
    const QString folder = sharedPath("ecg/ptbxl") + '/';
    const std::vector<Record> labels = recordsOf(readAll(folder + "labels.csv"));
    BeatScore score;
    for (std::size_t i = 0; i < labels.size(); i += 10) {
        const Ecg ecg = readEcgFile(folder + labels[i]["record"] + ".hea");
        const BeatList beats = findBeats(ecg);
        EXPECT_GE(beats.size(), 5U);
        for (const EcgChannel& channel : ecg.channels) {
            score.add(beats, findBeats(channel.mv, ecg.rateHz), 0.15 * ecg.rateHz);
        }
    }
    EXPECT_GE(score.sensitivity(), 99);
    EXPECT_GE(score.ppv(), 99);
}
