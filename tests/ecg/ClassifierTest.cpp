#include "core/ecg/Beats.h"
#include "core/ecg/SimulatedEcg.h"
#include "core/ecg/Training.h"
#include "core/formats/ecg/EcgReaders.h"
#include "tests/support/Shared.h"

#include <cstdio>
#include <random>

using namespace pulmo;
using namespace pulmo::test;

namespace {

EcgFeatures simulatedFeatures(HeartPattern pattern, std::uint32_t seed, double rateHz = 100, double gain = 1)
{
    SimulatedEcg heart = simulateEcg({.pattern = pattern, .rateHz = rateHz, .seconds = 6, .seed = seed});
    for (EcgChannel& channel : heart.ecg.channels) {
        std::ranges::transform(channel.mv, channel.mv.begin(), [gain](double mv) { return gain * mv; });
    }
    return featuresOf(heart.ecg, heart.beats);
}

std::vector<EcgCase> simulatedCases(std::uint32_t perGroup, HeartPattern second = HeartPattern::Hypertrophy)
{
    std::vector<EcgCase> cases;
    for (std::uint32_t i = 0; i < 2 * perGroup; ++i) {
        cases.push_back({simulatedFeatures(i % 2 == 0 ? HeartPattern::Normal : second, i + 1), static_cast<int>(i % 2),
                         std::to_string(i)});
    }
    return cases;
}

class EcgClassifier : public testing::TestWithParam<EcgMethod> {
protected:
    static EcgTraining trainOn(const std::vector<EcgCase>& cases, const EcgProgress& progress = {})
    {
        return train(cases, {"first", "second"}, GetParam(), progress);
    }
};

std::vector<EcgCase> ptbXlCases(const std::vector<std::string>& groupNames)
{
    std::vector<EcgCase> cases;
    for (const Record& label : recordsOf(readAll(sharedPath("ecg/ptbxl/labels.csv")))) {
        const Ecg ecg = readEcgFile(sharedPath("ecg/ptbxl/" + label["record"] + ".hea"));
        const auto group = std::ranges::find(groupNames, label["group"].toStdString()) - groupNames.begin();
        cases.push_back({featuresOf(ecg, findBeats(ecg)), static_cast<int>(group), label["patient"].toStdString()});
    }
    return cases;
}

EcgValidation printedValidation(const std::vector<EcgCase>& cases, const std::vector<std::string>& groupNames,
                                EcgMethod method)
{
    EcgValidation figures = train(cases, groupNames, method).validation;
    EXPECT_EQ(figures.cases.size(), cases.size());
    std::printf("%s: accuracy %.3f (%.3f to %.3f), balanced %.3f, macro AUC %.3f, mean top posterior %.3f, largest "
                "group %.3f, matrix %s\n",
                keyOf(method).data(), figures.accuracy, figures.accuracyLow, figures.accuracyHigh,
                figures.balancedAccuracy, figures.macroAuc, figures.meanTopPosterior, figures.largestGroupRate,
                testing::PrintToString(figures.matrix).c_str());
    return figures;
}

} // namespace

TEST_P(EcgClassifier, LearnsFromFivePatientsAGroup)
{
    const EcgTraining training = trainOn(simulatedCases(5));
    ASSERT_FALSE(training.failure);
    EXPECT_TRUE(isWellFormed(training.model));
    EXPECT_EQ(training.validation.folds, 5);
    EXPECT_GE(training.validation.accuracy, 0.8);
    ASSERT_EQ(training.plot.cases.size(), 10U);
    ASSERT_EQ(training.plot.centroids.at(0).size(), 1U);
    EXPECT_LT(training.plot.centroids[0][0], training.plot.centroids[1][0]);
}

TEST_P(EcgClassifier, ClassifiesNewPatientsAtAnotherRateAndKnowsAFarOne)
{
    const EcgTraining training = trainOn(simulatedCases(10));
    ASSERT_FALSE(training.failure);
    int right = 0, far = 0;
    for (int i = 0; i < 10; ++i) {
        const HeartPattern pattern = i % 2 == 0 ? HeartPattern::Normal : HeartPattern::Hypertrophy;
        const EcgVerdict verdict = classify(training.model, simulatedFeatures(pattern, 100 + i, 500));
        ASSERT_FALSE(verdict.cannotTell);
        right += verdict.group == i % 2 ? 1 : 0;
        far += verdict.isFar ? 1 : 0;
        EXPECT_NEAR(verdict.posteriors[0] + verdict.posteriors[1], 1, 1e-12);
        EXPECT_EQ(verdict.canonical.at(0) > 0, verdict.squaredDistances[1] < verdict.squaredDistances[0]);
        EXPECT_EQ(verdict.perLead.size(), GetParam() == EcgMethod::Paper ? 12U : 0U);
    }
    EXPECT_GE(right, 8);
    EXPECT_LE(far, 2);
    EXPECT_TRUE(classify(training.model, simulatedFeatures(HeartPattern::Normal, 100, 100, 10)).isFar);
}

