#include "core/formats/Readers.h"
#include "core/occlusion/Closures.h"
#include "core/occlusion/live/ResistorCheck.h"
#include "core/signal/Series.h"
#include "tests/support/Occlusions.h"
#include "tests/support/Shared.h"

#include <numbers>

using namespace pulmo;
using namespace pulmo::test;
using testing::AllOf;
using testing::Each;
using testing::Gt;
using testing::SizeIs;

namespace {

std::vector<MouthSignals> realShutterRecordings()
{
    const ReadOptions units{
        .timeUnit = parseUnit("s"), .pressure = {.unit = parseUnit("Pa")}, .flow = {.unit = parseUnit("L/s")}};
    std::vector<MouthSignals> recordings;
    for (const Record& row : sharedOcclusionTable("shutter/expected.csv")) {
        const QString path = sharedPath("occlusion/shutter/" + row["file"]);
        recordings.push_back(readTestFile(path, units).tests.at(0).trials.at(0).mouth());
    }
    return recordings;
}

/// For each closure that the peak trigger asks for, the flow then as a share of that breath's peak. Both are means over
/// 50 ms, since the highest single sample is turbulence. Breaths with a closure of their own are left out.
std::vector<double> sharesOfPeak(const MouthSignals& mouth)
{
    const auto flowAt = [&](std::size_t i) {
        const double reach = 0.025 / mouth.intervalS;
        return meanBetween(mouth.flow, static_cast<double>(i) - reach, static_cast<double>(i) + reach);
    };
    const OcclusionSettings settings{.intervalUs = static_cast<int>(std::lround(1e6 * mouth.intervalS)),
                                     .firstBreath = 1};
    std::optional<Experiment> experiment(settings);
    BreathTracker tracker(mouth.intervalS);
    std::vector<double> shares;
    for (std::size_t i = 0; i < mouth.size(); ++i) {
        if (!experiment->next(mouth.at(i), tracker, tracker.next(mouth.at(i)))) {
            if (!experiment->isArmed()) {
                experiment.emplace(settings);
            }
            continue;
        }
        experiment.emplace(settings);
        SampleSpan breath{i, i};
        for (; breath.first > 0 && flowAt(breath.first) > -0.1; --breath.first) {
        }
        double peak = 0;
        bool isFree = true;
        for (breath.end = breath.first + 1; breath.end < mouth.size() && (breath.end < i || flowAt(breath.end) > -0.1);
             ++breath.end) {
            peak = std::max(peak, flowAt(breath.end));
            isFree = isFree && !mouth.at(breath.end).closed;
        }
        if (isFree && breath.end < mouth.size()) {
            shares.push_back(flowAt(i + mouth.samplesIn(0.010)) / peak);
        }
    }
    return shares;
}

/// Breaths of changing depth, each in along a sine and out through these points.
MouthSignals breathsOutThrough(const std::vector<double>& timesS, const std::vector<double>& flows)
{
    MouthSignals mouth{0.005};
    const std::vector<double> out = resample(timesS, flows, mouth.intervalS);
    const double inPeak = integrate(out, mouth.intervalS).back() * std::numbers::pi / 2 / 1.5;
    for (const double depth : {0.5, 0.5, 0.5, 0.8, 0.4, 0.5, 0.5}) {
        for (int i = 0; i < 300; ++i) {
            mouth.append({0, -depth * inPeak * std::sin(std::numbers::pi * i / 300)});
        }
        for (const double flow : out) {
            mouth.append({0, depth * flow});
        }
    }
    return mouth;
}

/// Judged sample by sample. `delaysS` gets the time from each reopening to its verdict.
std::vector<Occlusion> monitored(const MouthSignals& whole, std::vector<double>& delaysS)
{
    ClosureMonitor monitor;
    MouthSignals mouth{whole.intervalS};
    for (std::size_t i = 0; i < whole.size(); ++i) {
        const std::size_t before = monitor.occlusions().size();
        mouth.append(whole.at(i));
        monitor.follow(mouth);
        if (monitor.occlusions().size() > before) {
            const Occlusion& last = monitor.occlusions().back();
            delaysS.push_back(mouth.timeOf(i - last.closure.end) - last.timing.openingLagS.value_or(0));
        }
    }
    return monitor.occlusions();
}

void expectLiveAsStored(const MouthSignals& mouth, std::vector<double>& delaysS)
{
    const std::vector<Occlusion> live = monitored(mouth, delaysS);
    const std::vector<Occlusion> stored = analyseOcclusions(mouth);
    ASSERT_GE(live.size() + 1, stored.size()); // A recording may end too soon after its last closure.
    for (std::size_t i = 0; i < live.size(); ++i) {
        EXPECT_EQ(live[i].rejections, stored.at(i).rejections) << i;
        EXPECT_EQ(live[i].valueOf(Quantity::RintA), stored.at(i).valueOf(Quantity::RintA)) << i;
    }
}

/// What sets a real shutter and a real person apart from the ideal ones.
struct Imperfection {
    double closingLagS, openingLagS, skewS, variation;

