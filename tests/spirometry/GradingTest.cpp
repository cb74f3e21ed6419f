#include "core/spirometry/Grading.h"

#include <gmock/gmock.h>

using namespace pulmo;
using enum Verdict;
using testing::ElementsAre;

namespace {

Blow good(double fvcL, double fev1L)
{
    Blow blow{.plateau = true};
    blow.values[Index::Fvc] = fvcL;
    blow.values[Index::Fev1] = fev1L;
    blow.values[Index::Fev075] = 0.9 * fev1L;
    blow.values[Index::Bev] = 0.05;
    blow.values[Index::Fet] = 6;
    return blow;
}

Blow with(Blow blow, Index index, double value)
{
    blow.values[index] = value;
    return blow;
}

Blow withoutPlateau(double fvcL, double fetS = 6)
{
    Blow blow = with(good(fvcL, 2), Index::Fet, fetS);
    blow.plateau = false;
    return blow;
}

StageResult graded(const std::vector<Blow>& blows, Standard standard = {},
                   const std::map<std::size_t, Verdicts>& overrides = {})
{
    std::vector<TrialInput> inputs;
    for (std::size_t i = 0; i < blows.size(); ++i) {
        inputs.push_back({&blows[i], overrides.contains(i) ? std::optional(overrides.at(i)) : std::nullopt});
    }
    return gradeStage(inputs, standard);
}

Verdicts verdictsOf(const Blow& blow, Standard standard = {})
{
    return graded({blow}, standard).trials.front().verdicts;
}

std::optional<Grade> fvcGrade(const std::vector<double>& volumes, std::optional<double> age = {})
{
    std::vector<Blow> blows(volumes.size());
    std::transform(volumes.begin(), volumes.end(), blows.begin(), [](double fvc) { return good(fvc, 0.5); });
    return graded(blows, {Rules::Ats2019, age}).fvc.grade;
}

std::vector<Verdict> fvcVerdicts(const std::vector<Blow>& blows)
{
    std::vector<Verdict> verdicts;
    for (const TrialQuality& trial : graded(blows).trials) {
        verdicts.push_back(trial.verdicts.fvc);
    }
    return verdicts;
}

} // namespace

TEST(Grading, AValueAtALimitIsWithinIt)
{
    EXPECT_EQ(fvcGrade({3.20, 3.05, 3.00}), Grade::A);
    EXPECT_EQ(fvcGrade({3.2004, 3.05, 3.00}), Grade::A);
    EXPECT_EQ(fvcGrade({3.201, 3.05, 3.00}), Grade::C);
    EXPECT_EQ(fvcGrade({3.20, 3.05}), Grade::B);
    EXPECT_EQ(fvcGrade({3.20, 3.00}), Grade::C);
    EXPECT_EQ(fvcGrade({3.20, 2.95, 2}), Grade::D);
    EXPECT_EQ(fvcGrade({3.201, 2.95}), Grade::E);
    EXPECT_EQ(fvcGrade({3.20}), Grade::E);
}

TEST(Grading, YoungChildrenHaveTighterLimitsOrTenPerCent)
{
    EXPECT_EQ(fvcGrade({0.90, 0.80, 0.7}, 5), Grade::A);
    EXPECT_EQ(fvcGrade({0.90, 0.78, 0.7}, 6), Grade::C);
    EXPECT_EQ(fvcGrade({0.90, 0.78, 0.7}, 6.5), Grade::A);
    EXPECT_EQ(fvcGrade({0.90, 0.70}, 5), Grade::D);
    EXPECT_EQ(fvcGrade({0.90, 0.69}, 5), Grade::E);
    EXPECT_EQ(fvcGrade({1.80, 1.62, 1.5}, 5), Grade::A);
}

TEST(Grading, UsableBlowsGiveUAndOthersGiveFWithNoValue)
{
    const StageResult usable = graded({withoutPlateau(3)});
    EXPECT_EQ(usable.fvc.grade, Grade::U);
    EXPECT_EQ(usable.fev1.grade, Grade::E);
    EXPECT_EQ(usable.best[Index::Fvc], 3);
    const StageResult failed = graded({with(good(3, 2), Index::Bev, 0.4)});
    EXPECT_EQ(failed.fvc.grade, Grade::F);
    EXPECT_FALSE(failed.best[Index::Fvc]);
    EXPECT_FALSE(failed.best[Index::Fev1Fvc]);
}

TEST(Quality, BackExtrapolatedVolumeMeetsTheGreaterLimit)
{
    EXPECT_EQ(verdictsOf(with(good(1.5, 1), Index::Bev, 0.100)).fev1, Acceptable);
    EXPECT_EQ(verdictsOf(with(good(1.5, 1), Index::Bev, 0.101)).fev1, Neither);
    EXPECT_EQ(verdictsOf(with(good(4, 3), Index::Bev, 0.200)).fvc, Acceptable);
    EXPECT_EQ(verdictsOf(with(good(4, 3), Index::Bev, 0.201)).fvc, Neither);
    EXPECT_EQ(verdictsOf(with(good(1.5, 1), Index::Bev, 0.150), {Rules::Ats2005}).fev1, Acceptable);
}

