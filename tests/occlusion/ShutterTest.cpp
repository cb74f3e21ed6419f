#include "core/occlusion/Occlusion.h"
#include "core/signal/Butterworth.h"
#include "core/signal/Series.h"
#include "tests/support/Occlusions.h"

#include <numbers>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// Equipment that is not the station's.
struct Rig {
    double rateHz = 200;
    double closingLagS = 0.020;
    double openingLagS = 0.045;
    double skewS = 0;      ///< Of the pressure behind the flow.
    double turbulence = 0; ///< The flow's noise, as a share of it.
    double noise = 1;      ///< Times 2 Pa and 3 mL/s.
    BreathPhase phase = BreathPhase::Expiration;
    Artefact artefact = Artefact::None;
    int closures = 1;
};

constexpr double fineS = 0.00025;
const Anatomy rigLungs = anatomyOf(175, Condition::Narrowed);

/// At 4 kHz and without noise. Each command lasts 150 ms, and is timed for the valve to shut near the peak of a breath.
MouthSignals fineSignals(const Rig& rig)
{
    SimulatedSubject subject({.anatomy = rigLungs,
                              .noise = 0,
                              .artefact = rig.artefact,
                              .closingLagS = rig.closingLagS,
                              .openingLagS = rig.openingLagS},
                             fineS);
    const double commandS = (rig.phase == BreathPhase::Expiration ? 3.4 : 0.7) - rig.closingLagS;
    MouthSignals mouth{fineS};
    for (std::size_t i = 0; mouth.timeOf(i) < commandS + 0.5; ++i) {
        const MouthSample sample = subject.next(Range{commandS, commandS + 0.150}.contains(mouth.timeOf(i)));
        if (mouth.timeOf(i) > commandS - 0.5) {
            mouth.append(sample);
        }
    }
    return mouth;
}

/// Filtered, delayed, sampled and noisy. The one second of `fine` is repeated for each closure.
MouthSignals recordedBy(const Rig& rig, const MouthSignals& fine, std::uint32_t seed = 1)
{
    const auto filtered = [&](std::vector<double> values) {
        Butterworth filter(0.4 * rig.rateHz, 1 / fineS);
        for (double& value : values) {
            value = filter.next(value);
        }
        return values;
    };
    const std::vector<double> pressure = filtered(fine.pressure);
    const std::vector<double> flow = filtered(fine.flow);
    std::mt19937 random(seed);
    std::normal_distribution<double> normal;
    MouthSignals mouth{1 / rig.rateHz};
    for (int closure = 0; closure < rig.closures; ++closure) {
        const double firstS = 0.1 + std::uniform_real_distribution(0.0, mouth.intervalS)(random);
        for (std::size_t i = 0; mouth.timeOf(i) < 0.8; ++i) {
            const double at = (firstS + mouth.timeOf(i)) / fineS;
            const double p = valueAt(pressure, at - rig.skewS / fineS) + 0.002 * rig.noise * normal(random);
            const double q = valueAt(flow, at) * (1 + rig.turbulence * normal(random));
            mouth.append({p, q + 0.003 * rig.noise * normal(random), fine.at(static_cast<std::size_t>(at)).closed});
        }
    }
    return mouth;
}

std::vector<double> acceptedValues(const std::vector<Occlusion>& occlusions, Quantity quantity)
{
    std::vector<double> values;
    for (const Occlusion& occlusion : occlusions) {
        if (const std::optional<double> value = occlusion.valueOf(quantity); value && occlusion.rejections.empty()) {
            values.push_back(*value);
        }
    }
    return values;
}

/// At least 90 % are accepted, and their median Rint A is within 5 %.
void expectRint(const std::vector<Occlusion>& occlusions, int count, double median)
{
    ASSERT_EQ(std::ssize(occlusions), count);
    const std::vector<double> values = acceptedValues(occlusions, Quantity::RintA);
    ASSERT_GE(10 * std::ssize(values), 9 * count);
    EXPECT_LT(errorAgainst(middleOf(values), median), 0.05);
}