    explicit Imperfection(const MouthSignals& mouth)
    {
        std::array<std::vector<double>, 4> values;
        for (const Occlusion& occlusion : analyseOcclusions(mouth)) {
            if (occlusion.rejections.empty()) {
                values[0].push_back(occlusion.timing.closingLagS.value_or(0));
                values[1].push_back(occlusion.timing.openingLagS.value_or(0));
                values[2].push_back(occlusion.timing.pressureLagS.value_or(0));
                values[3].push_back(occlusion.valueOf(Quantity::RintA).value_or(0));
            }
        }
        EXPECT_GE(values[0].size(), 8U);
        closingLagS = middleOf(values[0]);
        openingLagS = middleOf(values[1]);
        skewS = middleOf(values[2]);
        variation = Statistics::of(values[3]).variation.value_or(0);
        std::printf("Shuts after %.1f ms, opens after %.1f ms, skew %.1f ms, CV %.1f %% of %zu\n", 1000 * closingLagS,
                    1000 * openingLagS, 1000 * skewS, 100 * variation, values[0].size());
    }
};

MouthSignals onResistor(SubjectPlan plan, Attachment attachment = Attachment::Resistor)
{
    using Procedure = ResistorProcedure;
    plan.attachment = attachment;
    MouthSignals raw{Procedure::intervalUs / 1e6};
    SimulatedSubject subject(plan, raw.intervalS);
    for (std::size_t i = 0; raw.timeOf(i) < Procedure::durationS; ++i) {
        const double sinceS = raw.timeOf(i) - Procedure::firstS + 1e-9;
        raw.append(subject.next(sinceS >= 0 && std::fmod(sinceS, Procedure::everyS) < Procedure::closedS));
    }
    return raw;
}

ResistorResult resultOnResistor(const SubjectPlan& plan, const Calibration& calibration = {})
{
    const ResistorOutcome outcome = checkResistor(calibration, simulatedResistor, onResistor(plan));
    EXPECT_EQ(outcome.fault, ResistorFault::None);
    return outcome.result.value_or(ResistorResult());
}

} // namespace

TEST(Trigger, ClosesNearThePeakOfRealBreaths)
{
    REQUIRE_SHARED();
    std::vector<double> shares;
    for (const MouthSignals& mouth : realShutterRecordings()) {
        std::ranges::copy(sharesOfPeak(mouth), std::back_inserter(shares));
    }
    const auto near = std::ranges::count_if(shares, [](double share) { return share >= 0.85; });
    std::printf("%td of %zu at 85 %% or more; median %.3f, least %.3f\n", near, shares.size(), middleOf(shares),
                std::ranges::min(shares));
    EXPECT_GT(shares.size(), 110U);
    EXPECT_GE(10 * near, 9 * std::ssize(shares));
}

TEST(Trigger, PassesAnEarlyShoulder)
{
    for (const double shoulder : {0.5, 0.65, 0.8}) {
        const MouthSignals mouth =
            breathsOutThrough({0, 0.2, 0.4, 0.8, 0.9, 1.1, 2}, {0, shoulder, 0.92 * shoulder, 0.98, 1, 0.96, 0});
        EXPECT_THAT(sharesOfPeak(mouth), AllOf(SizeIs(6), Each(Gt(0.9)))) << shoulder;
    }
}

