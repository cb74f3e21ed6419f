#include "core/occlusion/Calibration.h"
#include "core/occlusion/Occlusion.h"
#include "tests/support/Occlusions.h"

#include <rapidcheck.h>

#include <numbers>

using namespace pulmo;
using namespace pulmo::test;
using testing::Contains;

namespace {

/// When the trigger asks for each closure, on a flow that is given as a formula and that no valve disturbs.
std::vector<double> requestTimes(const OcclusionSettings& settings, double durationS,
                                 const std::function<double(double)>& flowAt)
{
    Experiment experiment(settings);
    BreathTracker tracker(settings.intervalS());
    std::vector<double> times;
    for (int i = 0; i * settings.intervalS() < durationS; ++i) {
        const MouthSample sample{0, flowAt(i * settings.intervalS())};
        if (const std::optional<ClosureRequest> request = experiment.next(sample, tracker, tracker.next(sample))) {
            times.push_back(static_cast<double>(request->first) * settings.intervalS());
        }
    }
    return times;
}

/// Breath 1 goes in from 1 s and out from 3 s, and each takes 4 s.
double sine(double t)
{
    return -0.5 * std::sin(std::numbers::pi * (t - 1) / 2);
}

MouthSignals sensed(const SubjectPlan& plan, double seconds)
{
    SimulatedSubject subject(plan, 0.002);
    MouthSignals mouth{0.002};
    for (int i = -150; i * 0.002 < seconds; ++i) {
        if (const MouthSample sample = subject.next(false); i >= 0) {
            mouth.append(sample);
        }
    }
    return mouth;
}

} // namespace

