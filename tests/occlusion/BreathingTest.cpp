#include "core/formats/Readers.h"
#include "core/kinds/interrupter/BreathingReview.h"
#include "core/occlusion/breathing/BreathDirection.h"
#include "tests/support/Occlusions.h"
#include "tests/support/PassiveLungs.h"
#include "tests/support/Shared.h"

#include <numbers>
#include <numeric>
#include <random>

using namespace pulmo;
using namespace pulmo::test;

namespace {

TidalReview tidalOf(const MouthSignals& mouth)
{
    return reviewTidal(interrupterTest({mouth})).at(0);
}

MechanicsReview mechanicsOf(const MouthSignals& mouth, const Thresholds& thresholds = {})
{
    pulmo::Test test = interrupterTest({mouth});
    test.rintReading.thresholds = thresholds;
    return reviewMechanics(test).at(0);
}

double tidalError(const TidalReview& review, TidalIndex index, double truth)
{
    return errorAgainst(review.statisticsOf(index).median, truth);
}

/// Clean; noisy; with offsets and drift; and with all of that and no valve channel.
std::vector<Flaws> flawsFor(double peakFlow)
{
    const double noise = 0.02 * peakFlow;
    return {{},
            {.hasValve = false},
            {.flowNoise = noise, .pressureNoise = 0.005},
            {.flowOffset = 0.05 * peakFlow, .flowDriftPerS = -0.0005 * peakFlow, .pressureOffset = 0.15},
            {noise, 0.005, -0.04 * peakFlow, 0.0005 * peakFlow, -0.1, false, false, 2}};
}

const PassiveLung passiveAdult{0.8, 0.5, 0.1, 0.6, 1.2, 2.4, 1.2};
const std::vector<double> sevenVolumes{0.95, 0.85, 0.7, 0.6, 0.5, 0.4, 0.3};

std::vector<std::optional<HoldFault>> holdFaultsOf(const MechanicsReview& review)
{
    std::vector<std::optional<HoldFault>> faults;
    faults.reserve(review.occlusions.size());
    for (const MechanicsReview::Entry& entry : review.occlusions) {
        faults.push_back(entry.occlusion.fault);
    }
    return faults;
}

} // namespace

TEST(Tidal, IsWhatTheHandGives)
{
    const TidalReview review = tidalOf(SineBreathing().recorded());
    EXPECT_EQ(review.used, 14);
    EXPECT_TRUE(review.supported);
    constexpr double pi = std::numbers::pi;
    for (const auto& [index, truth] : {std::pair{TidalIndex::Rate, 15.0},
                                       {TidalIndex::Volume, 0.5},
                                       {TidalIndex::Ventilation, 7.5},
                                       {TidalIndex::InspiratoryTime, 1.6},
                                       {TidalIndex::ExpiratoryTime, 2.4},
                                       {TidalIndex::DutyCycle, 0.4},
                                       {TidalIndex::MeanInspiratoryFlow, 0.3125},
                                       {TidalIndex::PeakInspiratoryFlow, pi * 0.5 / 3.2},
                                       {TidalIndex::PeakExpiratoryFlow, pi * 0.5 / 4.8},
                                       {TidalIndex::TimeToPeak, 0.3},
                                       {TidalIndex::VolumeToPeak, 0.3}}) {
        EXPECT_LT(tidalError(review, index, truth), 0.005) << keyOf(index);
    }
}

TEST(Tidal, HoldsWithNoiseOffsetsDriftAndPauses)
{
    for (const SineBreathing& lungs :
         {SineBreathing(), SineBreathing{.peakShare = 0.15, .pauseS = 0.8, .rateHz = 100},
          SineBreathing{0.03, 0.55, 0.75, 0.35, 0, 0.5, 30, 500}, SineBreathing{.peakShare = 0.5, .rateHz = 50}}) {
        for (const Flaws& flaws : flawsFor(1.57 * lungs.volumeL / lungs.expirationS)) {
            SCOPED_TRACE(testing::Message()
                         << lungs.rateHz << " Hz, noise " << flaws.flowNoise << ", offset " << flaws.flowOffset);
            const TidalReview review = tidalOf(spoiled(lungs.recorded(), flaws));
            const double outS = lungs.expirationS + lungs.pauseS;
            EXPECT_EQ(review.used, lungs.breaths);
            EXPECT_LT(tidalError(review, TidalIndex::Rate, 60 / (lungs.inspirationS + outS)), 0.01);
            EXPECT_LT(tidalError(review, TidalIndex::Volume, lungs.volumeL), 0.02);
            EXPECT_LT(tidalError(review, TidalIndex::ExpiratoryTime, outS), 0.02);
            EXPECT_LT(tidalError(review, TidalIndex::TimeToPeak, lungs.peakShare * lungs.expirationS / outS), 0.05);
        }
    }
}

