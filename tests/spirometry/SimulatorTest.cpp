#include "core/spirometry/Breaths.h"
#include "core/spirometry/Grading.h"
#include "core/spirometry/Interpretation.h"
#include "tests/support/Fixtures.h"

#include <rapidcheck.h>

using namespace pulmo;

namespace {

constexpr std::array kinds{LungKind::Healthy, LungKind::Obstructive, LungKind::Restrictive, LungKind::Mixed};
const Subject man{Sex::Male, 55, 178};

TrialQuality judged(const BlowPlan& plan)
{
    const Blow blow = analyseBlow(simulateBlow(plan)).value();
    return judgeTrials(std::vector<TrialInput>{{&blow}}, {}).front();
}

} // namespace

TEST(Simulator, EachLungShowsItsPattern)
{
    const std::array patterns{Pattern::Normal, Pattern::Obstruction, Pattern::PossibleRestriction,
                              Pattern::PossiblyMixed};
    Predictions predictions;
    for (const IndexInfo& info : allIndices) {
        predictions[info.index] = referenceSets().front()->predict(info.index, man);
    }
    for (std::size_t i = 0; i < kinds.size(); ++i) {
        const Blow blow = analyseBlow(simulateBlow({lungsOf(man, kinds[i], 0.6)})).value();
        EXPECT_EQ(classify(blow.values, predictions).value().pattern, patterns[i]);
    }
}

TEST(Simulator, EachFaultIsNamedAndCostsWhatTheStandardSays)
{
    using enum Verdict;
    const std::map<Fault, Verdicts> table7{
        {Fault::SlowStart, {Neither, Neither}},      {Fault::Cough, {Neither, Acceptable}},
        {Fault::GlotticClosure, {Neither, Neither}}, {Fault::EarlyEnd, {Acceptable, Usable}},
        {Fault::ExtraBreath, {Acceptable, Usable}},  {Fault::FivcTooLarge, {Usable, Usable}}};
    for (const LungKind kind : kinds) {
        for (const auto& [fault, verdicts] : table7) {
            SCOPED_TRACE(std::string(keyOf(fault)) + " in lungs " + std::to_string(static_cast<int>(kind)));
            const TrialQuality quality =
                judged({.lungs = lungsOf(man, kind, 0.6), .fault = fault, .quietBreaths = 2, .flowNoise = 0.01});
            EXPECT_THAT(quality.faults, testing::ElementsAre(fault));
            EXPECT_EQ(quality.verdicts, verdicts);
        }
    }
}

TEST(SimulatorProperty, AGoodBlowIsAcceptedAndMeasuredThroughNoiseAndOffset)
{
    EXPECT_TRUE(rc::check([] {
        const auto pick = [](int low, int high) { return *rc::gen::resize(100, rc::gen::inRange(low, high + 1)); };
        const Subject subject{pick(0, 1) == 0 ? Sex::Female : Sex::Male, 1.0 * pick(12, 85), 1.0 * pick(150, 195)};
        const BlowPlan plan{.lungs = lungsOf(subject, *rc::gen::elementOf(kinds), pick(0, 70) / 100.0),
                            .rateHz = *rc::gen::element(100.0, 200.0, 500.0),
                            .quietBreaths = pick(1, 3),
                            .flowOffset = pick(-30, 30) / 1000.0,
                            .flowNoise = 0.005,
                            .seed = static_cast<std::uint32_t>(pick(0, 1000))};
        Recording recording = simulateBlow(plan);
        const Blow blow = analyseBlow(recording).value();
        RC_ASSERT(judged(plan).faults.empty());
        RC_ASSERT(std::abs(blow.values[Index::Fev1].value() - plan.lungs.fev1L) < 0.02);
        // The simulated blow stops at its plateau, a little short of empty.
        RC_ASSERT(std::abs(blow.values[Index::Fvc].value() - plan.lungs.fvcL) < 0.1);
        RC_ASSERT(expirationDirection(recording) == Direction::Positive);
        recording.invert();
        RC_ASSERT(expirationDirection(recording) == Direction::Negative);
    }));
}