TEST(Trigger, ChoosesTheMomentOnASine)
{
    for (const int intervalUs : {500, 10'000}) {
        OcclusionSettings settings{
            .intervalUs = intervalUs, .triggerFlow = 0.25, .triggerDelayMs = 700, .firstBreath = 2};
        const double afterPeakS = requestTimes(settings, 9, sine).at(0) - 8;
        EXPECT_TRUE(Range({0, 0.09}).contains(afterPeakS)) << afterPeakS;
        settings.trigger = TriggerMode::Flow;
        EXPECT_NEAR(requestTimes(settings, 9, sine).at(0), 7 + 1.0 / 3, 0.02);
        settings.trigger = TriggerMode::Time;
        settings.phase = BreathPhase::Inspiration;
        EXPECT_NEAR(requestTimes(settings, 9, sine).at(0), 5.7, 0.011);
    }
}

TEST(Trigger, WaitsForABreathThatReachesItsMoment)
{
    const auto growing = [](double t) { return (t < 9 ? 1 : 2) * sine(t); };
    const std::vector<double> times =
        requestTimes({.trigger = TriggerMode::Flow, .triggerFlow = 0.7, .firstBreath = 1}, 13, growing);
    EXPECT_THAT(times, testing::ElementsAre(testing::DoubleNear(11.494, 0.02)));
    EXPECT_TRUE(
        requestTimes({.trigger = TriggerMode::Time, .triggerDelayMs = 2300, .firstBreath = 1}, 13, sine).empty());
    EXPECT_TRUE(requestTimes({.trigger = TriggerMode::Manual}, 13, sine).empty());
}

TEST(Trigger, CountsNoHeartbeatAndNoHesitationAsABreath)
{
    const auto flowAt = [](double t) {
        const bool pauses = t >= 5 && t < 8;
        const bool hesitates = t > 3.8 && t < 4;
        return 0.03 * std::sin(8 * t) + (pauses || hesitates ? 0 : sine(t < 8 ? t : t - 3));
    };
    EXPECT_NEAR(requestTimes({.firstBreath = 2}, 12, flowAt).at(0), 11, 0.3);
}

TEST(Trigger, NeverFiresInAPhaseWhoseStartWasLost)
{
    const auto withGap = [](double t) { return t > 6.5 && t < 7.6 ? NAN : sine(t); };
    EXPECT_NEAR(requestTimes({.firstBreath = 2}, 13, withGap).at(0), 12, 0.1);
}

TEST(Trigger, ClosesNearThePeakOfEachNoisyIrregularBreath)
{
    std::vector<double> shares;
    for (std::uint32_t seed = 1; seed <= 6; ++seed) {
        const BreathPhase phase = seed % 3 == 0 ? BreathPhase::Inspiration : BreathPhase::Expiration;
        const double sign = phase == BreathPhase::Expiration ? 1 : -1;
        const SubjectPlan plan{
            .anatomy = {seed % 2 == 0 ? adultHeightCm : childHeightCm}, .noise = 3, .irregular = true, .seed = seed};
        SimulatedSubject subject(plan, 0.002);
        Experiment experiment({.intervalUs = 2000, .phase = phase, .firstBreath = 3, .breaths = 5});
        BreathTracker tracker(0.002);
        ClosureRequest last{.train = {.count = 0}};
        std::vector<int> breaths;
        for (std::int64_t now = 0; !experiment.isFinished(); ++now) {
            const MouthSample sample = subject.next(last.train.isClosedAt(now - last.first));
            if (const std::optional<ClosureRequest> request = experiment.next(sample, tracker, tracker.next(sample))) {
                last = *request;
                breaths.push_back(subject.breath());
                // A copy breathes on undisturbed, to show the peak that was still to come.
                SimulatedSubject copy = subject;
                BreathTracker smooth = tracker;
                double peak = 0;
                for (int i = 0; i < 400; ++i) {
                    smooth.next(copy.next(false));
                    peak = smooth.phase() == phase ? std::max(peak, smooth.flow()) : peak;
                }
                EXPECT_GT(sign * sample.flow, 0.1);
                shares.push_back(tracker.flow() / peak);
            }
        }
        EXPECT_THAT(breaths, testing::ElementsAre(3, 4, 5, 6, 7)) << seed;
    }
    EXPECT_GT(std::ranges::min(shares), 0.85);
}

TEST(OcclusionSettings, WhateverIsAskedStaysWithinThePapersLimits)
{
    EXPECT_TRUE(rc::check([](std::int16_t intervalUs, std::int16_t closureMs, std::int8_t count, std::int16_t gapMs) {
        const OcclusionSettings asked{
            .intervalUs = intervalUs, .closureMs = closureMs % 256, .count = count % 8, .gapMs = gapMs % 256};
        const int us = asked.limited().intervalUs;
        const auto [closed, open, times] = asked.train();
        RC_ASSERT(us == 500 || (us % 1000 == 0 && us >= 1000 && us <= 10'000));
        RC_ASSERT(times >= 1 && times <= 6);
        RC_ASSERT(closed * us >= 50'000 && closed * us <= (times == 1 ? 180'000 : 100'000));
        RC_ASSERT(open * us >= 50'000 && open * us <= 200'000);
        RC_ASSERT(std::abs(closed * us - asked.limited().closureMs * 1000) < us);
        RC_ASSERT(asked.train().isSafe(us));
    }));
}

TEST(OcclusionSettings, ForetellWhatTheAnalysisThenLacks)
{
    for (const OcclusionSettings& settings : std::vector<OcclusionSettings>{{},
                                                                            {.closureMs = 86},
                                                                            {.closureMs = 75},
                                                                            {.closureMs = 60},
                                                                            {.intervalUs = 2000, .closureMs = 88},
                                                                            {.intervalUs = 5000, .closureMs = 90},
                                                                            {.intervalUs = 6000},
                                                                            {.count = 2, .gapMs = 79},
                                                                            {.count = 2, .gapMs = 80}}) {
        const std::vector<Limitation> foretold = limitationsOf(settings);
        const auto any = [&](std::initializer_list<Limitation> causes) {
            return std::ranges::find_first_of(foretold, causes) != foretold.end();
        };
        const bool noImpedance = any({Limitation::RateTooLow, Limitation::TooShortForImpedance});
        const bool noRint = any({Limitation::TooShortForRint, Limitation::TooShortForImpedance});
        const bool noFit = noRint || noImpedance || any({Limitation::TooCloseForFit});
        const Occlusion last =
            analyseOcclusions(simulateExperiment({.anatomy = {childHeightCm}}, settings), {childHeightCm}).back();
        SCOPED_TRACE(testing::Message() << settings.intervalUs << ' ' << settings.closureMs << ' ' << settings.gapMs);
        EXPECT_EQ(last.impedance.empty(), noImpedance);
        EXPECT_EQ(!last.rint, noRint);
        EXPECT_EQ(!last.fit, noFit);
        EXPECT_EQ(last.antiresonances.empty(), noFit || any({Limitation::NoAntiresonance}));
    }
    EXPECT_THAT(limitationsOf({.phase = BreathPhase::Inspiration}), Contains(Limitation::NoReference));
}

TEST(Calibration, TakesOutTheSimulatorsSensorErrors)
{
    Calibration calibration;
    for (const auto& [step, attachment, reference] : {std::tuple{CalibrationStep::Zero, Attachment::Nobody, 0.0},
                                                      {CalibrationStep::Pressure, Attachment::Manometer, 1.0},
                                                      {CalibrationStep::Volume, Attachment::Syringe, 3.0}}) {
        const CalibrationOutcome outcome = calibrate(
            calibration, step, reference, sensed({.attachment = attachment, .sensorErrors = true}, durationOf(step)));
        EXPECT_EQ(outcome.fault, CalibrationFault::None);
        calibration = outcome.calibration;
    }
    EXPECT_NEAR(calibration.pressure.zero, 0.03, 0.001);
    EXPECT_NEAR(calibration.flow.zero, -0.04, 0.001);
    EXPECT_NEAR(calibration.pressure.gain, 1 / 0.95, 0.002);
    EXPECT_NEAR(calibration.flow.gain, 1 / 1.06, 0.002);
}

TEST(Calibration, RefusesWhatWouldSpoilIt)
{
    const Calibration before{{0.01, 1.02}, {0.002, 0.99}};
    MouthSignals lossy = sensed({.attachment = Attachment::Nobody}, 1);
    lossy.flow[9] = NAN;
    for (const auto& [step, reference, raw, fault] :
         std::vector<std::tuple<CalibrationStep, double, MouthSignals, CalibrationFault>>{
             {CalibrationStep::Zero, 0, sensed({}, 1), CalibrationFault::NotStill},
             {CalibrationStep::Zero, 0, lossy, CalibrationFault::LostSamples},
             {CalibrationStep::Zero, 0, sensed({.attachment = Attachment::Manometer}, 1),
              CalibrationFault::FarFromZero},
             {CalibrationStep::Pressure, 10, sensed({.attachment = Attachment::Manometer}, 1),
              CalibrationFault::FarFromReference},
             {CalibrationStep::Volume, 1, sensed({.attachment = Attachment::Syringe}, 10),
              CalibrationFault::FarFromReference},
             {CalibrationStep::Volume, 3, sensed({.attachment = Attachment::Syringe}, 5),
              CalibrationFault::NoStroke}}) {
        const CalibrationOutcome outcome = calibrate(before, step, reference, raw);
        EXPECT_EQ(outcome.fault, fault);
        EXPECT_EQ(outcome.calibration, before);
    }
}