TEST(Trigger, TakesTheEarlyPeakOfNarrowAirways)
{
    const MouthSignals mouth = breathsOutThrough({0, 0.15, 0.25, 0.6, 1.5, 3}, {0, 0.95, 1, 0.65, 0.4, 0});
    EXPECT_THAT(sharesOfPeak(mouth), AllOf(SizeIs(6), Each(Gt(0.85))));
}

TEST(ClosureMonitor, SaysOfRealClosuresWhatTheStoredRunWill)
{
    REQUIRE_SHARED();
    std::vector<double> delaysS;
    for (const MouthSignals& mouth : realShutterRecordings()) {
        expectLiveAsStored(mouth, delaysS);
    }
    std::printf("%zu verdicts, the last %.0f ms after reopening\n", delaysS.size(), 1000 * std::ranges::max(delaysS));
    EXPECT_GE(delaysS.size(), 50U);
    EXPECT_LT(std::ranges::max(delaysS), 0.075);
}

TEST(ClosureMonitor, SaysOfFaultsAndTrainsWhatTheStoredRunWill)
{
    std::vector<double> delaysS;
    for (const auto& [artefact, key] : keysOf(Artefact{})) {
        SCOPED_TRACE(key);
        MouthSignals mouth =
            simulateExperiment({.anatomy = {childHeightCm}, .artefact = artefact, .artefactChance = 0.6},
                               {.intervalUs = 2000, .count = 2, .firstBreath = 1, .breaths = 2});
        const std::size_t lost = findClosures(mouth).back().first + 20;
        mouth.flow[lost] = mouth.pressure[lost] = NAN;
        mouth.valve[lost] = 0;
        expectLiveAsStored(mouth, delaysS);
    }
    EXPECT_EQ(delaysS.size(), 4 * keysOf(Artefact{}).size());
}

TEST(ClosureMonitor, SaysOfASlowShutterWhatTheStoredRunWill)
{
    const SubjectPlan plan = withRealShutter(withRealBreathing({.anatomy = {childHeightCm}}));
    const MouthSignals mouth =
        simulateExperiment(plan, {.firstBreath = 1, .breaths = 7, .enoughAccepted = 5}, resultOnResistor(plan).timing);
    std::vector<double> delaysS;
    expectLiveAsStored(mouth, delaysS);
    EXPECT_THAT(delaysS, AllOf(SizeIs(5), Each(testing::Lt(0.075))));
}

TEST(Trigger, GoesOnUntilEnoughAreAcceptedOrItsBreathsAreSpent)
{
    const auto verdicts = [](double chance) {
        std::vector<bool> accepted;
        for (const Occlusion& occlusion : analyseOcclusions(simulateExperiment(
                 {.anatomy = {childHeightCm}, .artefact = Artefact::ValveLeak, .artefactChance = chance},
                 {.intervalUs = 5000, .firstBreath = 1, .breaths = 9, .enoughAccepted = 3}))) {
            accepted.push_back(occlusion.rejections.empty());
        }
        return accepted;
    };
    EXPECT_EQ(verdicts(0), std::vector(3, true));
    EXPECT_EQ(verdicts(1), std::vector(9, false));
    const std::vector<bool> mixed = verdicts(0.5);
    EXPECT_GT(mixed.size(), 3U);
    EXPECT_EQ(std::ranges::count(mixed, true), 3);
    EXPECT_TRUE(mixed.back());
}