TEST(Tidal, FindsASkewedPeakThroughNoise)
{
    // Each has its peak at 0.3 of the expiration: one decays as a passive lung does, and one is smooth.
    const auto decaying = [](double x) {
        return x < 0.3 ? std::sin(std::numbers::pi * x / 0.6) : (std::exp((1 - x) / 0.35) - 1) / (std::exp(2) - 1);
    };
    const auto smooth = [](double x) { return x / 0.3 * std::exp(1 - x / 0.3) * std::min(1.0, 8 * (1 - x)); };
    for (const bool isSmooth : {false, true}) {
        std::vector<double> out(300);
        for (std::size_t i = 0; i < out.size(); ++i) {
            const double share = static_cast<double>(i) / 300;
            out[i] = 0.3 * (isSmooth ? smooth(share) : decaying(share));
        }
        const double peakIn = std::numbers::pi / 400 * std::reduce(out.begin(), out.end());
        MouthSignals mouth{0.005};
        for (std::size_t i = 100; i < 13100; ++i) {
            const std::size_t at = i % 500;
            const double angle = std::numbers::pi * static_cast<double>(at) / 200;
            mouth.append({0, at < 200 ? -peakIn * std::sin(angle) : out[at - 200], false});
        }
        const TidalReview review = tidalOf(spoiled(mouth, {.flowNoise = 0.006}));
        EXPECT_LT(tidalError(review, TidalIndex::TimeToPeak, 0.3), 0.05) << isSmooth;
        EXPECT_LT(tidalError(review, TidalIndex::PeakExpiratoryFlow, 0.3), 0.02) << isSmooth;
    }
}

TEST(Tidal, LeavesOutOccludedBreathsAndThoseWithGaps)
{
    for (const bool hasValve : {true, false}) {
        MouthSignals mouth = spoiled(PassiveLung().recorded(), {.hasValve = hasValve});
        mouth.flow[mouth.samplesIn(2.0)] = NAN;
        const TidalReview review = tidalOf(mouth);
        const std::vector<TidalBreath>& breaths = review.runs.at(0).breaths;
        EXPECT_EQ(std::ranges::count(breaths, BreathFault::Occluded, &TidalBreath::fault), 4);
        EXPECT_EQ(std::ranges::count(breaths, BreathFault::LostSamples, &TidalBreath::fault), 1);
        EXPECT_LT(tidalError(review, TidalIndex::Rate, 60 / 1.4), 0.01);
    }
}

TEST(Tidal, FindsNoBreathsInNoise)
{
    EXPECT_EQ(tidalOf(spoiled(SineBreathing{.volumeL = 0}.recorded(), {.flowNoise = 0.01, .flowOffset = 0.1})).total,
              0);
    EXPECT_EQ(tidalOf(SineBreathing{.volumeL = 0}.recorded()).total, 0);
}

TEST(Tidal, MatchesTheValuesOfARealLabChartExport)
{
    REQUIRE_SHARED();
    const QString path = sharedPath("occlusion/lab-files/labchart_ventilated_100hz.txt");
    const pulmo::Test test = readTestFile(path, {.runContent = RunContent::Flow}).tests.at(0);
    ASSERT_EQ(test.trials.size(), 2U);
    const std::array<std::array<double, 6>, 2> noted{
        {{0.478, 1.828, 0.399, 0.715, 0.936, 0.069}, {0.477, 1.828, 0.401, 0.726, 0.936, 0.069}}};
    constexpr std::array indices{TidalIndex::InspiratoryTime, TidalIndex::ExpiratoryTime,     TidalIndex::Inspired,
                                 TidalIndex::Expired,         TidalIndex::PeakExpiratoryFlow, TidalIndex::TimeToPeak};
    for (std::size_t block = 0; block < noted.size(); ++block) {
        const TidalReview review = tidalOf(test.trials[block].mouth());
        EXPECT_EQ(review.used, 25);
        EXPECT_FALSE(review.runs.at(0).isFlowZeroed);
        for (std::size_t i = 0; i < indices.size(); ++i) {
            EXPECT_LT(tidalError(review, indices[i], noted[block][i]), 0.05) << keyOf(indices[i]);
        }
        // The offset of (0.715 - 0.399) / 2.306 L/s adds 0.066 L to the inspiration.
        EXPECT_LT(tidalError(review, TidalIndex::Volume, 0.465), 0.05);
        EXPECT_TRUE(analyseOcclusions(test.trials[block].mouth()).empty());
    }
    EXPECT_THROW(readTestFile(path, {.kind = TestKind::Interrupter}), InputError);
}