TEST_P(EcgClassifier, LeavesOutBadLeadsOrCannotTell)
{
    std::vector<EcgCase> cases = simulatedCases(5);
    cases[3].features.leads[Lead::V5] = {};
    for (std::size_t i = 0; i < cases.size(); i += 2) {
        cases[i].features.leads[Lead::V4].state = LeadState::Flat;
    }
    const EcgTraining training = trainOn(cases);
    ASSERT_FALSE(training.failure);

    EcgFeatures features = simulatedFeatures(HeartPattern::Hypertrophy, 100);
    features.leads[Lead::V1] = {LeadState::Flat, std::vector(ecgCyclePoints, 0.0), std::vector(ecgHarmonics, 0.0)};
    features.leads[Lead::V2] = {LeadState::Noisy, std::vector(ecgCyclePoints, 9.0), std::vector(ecgHarmonics, 1e4)};
    features.leads[Lead::V3] = {};
    const EcgVerdict verdict = classify(training.model, features);
    EXPECT_EQ(verdict.leftOut, (std::vector<LeftOutLead>{{Lead::V1, LeadState::Flat},
                                                         {Lead::V2, LeadState::Noisy},
                                                         {Lead::V3, LeadState::Missing},
                                                         {Lead::V4, LeadState::Good}}));
    ASSERT_FALSE(verdict.cannotTell);
    EXPECT_EQ(verdict.perLead.size(), GetParam() == EcgMethod::Paper ? 8U : 0U);
    features.leads[Lead::V1] = features.leads[Lead::V2] = {};
    EXPECT_EQ(classify(training.model, features).posteriors, verdict.posteriors);

    features.leads[Lead::I] = features.leads[Lead::II] = features.leads[Lead::III] = {};
    EXPECT_EQ(classify(training.model, features).cannotTell, EcgShortfall::TooFewLeads);
    EXPECT_EQ(classify(training.model, {}).cannotTell, EcgShortfall::TooFewCycles);
}

TEST_P(EcgClassifier, IsNotFlatteredByCopiesOfAPatient)
{
    // Both groups are normal hearts, so only recognising the patient could beat chance.
    const std::vector<EcgCase> single = simulatedCases(8, HeartPattern::Normal);
    std::vector<EcgCase> copied;
    for (const EcgCase& original : single) {
        copied.insert(copied.end(), 2, original);
    }
    const EcgValidation figures = trainOn(copied).validation;
    ASSERT_EQ(figures.patients, 16);
    for (const HeldOutVerdict& held : figures.cases) {
        EXPECT_EQ(held.fold, held.patient / 2);
    }
    EXPECT_LT(figures.accuracyLow, 0.5);
    EXPECT_GT(figures.accuracyHigh - figures.accuracyLow, 0.35);
}

TEST_P(EcgClassifier, ScoresACaseWithoutKnowingItsLabel)
{
    std::vector<EcgCase> cases = simulatedCases(6);
    const EcgTraining first = trainOn(cases);
    EXPECT_EQ(trainOn(cases).model, first.model);
    // The first patient of each group is in fold 0, so swapping their labels leaves the other folds as they were.
    std::swap(cases[0].group, cases[1].group);
    EXPECT_EQ(trainOn(cases).validation.cases.at(0).posteriors, first.validation.cases.at(0).posteriors);
}

TEST_P(EcgClassifier, SaysWhyItCannotTrain)
{
    std::vector<EcgCase> cases = simulatedCases(5);
    EXPECT_EQ(train({}, {"only"}, GetParam()).failure, EcgTrainingFailure::TooFewGroups);

    std::vector<EcgCase> unlike = cases;
    for (EcgCase& one : unlike) {
        std::fill_n(one.features.leads.values.begin() + 6 * one.group, 6, LeadFeatures{});
    }
    EXPECT_EQ(trainOn(unlike).failure, EcgTrainingFailure::TooFewLeads);

    cases[0].patient = cases[2].patient;
    cases[1].features.cyclesUsed = 2;
    const EcgTraining training = trainOn(cases);
    EXPECT_EQ(training.failure, EcgTrainingFailure::TooFewPatients);
    EXPECT_EQ(training.smallGroups, (std::vector{0, 1}));
    EXPECT_EQ(training.leftOut, (std::vector<LeftOutCase>{{1, EcgShortfall::TooFewCycles}}));
    cases[0].group = 2;
    EXPECT_EQ(trainOn(cases).failure, EcgTrainingFailure::UnknownGroup);
}

TEST_P(EcgClassifier, ReportsProgressAndStops)
{
    const std::vector<EcgCase> cases = simulatedCases(5);
    std::vector<double> shares;
    const auto until = [&](int last) {
        return [&shares, last](int done, int total) {
            shares.push_back(static_cast<double>(done) / total);
            return done < last;
        };
    };
    EXPECT_EQ(trainOn(cases, until(2)).failure, EcgTrainingFailure::Stopped);
    EXPECT_EQ(shares.size(), 3U);
    shares.clear();
    EXPECT_FALSE(trainOn(cases, until(1000)).failure);
    EXPECT_TRUE(std::ranges::is_sorted(shares));
    EXPECT_EQ(shares.back(), 1);
}