TEST(Quality, TheFivcRuleIsOneSided)
{
    EXPECT_EQ(verdictsOf(with(good(4, 3), Index::Fivc, 4.2)), (Verdicts{Acceptable, Acceptable}));
    EXPECT_EQ(verdictsOf(with(good(4, 3), Index::Fivc, 4.201)), (Verdicts{Usable, Usable}));
    EXPECT_EQ(verdictsOf(with(good(4, 3), Index::Fivc, 3)), (Verdicts{Acceptable, Acceptable}));
    EXPECT_EQ(verdictsOf(with(good(4, 3), Index::Fivc, 5), {Rules::Ats2005}), (Verdicts{Acceptable, Acceptable}));
}

TEST(Quality, ALateClosureCostsOnlyTheFvc)
{
    Blow blow = good(4, 3);
    blow.closureS = 2;
    EXPECT_EQ(verdictsOf(blow), (Verdicts{Acceptable, Usable}));
}

TEST(Quality, ABlowWithNoPlateauMustLastOrRepeat)
{
    EXPECT_THAT(fvcVerdicts({withoutPlateau(3, 15)}), ElementsAre(Acceptable));
    EXPECT_THAT(fvcVerdicts({withoutPlateau(3, 14.9)}), ElementsAre(Usable));
    EXPECT_THAT(fvcVerdicts({withoutPlateau(3), withoutPlateau(3.15), withoutPlateau(2.99)}),
                ElementsAre(Acceptable, Acceptable, Usable));
    EXPECT_THAT(fvcVerdicts({withoutPlateau(3), withoutPlateau(3.2)}), ElementsAre(Usable, Acceptable));
}

TEST(Quality, Rules2005JudgeTheWholeBlowAndGiveNoGrade)
{
    EXPECT_EQ(verdictsOf(withoutPlateau(3, 6), {Rules::Ats2005}), (Verdicts{Acceptable, Acceptable}));
    EXPECT_EQ(verdictsOf(withoutPlateau(3, 5), {Rules::Ats2005}), (Verdicts{Usable, Usable}));
    EXPECT_EQ(verdictsOf(withoutPlateau(3, 3), {Rules::Ats2005, 9.0}), (Verdicts{Acceptable, Acceptable}));
    const StageResult small = graded({good(1.0, 0.8), good(0.88, 0.7)}, {Rules::Ats2005});
    EXPECT_FALSE(small.fvc.grade);
    EXPECT_FALSE(small.fvc.repeatable);
    EXPECT_TRUE(small.fev1.repeatable);
}

TEST(Grading, Fev075StandsInForAYoungChild)
{
    std::vector blows{good(1.2, 1.1), good(1.18, 1.08), good(1.15, 1.05)};
    for (Blow& blow : blows) {
        blow.coughS = 0.9;
    }
    const StageResult child = graded(blows, {Rules::Ats2019, 4.0});
    EXPECT_EQ(child.timedVolume, Index::Fev075);
    EXPECT_EQ(child.fev1.grade, Grade::A);
    EXPECT_NEAR(child.best[Index::Fev075].value(), 0.99, 1e-9);
    EXPECT_FALSE(child.best[Index::Fev1]);
    EXPECT_EQ(graded(blows, {Rules::Ats2019, 8.0}).fev1.grade, Grade::F);
}

TEST(Grading, EachValueComesFromItsOwnTrial)
{
    const auto blow = [](double fvc, double fev1, double pef, double fef, double fet, double fivc) {
        return with(with(with(with(good(fvc, fev1), Index::Pef, pef), Index::Fef2575, fef), Index::Fet, fet),
                    Index::Fivc, fivc);
    };
    const StageResult result =
        graded({blow(4.10, 2.90, 7, 2.1, 9, 4.0), blow(3.90, 3.10, 8, 2.2, 7, 3.9), blow(4.05, 3.05, 6, 2.3, 8, 4.0),
                blow(3.50, 2.50, 9, 2.4, 6, 3.5), with(blow(4.50, 3.50, 10, 2.5, 5, 4.4), Index::Bev, 0.5)});
    EXPECT_EQ(result.best[Index::Fvc], 4.10);
    EXPECT_EQ(result.best[Index::Fev1], 3.10);
    EXPECT_EQ(result.best[Index::Fev1Fvc], 3.10 / 4.10);
    EXPECT_EQ(result.best[Index::Fef2575], 2.3);
    EXPECT_EQ(result.best[Index::Pef], 9);
    EXPECT_EQ(result.best[Index::Fet], 9);
    EXPECT_EQ(result.best[Index::Fivc], 4.4);
    EXPECT_EQ(result.bestTrial, 2U);
}

TEST(Grading, AnAcceptableValueBeatsALargerUsableOne)
{
    EXPECT_EQ(graded({good(3, 2), with(good(3.5, 2.5), Index::Fivc, 4)}).best[Index::Fvc], 3);
}

TEST(Grading, AnOverrideReplacesTheVerdict)
{
    const std::vector blows{good(4.5, 3.5), withoutPlateau(4), with(good(3.95, 3), Index::Bev, 0.3)};
    EXPECT_EQ(graded(blows).fvc.grade, Grade::E);
    // With the first blow rejected, the second is no longer held against it.
    const StageResult result = graded(blows, {}, {{0, {Neither, Neither}}, {2, {Acceptable, Acceptable}}});
    EXPECT_EQ(result.fvc.grade, Grade::B);
    EXPECT_EQ(result.best[Index::Fvc], 4);
    EXPECT_EQ(result.trials[0].automatic, (Verdicts{Acceptable, Acceptable}));
}