TEST(BreathDirection, IsFoundFromTheBestClueThatThereIs)
{
    const auto expect = [](const MouthSignals& mouth, DirectionClue clue, bool hasValve) {
        for (const bool isTurned : {false, true}) {
            const BreathDirection found =
                breathDirectionOf(spoiled(mouth, {0.002, 0.002, 0.003, 0, 0.02, isTurned, hasValve}));
            EXPECT_EQ(found.clue, clue);
            EXPECT_EQ(found.isExpirationNegative, isTurned && clue != DirectionClue::None);
        }
    };
    expect(PassiveLung().recorded(), DirectionClue::Closures, true);
    expect(PassiveLung().recorded(), DirectionClue::Closures, false);
    expect(PassiveLung{.heldShares = sevenVolumes}.recorded(), DirectionClue::Closures, false);
    expect(SineBreathing{.pauseS = 0.6, .sensorResistance = 0.4}.recorded(), DirectionClue::SensorPressure, false);
    expect(SineBreathing{.sensorResistance = 0}.recorded(), DirectionClue::LongerPhase, false);
    expect(SineBreathing{.expirationS = 1.6, .sensorResistance = 0}.recorded(), DirectionClue::None, false);
}

TEST(SingleOcclusion, IsWhatTheHandGivesThroughNoiseOffsetsAndDrift)
{
    // In the third, the next breath comes with 22 % of the volume still in, which only the line's end can tell.
    for (const PassiveLung& lung :
         {PassiveLung(), passiveAdult, PassiveLung{.resistance = 9.5, .expirationS = 0.75},
          PassiveLung{.apparatus = 0, .holdS = 0.4, .rateHz = 100}, PassiveLung{.rateHz = 1000}}) {
        for (const Flaws& flaws : flawsFor(lung.volumeL / lung.timeConstantS())) {
            SCOPED_TRACE(testing::Message() << lung.resistance << ' ' << lung.rateHz << " Hz, noise " << flaws.flowNoise
                                            << ", offset " << flaws.flowOffset << ", valve " << flaws.hasValve);
            const MechanicsReview review = mechanicsOf(spoiled(lung.recorded(), flaws));
            EXPECT_EQ(review.occlusions.size(), 4U);
            EXPECT_EQ(review.technique, OcclusionTechnique::Single);
            EXPECT_LT(errorAgainst(review.crs, lung.compliance), 0.05);
            EXPECT_LT(errorAgainst(review.rrs, lung.resistance), 0.05);
            EXPECT_LT(errorAgainst(review.tauS, lung.timeConstantS()), 0.05);
            EXPECT_FALSE(review.multiple.line);
        }
    }
}

TEST(MultipleOcclusion, IsWhatTheHandGivesThroughNoiseOffsetsAndDrift)
{
    for (PassiveLung lung : {PassiveLung(), passiveAdult}) {
        lung.heldShares = sevenVolumes;
        for (const Flaws& flaws : flawsFor(lung.volumeL / lung.timeConstantS() / 2)) {
            SCOPED_TRACE(testing::Message() << lung.resistance << ", noise " << flaws.flowNoise << ", offset "
                                            << flaws.flowOffset << ", valve " << flaws.hasValve);
            const MechanicsReview review = mechanicsOf(spoiled(lung.recorded(), flaws));
            EXPECT_EQ(review.occlusions.size(), 7U);
            EXPECT_EQ(review.technique, OcclusionTechnique::Multiple);
            EXPECT_LT(errorAgainst(review.crs, lung.compliance), 0.05);
        }
    }
}

TEST(MultipleOcclusion, TakesNoDriftFromNoise)
{
    PassiveLung lung = passiveAdult;
    lung.holdS = 0.3;
    lung.heldShares = sevenVolumes;
    const MouthSignals mouth = lung.recorded();
    for (std::uint32_t seed = 1; seed <= 8; ++seed) {
        const MechanicsReview review = mechanicsOf(spoiled(mouth, {.flowNoise = 0.015, .seed = seed}));
        EXPECT_LT(errorAgainst(review.crs, lung.compliance), 0.05) << seed;
    }
}