TEST_P(EcgClassifier, KnowsADamagedModel)
{
    using Damage = void (*)(EcgModel&);
    std::vector<Damage> damages{
        [](EcgModel& model) { ++model.featureVersion; }, [](EcgModel& model) { model.groupNames.emplace_back(); },
        [](EcgModel& model) { model.groupSizes[0] = 0; }, [](EcgModel& model) { model.farLimit = NAN; },
        [](EcgModel& model) { model.canonical.weights[0].pop_back(); }};
    const std::vector<Damage> ofPaper{[](EcgModel& model) { model.method = EcgMethod::Joint; },
                                      [](EcgModel& model) { model.perLead.pop_back(); },
                                      [](EcgModel& model) { model.perLead[3].variables[0] = 60; },
                                      [](EcgModel& model) { model.perLead[3].centroids[1].clear(); },
                                      [](EcgModel& model) { model.perLead[3].covariance[0][0] = -1; }};
    const std::vector<Damage> ofJoint{[](EcgModel& model) { model.method = EcgMethod::Paper; },
                                      [](EcgModel& model) { model.joint.leads.back() = 12; },
                                      [](EcgModel& model) { model.joint.scales[7] = 0; },
                                      [](EcgModel& model) { model.joint.factors[2].pop_back(); },
                                      [](EcgModel& model) { model.joint.centroids[1][5] = INFINITY; },
                                      [](EcgModel& model) { model.joint.temperature = 0; }};
    std::ranges::copy(GetParam() == EcgMethod::Paper ? ofPaper : ofJoint, std::back_inserter(damages));
    const EcgModel sound = trainOn(simulatedCases(5)).model;
    ASSERT_TRUE(isWellFormed(sound));
    for (std::size_t i = 0; i < damages.size(); ++i) {
        EcgModel model = sound;
        damages[i](model);
        EXPECT_FALSE(isWellFormed(model)) << i;
    }
    EXPECT_FALSE(isWellFormed(EcgModel{}));
}

INSTANTIATE_TEST_SUITE_P(Methods, EcgClassifier, testing::Values(EcgMethod::Joint, EcgMethod::Paper),
                         [](const auto& named) { return std::string(keyOf(named.param)); });

TEST(JointLeads, AreStruckOutOfTheCovarianceExactly)
{
    // The first variables of two leads have the covariance {{2, 2}, {2, 5}}, whose inverse is {{5, -2}, {-2, 2}} / 6.
    constexpr std::size_t width = jointVariablesPerLead;
    JointDiscriminant joint{
        {0, 7}, std::vector(2 * width, 1.0), {std::vector(2 * width, 0.0)}, {std::vector(2 * width, 0.0)}};
    joint.factors[0][0] = 1;
    joint.factors[0][width] = 2;
    JointView both, second;
    both[Lead::I] = both[Lead::V2] = std::vector(width, 0.0);
    both[Lead::I][0] = 1;
    both[Lead::V2][0] = 3;
    second[Lead::V2] = both[Lead::V2];
    const NumberRows distances = squaredDistances(joint, std::array<const JointView*, 2>{&both, &second});
    EXPECT_NEAR(distances[0][0], 11.0 / 6, 1e-12);
    EXPECT_NEAR(distances[1][0], 9.0 / 5, 1e-12);
}

TEST(PtbXl, BothMethodsReachTheirTargets)
{
    REQUIRE_SHARED()
    const std::vector<std::string> names{"NORM", "MI", "STTC", "HYP"};
    const std::vector<EcgCase> cases = ptbXlCases(names);
    ASSERT_EQ(cases.size(), 395U);
    EXPECT_GE(printedValidation(cases, names, EcgMethod::Paper).macroAuc, 0.77);
    const EcgValidation joint = printedValidation(cases, names, EcgMethod::Joint);
    EXPECT_GE(joint.macroAuc, 0.84);
    EXPECT_NEAR(joint.meanTopPosterior, joint.accuracy, 0.08);
}

TEST(PtbXl, ShuffledLabelsGiveChance)
{
    REQUIRE_SHARED()
    const std::vector<std::string> names{"NORM", "MI", "STTC", "HYP"};
    std::vector<EcgCase> cases = ptbXlCases(names);
    std::mt19937 random(1);
    for (std::size_t i = 1; i < cases.size(); ++i) {
        std::swap(cases[i].group, cases[random() % (i + 1)].group);
    }
    for (const EcgMethod method : {EcgMethod::Paper, EcgMethod::Joint}) {
        const EcgValidation figures = printedValidation(cases, names, method);
        EXPECT_NEAR(figures.macroAuc, 0.5, 0.08);
        EXPECT_LT(figures.accuracyLow, figures.largestGroupRate);
        EXPECT_NEAR(figures.meanTopPosterior, figures.accuracy, 0.08);
    }
}