void expectRightOrWithheld(const std::vector<Occlusion>& occlusions, double rrs)
{
    for (const Occlusion& occlusion : occlusions) {
        EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::Rrs).value_or(rrs), rrs), 0.15);
        for (const ImpedancePoint& point : occlusion.impedance) {
            EXPECT_TRUE(!point.reliable || point.impedance.real() >= 0);
        }
    }
}

/// The same lungs behind a prompt valve, whose analysis the shared traces pin.
double promptRint(BreathPhase phase)
{
    const Rig prompt{.rateHz = 2000, .closingLagS = 0.001, .openingLagS = 0.001, .noise = 0, .phase = phase};
    return analyseOcclusions(recordedBy(prompt, fineSignals(prompt))).at(0).valueOf(Quantity::RintA).value_or(0);
}

/// A step of 0.4 kPa at 1 L/s, which then rises by each of these ratios from t_cl + 30 ms to t_cl + 70 ms.
MouthSignals withRises(const std::vector<double>& ratios)
{
    MouthSignals mouth{0.005};
    for (const double ratio : ratios) {
        for (int i = -60; i < 60; ++i) {
            const bool closed = i >= 0 && i < 24;
            mouth.append({closed ? 0.4 * (1 + (ratio - 1) * (i - 5.25) / 8) : 0, closed ? 0.0 : 1.0, closed});
        }
    }
    mouth.pressureLimits = mouth.flowLimits = Range{-5, 5};
    return mouth;
}

std::vector<Occlusion> sharedOcclusions(const QString& path, const ReadOptions& options = {})
{
    const pulmo::Test test = readTestFile(sharedPath(path), options).tests.at(0);
    EXPECT_TRUE(test.isInterrupter());
    return analyseOcclusions(test.trials.at(0).mouth());
}

ReadOptions shutterUnits()
{
    return {.timeUnit = parseUnit("s"), .pressure = {.unit = parseUnit("Pa")}, .flow = {.unit = parseUnit("L/s")}};
}

} // namespace

TEST(Shutter, GivesTheRintOfAPromptValveAtAnyLagRateAndSkew)
{
    const double rrs = Airways(rigLungs).totalResistance();
    std::uint32_t seed = 0;
    for (const BreathPhase phase : {BreathPhase::Expiration, BreathPhase::Inspiration}) {
        const double truth = promptRint(phase);
        for (const auto& [closingS, openingS] :
             {std::pair{0.005, 0.005}, {0.012, 0.030}, {0.028, 0.060}, {0.060, 0.020}}) {
            Rig rig{.closingLagS = closingS, .openingLagS = openingS, .phase = phase, .closures = 3};
            const MouthSignals fine = fineSignals(rig);
            for (const double rateHz : {200, 333, 1000, 2000}) {
                for (const double skewS : {-0.020, -0.006, 0.0, 0.005, 0.013, 0.025}) {
                    SCOPED_TRACE(testing::Message()
                                 << keyOf(phase) << ", lag " << closingS << ", " << rateHz << " Hz, skew " << skewS);
                    rig.rateHz = rateHz;
                    rig.skewS = skewS;
                    MouthSignals mouth = recordedBy(rig, fine, ++seed);
                    const std::vector<Occlusion> all = analyseOcclusions(mouth);
                    expectRint(all, rig.closures, truth);
                    expectRightOrWithheld(all, rrs);
                    EXPECT_EQ(all.at(0).impedance.empty(), skewS != 0);

                    SCOPED_TRACE("without the valve channel");
                    mouth.valve.clear();
                    expectRint(analyseOcclusions(mouth), rig.closures, truth);
                }
            }
        }
    }
}