TEST(PassiveMechanics, TakesNoRestingPressureFromTheNextHold)
{
    // Six holds in one expiration, with 60 ms of flow between them.
    const PassiveLung lung;
    MouthSignals mouth = PassiveLung{.heldShares = {}}.recorded();
    double volume = lung.volumeL;
    for (const int flowing : {12, 12, 12, 12, 12, 200}) {
        for (int i = 0; i < 120; ++i) {
            mouth.append({volume / lung.compliance, 0, true});
        }
        for (int i = 0; i < flowing; ++i) {
            const double flow = volume / lung.timeConstantS();
            mouth.append({lung.apparatus * flow, flow, false});
            volume *= std::exp(-mouth.intervalS / lung.timeConstantS());
        }
    }
    const MechanicsReview review = mechanicsOf(mouth);
    EXPECT_EQ(std::ranges::count(holdFaultsOf(review), std::optional(HoldFault::NoExpiration)), 5);
    EXPECT_LT(errorAgainst(review.crs, lung.compliance), 0.05);
    EXPECT_LT(errorAgainst(review.rrs, lung.resistance), 0.05);
    EXPECT_FALSE(review.supported);
}

TEST(PassiveMechanics, GivesNothingForALeakOrAnEffort)
{
    for (const double leakS : {1.0, 4.0, 10.0}) {
        const MechanicsReview review = mechanicsOf(spoiled(PassiveLung{.leakS = leakS}.recorded(), {0.002, 0.002}));
        EXPECT_THAT(holdFaultsOf(review), testing::AllOf(testing::SizeIs(4), testing::Each(HoldFault::PressureFalls)));
        EXPECT_FALSE(review.crs);
    }
    EXPECT_LT(errorAgainst(mechanicsOf(PassiveLung{.leakS = 40}.recorded()).crs, 0.05), 0.05);
    const MechanicsReview pushing = mechanicsOf(PassiveLung{.effortKpa = 0.6}.recorded());
    EXPECT_THAT(holdFaultsOf(pushing), testing::AllOf(testing::SizeIs(4), testing::Each(HoldFault::NoPlateau)));
}

TEST(PassiveMechanics, FollowsItsThresholds)
{
    const MouthSignals five = PassiveLung{.heldShares = {0.9, 0.75, 0.6, 0.45, 0.3}}.recorded();
    EXPECT_FALSE(mechanicsOf(five).multiple.isAccepted);
    Thresholds thresholds;
    thresholds.set(Threshold::LeastMultiple, 5);
    EXPECT_TRUE(mechanicsOf(five, thresholds).multiple.isAccepted);
    thresholds.set(Threshold::PlateauMs, 900);
    EXPECT_THAT(holdFaultsOf(mechanicsOf(five, thresholds)), testing::Each(HoldFault::NoPlateau));
}

TEST(Breathing, OfAnySignalsIsFiniteOrMissing)
{
    for (std::uint32_t seed = 0; seed < 150; ++seed) {
        std::mt19937 random(seed);
        std::uniform_real_distribution level(-1.0, 1.0);
        MouthSignals mouth{std::array{0.002, 0.005, 0.01, 0.02, 0.1}[random() % 5]};
        for (auto stretch = random() % 20; stretch > 0; --stretch) {
            const MouthSample held =
                random() % 12 == 0 ? MouthSample() : MouthSample{level(random), level(random), random() % 3 == 0};
            const double decay = random() % 2 == 0 ? 1 : 0.97;
            double flow = held.closed ? 0 * held.flow : held.flow;
            for (auto length = random() % 3 == 0 ? random() % 4 : random() % 150; length > 0; --length) {
                mouth.append({held.pressure, flow *= decay, held.closed});
            }
        }
        mouth.valve.resize(seed % 2 == 0 ? mouth.size() : 0);
        breathDirectionOf(mouth);
        const TidalReview tidal = tidalOf(mouth);
        for (const auto& entry : keysOf(TidalIndex{})) {
            EXPECT_TRUE(std::isfinite(tidal.statisticsOf(entry.first).mean.value_or(0))) << seed;
        }
        const MechanicsReview mechanics = mechanicsOf(mouth);
        for (const std::optional<double>& value : {mechanics.crs, mechanics.rrs, mechanics.tauS}) {
            EXPECT_TRUE(std::isfinite(value.value_or(1)) && value.value_or(1) > 0) << seed;
        }
    }
}