TEST(SimulatedShutter, IsAsImperfectAsTheRealOne)
{
    REQUIRE_SHARED();
    std::vector<Imperfection> real;
    for (const MouthSignals& mouth : realShutterRecordings()) {
        real.emplace_back(mouth);
    }
    const Imperfection simulated(simulateExperiment(withRealShutter(withRealBreathing({.anatomy = {childHeightCm}})),
                                                    {.intervalUs = 5000, .firstBreath = 1, .breaths = 20}));
    for (const auto member :
         {&Imperfection::closingLagS, &Imperfection::openingLagS, &Imperfection::skewS, &Imperfection::variation}) {
        EXPECT_GE(simulated.*member, std::ranges::min(real, {}, member).*member);
        EXPECT_LE(simulated.*member, std::ranges::max(real, {}, member).*member);
    }
}

TEST(ResistorCheck, FindsTheLagsAndTheSkewThatWereSet)
{
    const StationTiming prompt = resultOnResistor({}).timing;
    EXPECT_EQ(prompt.removedSkewS(), 0);
    for (const double skewS : {0.0007, 0.003, 0.0132, 0.025}) {
        const ResistorResult result =
            resultOnResistor({.closingLagS = 0.021, .openingLagS = 0.046, .pressureDelayS = skewS});
        EXPECT_NEAR(result.measured, 1, 0.005);
        EXPECT_NEAR(result.flow, 0.6 / 1.05, 0.005);
        EXPECT_TRUE(result.hasPassed());
        EXPECT_NEAR(result.timing.closingLagS - prompt.closingLagS, 0.020, 0.0002);
        EXPECT_NEAR(result.timing.openingLagS - prompt.openingLagS, 0.045, 0.0002);
        EXPECT_NEAR(result.timing.removedSkewS(), skewS, 0.00005);
    }
}

TEST(ResistorCheck, TellsASlowSensorFromALateOne)
{
    for (const double responseS : {0.001, 0.006}) {
        const ResistorResult result = resultOnResistor({.pressureDelayS = 0.002, .pressureResponseS = responseS});
        EXPECT_TRUE(result.hasPassed());
        EXPECT_NEAR(result.timing.skewS, 0.002 + std::numbers::ln2 * responseS, 0.0006);
        EXPECT_EQ(result.timing.removedSkewS(), 0);
    }
}

TEST(ResistorCheck, FailsWrongGainsAndALeak)
{
    const ResistorResult wrong = resultOnResistor({.sensorErrors = true}, {{0.03}, {-0.04}});
    EXPECT_NEAR(wrong.measured, 0.95 / 1.06, 0.005);
    EXPECT_TRUE(wrong.isTight() && !wrong.hasPassed());
    EXPECT_TRUE(resultOnResistor({.sensorErrors = true}, {{0.03, 1 / 0.95}, {-0.04, 1 / 1.06}}).hasPassed());

    // The child's leak is a conductance of (110/175)².
    const ResistorResult leaky = resultOnResistor({.anatomy = {childHeightCm}, .artefact = Artefact::ValveLeak});
    EXPECT_NEAR(leaky.leak, 1.05 / (1.04 + 2.531), 0.01);
    EXPECT_TRUE(leaky.isResistanceRight() && !leaky.hasPassed());
}

TEST(ResistorCheck, GivesNoVerdictOnAWrongSetUp)
{
    const auto faultOf = [](const MouthSignals& raw) { return checkResistor({}, 1, raw).fault; };
    EXPECT_EQ(faultOf(onResistor({}, Attachment::Nobody)), ResistorFault::TooLittleFlow);
    EXPECT_EQ(faultOf(onResistor({}, Attachment::Subject)), ResistorFault::NotSteady);
    EXPECT_EQ(faultOf(onResistor({.closingLagS = 10})), ResistorFault::NoClosure);
    EXPECT_EQ(faultOf({0.0005}), ResistorFault::NoClosure);
    MouthSignals raw = onResistor({});
    raw.pressureLimits = raw.flowLimits = Range{-0.59, 0.59};
    EXPECT_EQ(faultOf(raw), ResistorFault::Clipped);
    raw.flow[7] = NAN;
    EXPECT_EQ(faultOf(raw), ResistorFault::LostSamples);
}