TEST(Shutter, MayBeSignalledLateOrByAPulse)
{
    const Rig rig{.rateHz = 500};
    const MouthSignals mouth = recordedBy(rig, fineSignals(rig));
    MouthSignals late = mouth;
    std::shift_right(late.valve.begin(), late.valve.end(), 25);
    MouthSignals pulsed = mouth;
    std::fill(std::ranges::find(pulsed.valve, 1) + 5, pulsed.valve.end(), 0);
    const double truth = promptRint(rig.phase);
    expectRint(analyseOcclusions(late), 1, truth);
    expectRint(analyseOcclusions(pulsed), 1, truth);
}

TEST(Shutter, SampledTooSlowlyIsRejectedForThat)
{
    const Rig rig{.rateHz = 80};
    EXPECT_THAT(analyseOcclusions(recordedBy(rig, fineSignals(rig))).at(0).rejections,
                testing::ElementsAre(Rejection::RateTooLow));
}

TEST(Shutter, KeepsTheReasonForEachFault)
{
    for (const auto& [artefact, reason] : {std::pair{Artefact::ValveLeak, Rejection::FlowNotStopped},
                                           {Artefact::LipsPart, Rejection::NoSecondaryRise},
                                           {Artefact::GlottisCloses, Rejection::FlowNotResumed},
                                           {Artefact::Voice, Rejection::Unsteady},
                                           {Artefact::Cough, Rejection::Unsteady}}) {
        Rig rig{.rateHz = 1000, .closingLagS = 0.030, .artefact = artefact, .closures = 5};
        const MouthSignals fine = fineSignals(rig);
        for (const double skewS : {-0.010, 0.0, 0.013}) {
            rig.skewS = skewS;
            for (const Occlusion& occlusion : analyseOcclusions(recordedBy(rig, fine))) {
                EXPECT_THAT(occlusion.rejections, testing::Contains(reason)) << keyOf(artefact) << ' ' << skewS;
            }
        }
    }
}

TEST(Shutter, IsNotRejectedForTheNoiseOfItsOwnRecording)
{
    Rig rig{.skewS = 0.013, .turbulence = 0.06, .noise = 5, .closures = 30};
    const MouthSignals fine = fineSignals(rig);
    const double truth = promptRint(rig.phase);
    for (const double rateHz : {200, 500, 2000}) {
        SCOPED_TRACE(rateHz);
        rig.rateHz = rateHz;
        expectRint(analyseOcclusions(recordedBy(rig, fine)), rig.closures, truth);
    }
}

TEST(Shutter, NeedsNoMoreRiseThanItsOwnScatterExplains)
{
    const auto rejected = [](const std::vector<double>& ratios) {
        std::vector<double> found;
        const std::vector<Occlusion> all = analyseOcclusions(withRises(ratios));
        for (std::size_t i = 0; i < all.size(); ++i) {
            if (all[i].rejections == std::vector{Rejection::NoSecondaryRise}) {
                found.push_back(ratios[i]);
            }
        }
        return found;
    };
    using testing::ElementsAre;
    EXPECT_THAT(rejected({1.06, 0.99, 1.03, 1.0, 1.05, 0.9}), ElementsAre(0.9));
    EXPECT_THAT(rejected({1.3, 1.26, 1.0, 1.28, 1.33}), ElementsAre(1.0));
    EXPECT_THAT(rejected({1.0, 1.0, 1.0, 1.0}), testing::SizeIs(4));
}

TEST(ChannelDelay, IsFoundAndCorrectedInTheFit)
{
    Rig rig{.closures = 3};
    const MouthSignals fine = fineSignals(rig);
    for (const double rateHz : {200, 500, 2000}) {
        for (const double skewS : {-0.006, -0.002, 0.004, 0.006}) {
            SCOPED_TRACE(testing::Message() << rateHz << " Hz, skew " << skewS);
            rig.rateHz = rateHz;
            rig.skewS = skewS;
            const Occlusion occlusion = analyseOcclusions(recordedBy(rig, fine)).at(0);
            EXPECT_EQ(occlusion.delay.alignment, Alignment::Corrected);
            EXPECT_NEAR(occlusion.delay.delayS, skewS, 0.001);
            EXPECT_LT(errorAgainst(occlusion.valueOf(Quantity::Rrs), Airways(rigLungs).totalResistance()), 0.1);
            EXPECT_EQ(occlusion.impedanceWithheld, Withholding::ChannelDelay);
            EXPECT_FALSE(occlusion.valueOf(Quantity::Antiresonance));
        }
    }
}

TEST(Antiresonance, IsNotGivenForALungThatHasNone)
{
    // A resistance and an elastance alone, so that the real part is flat.
    MouthSignals mouth{0.0005};
    std::mt19937 random(1);
    std::normal_distribution<double> normal;
    double heldL = 0;
    for (int i = -400; i < 600; ++i) {
        const double shut = std::clamp(i / 12.0, 0.0, 1.0) - std::clamp((i - 200) / 12.0, 0.0, 1.0);
        const double stopped = 0.25 * (1 - std::cos(std::numbers::pi * shut));
        heldL += stopped * mouth.intervalS;
        mouth.append({0.4 * stopped + 2 * heldL + 0.002 * normal(random), 0.5 - stopped + 0.003 * normal(random),
                      i >= 0 && i < 200});
    }
    const Occlusion occlusion = analyseOcclusions(mouth).at(0);
    EXPECT_THAT(occlusion.rejections, testing::IsEmpty());
    EXPECT_FALSE(occlusion.valueOf(Quantity::Antiresonance));
}

TEST(Shutter, ThatIsSlowIsTriggeredAndReadLive)
{
    const OcclusionSettings settings{.intervalUs = 2000, .closureMs = 120, .breaths = 3};
    const std::vector<Occlusion> prompt = analyseOcclusions(simulateExperiment({}, settings));
    expectRint(analyseOcclusions(simulateExperiment({.closingLagS = 0.025, .openingLagS = 0.060}, settings)), 3,
               middleOf(acceptedValues(prompt, Quantity::RintA)));
}

TEST(Shutter, RealRecordingsGiveTheirRintAndNothingElse)
{
    REQUIRE_SHARED();
    const std::vector<Record> expected = sharedOcclusionTable("shutter/expected.csv");
    ASSERT_GE(expected.size(), 6U);
    for (const Record& row : expected) {
        for (const QString& valve : {QString(), QString(noColumn)}) {
            SCOPED_TRACE((row["file"] + ' ' + valve).toStdString());
            ReadOptions options = shutterUnits();
            options.valveColumn = valve;
            const std::vector<Occlusion> all = sharedOcclusions("occlusion/shutter/" + row["file"], options);
            expectRint(all, row["occlusions"].toInt(), row["median_rint_a"].toDouble());
            for (const Occlusion& occlusion : all) {
                EXPECT_EQ(occlusion.delay.alignment, Alignment::Apart);
                EXPECT_NEAR(occlusion.delay.delayS, 0.013, 0.003);
                EXPECT_TRUE(!occlusion.fit && occlusion.impedance.empty() && occlusion.antiresonances.empty());
            }
        }
    }
}

TEST(Shutter, SharedFaultsGiveTheirKnownRint)
{
    REQUIRE_SHARED();
    const auto read = [](const QString& name, const ReadOptions& options = {}) {
        return sharedOcclusions(QString("faults/occlusion/%1.csv").arg(name), options);
    };
    expectRint(read("slow_shutter"), 5, 0.350);
    expectRint(read("late_closure_reads_low"), 5, 0.461);
    expectRint(read("nul_first_byte"), 5, 0.512);
    expectRint(read("joined_headings", shutterUnits()), 5, 0.512);
    expectRint(read("brisk_breathing_no_valve", {.expirationNegative = true}), 6, 0.492);
    expectRint(read("pressure_channel_lags"), 5, 0.383);
    expectRightOrWithheld(read("pressure_channel_lags"), 0.35);
}