TEST(StationTiming, GivesALateStationTheImpedanceAndTheClosureOfAPromptOne)
{
    const OcclusionSettings settings{.trigger = TriggerMode::Time, .triggerDelayMs = 900, .firstBreath = 1};
    const SubjectPlan late{.closingLagS = 0.021, .openingLagS = 0.046, .pressureDelayS = 0.0132};
    const auto closureOf = [&](const SubjectPlan& plan, const StationTiming& timing) {
        return analyseOcclusions(simulateExperiment(plan, settings, timing)).at(0);
    };
    const auto stopS = [](const Occlusion& occlusion) {
        return 0.0005 * static_cast<double>(occlusion.closure.first) + occlusion.timing.closingLagS.value_or(0);
    };
    const Occlusion unchecked = closureOf(late, {});
    EXPECT_TRUE(unchecked.impedance.empty() && !unchecked.fit);
    EXPECT_NEAR(static_cast<double>(unchecked.timing.flow.size()) / 2, 125, 3);

    const Occlusion prompt = closureOf({}, resultOnResistor({}).timing);
    const Occlusion checked = closureOf(late, resultOnResistor(late).timing);
    EXPECT_NEAR(stopS(checked), stopS(prompt), 0.001);
    EXPECT_NEAR(static_cast<double>(checked.timing.flow.size()) / 2, 105, 3);
    EXPECT_EQ(checked.delay.alignment, Alignment::InStep);
    EXPECT_LT(errorAgainst(checked.valueOf(Quantity::Rrs), Airways({}).totalResistance()), 0.05);
    EXPECT_LT(errorAgainst(checked.valueOf(Quantity::Antiresonance), 171), 0.05);
    ASSERT_FALSE(checked.impedance.empty());
    const ImpedancePoint& point = checked.impedance.at(20);
    EXPECT_LT(std::abs(point.impedance / Airways({}).impedanceAt(point.frequencyHz) - 1.0), 0.1);
}

TEST(SkewRemover, ShiftsEitherWayAndHidesNoGapAndNoClipping)
{
    const auto wave = [](double timeS) { return std::sin(2 * std::numbers::pi * 250 * timeS); };
    for (const double skewS : {-0.0132, -0.0007, 0.00125, 0.0132}) {
        SkewRemover remover(skewS, 0.0005);
        MouthSignals mouth{.intervalS = 0.0005, .pressureLimits = Range{-2, 2}};
        for (std::size_t i = 0; i < 500; ++i) {
            const MouthSample sample{i == 400 ? 2 : wave(mouth.timeOf(i) - skewS), static_cast<double>(i)};
            remover.add(i == 300 ? MouthSample() : sample, mouth);
        }
        for (std::size_t i = 50; i < 250; ++i) {
            ASSERT_EQ(mouth.flow[i], i);
            ASSERT_NEAR(mouth.pressure[i], wave(mouth.timeOf(i)), 0.01);
        }
        const auto shifted = [&](double sample) { return static_cast<std::size_t>(sample - skewS / 0.0005); };
        EXPECT_TRUE(mouth.isLostAt(300) && mouth.isLostAt(shifted(300)));
        EXPECT_EQ(mouth.pressure[shifted(400)], 2);
    }
}

TEST(Calibration, AllowsForACheapSensorsOffsetAndThenOnlyForDrift)
{
    const auto still = [](double pressure) {
        return MouthSignals{0.01, std::vector(100, pressure), std::vector(100, -0.45),
                            {},   Range{-2.5, 2.5},           Range{-4, 4}};
    };
    // 6.25 % of the MPXV7002's span of 4 kPa.
    const CalibrationOutcome first = calibrate({}, CalibrationStep::Zero, 0, still(0.25));
    EXPECT_NEAR(first.calibration.pressure.zero, 0.25, 1e-9);
    EXPECT_EQ(calibrate(first.calibration, CalibrationStep::Zero, 0, still(0.3)).fault, CalibrationFault::None);
    EXPECT_EQ(calibrate(first.calibration, CalibrationStep::Zero, 0, still(0.05)).fault, CalibrationFault::FarFromZero);
    EXPECT_EQ(calibrate({}, CalibrationStep::Zero, 0, still(0.5)).fault, CalibrationFault::FarFromZero);
}
