#include "core/ecg/Cycles.h"
#include "core/ecg/SimulatedEcg.h"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

using namespace pulmo;

namespace {

std::vector<double>& samplesOfLead(SimulatedEcg& heart, Lead lead)
{
    return heart.ecg.channels[static_cast<std::size_t>(lead)].mv;
}

/// The size of the difference between two cycles, as a share of the second.
double cycleMismatch(const LeadFeatures& actual, const LeadFeatures& expected)
{
    double difference = 0, size = 0;
    for (std::size_t i = 0; i < ecgCyclePoints; ++i) {
        difference += std::pow(actual.cycleMv.at(i) - expected.cycleMv.at(i), 2);
        size += std::pow(expected.cycleMv[i], 2);
    }
    return std::sqrt(difference / size);
}

} // namespace

TEST(EcgPeriodogram, MatchesAWorkedExample)
{
    // 5 + 2 cos(2πi / 8) + 3 sin(4πi / 8) has 2² · 8 / 2 in its first harmonic and 3² · 8 / 2 in its second.
    const double root = std::sqrt(2.0);
    const std::vector<double> points =
        periodogramOf(std::array{7.0, 8 + root, 5.0, 2 - root, 3.0, 8 - root, 5.0, 2 + root}, 5);
    const std::vector<double> expected{16, 36, 0, 0, 0};
    ASSERT_EQ(points.size(), expected.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        EXPECT_NEAR(points[i], expected[i], 1e-12);
    }
}

TEST(EcgCycles, AreAlikeAtAnySamplingRate)
{
    const SimulatedEcg fine = simulateEcg({.rateHz = 2000, .seconds = 6, .noiseMv = 0});
    const EcgFeatures expected = featuresOf(fine.ecg, fine.beats);
    for (const std::size_t step : {4, 7, 20}) {
        SimulatedEcg coarse = fine;
        coarse.ecg.rateHz /= static_cast<double>(step);
        for (EcgChannel& channel : coarse.ecg.channels) {
            for (std::size_t i = 0; i < fine.ecg.size() / step; ++i) {
                channel.mv[i] = channel.mv[i * step];
            }
            channel.mv.resize(fine.ecg.size() / step);
        }
        for (std::size_t& beat : coarse.beats) {
            beat /= step;
        }
        const EcgFeatures features = featuresOf(coarse.ecg, coarse.beats);
        for (const Lead lead : allLeads) {
            EXPECT_LT(cycleMismatch(features.leads[lead], expected.leads[lead]), 0.05) << step << ' ' << keyOf(lead);
        }
    }
}

TEST(EcgCycles, DoNotDependOnWhereInTheComplexABeatIsMarked)
{
    SimulatedEcg heart = simulateEcg({.rateHz = 200});
    const EcgFeatures expected = featuresOf(heart.ecg, heart.beats);
    for (std::size_t i = 0; i < heart.beats.size(); i += 2) {
        heart.beats[i] += 7;
    }
    EXPECT_LT(cycleMismatch(featuresOf(heart.ecg, heart.beats).leads[Lead::II], expected.leads[Lead::II]), 0.01);
}

TEST(EcgCycles, LeaveOutAMissedBeatAndAnArtefact)
{
    SimulatedEcg heart = simulateEcg({.rateHz = 100});
    heart.beats.erase(heart.beats.begin() + 4);
    const EcgFeatures clean = featuresOf(heart.ecg, heart.beats);
    EXPECT_EQ(clean.cyclesLeftOut, 1);
    EXPECT_EQ(clean.cyclesUsed, std::ssize(heart.beats) - 2);
    EXPECT_NEAR(clean.cycleSeconds, 60.0 / 70, 0.03);

    samplesOfLead(heart, Lead::V5)[heart.beats[6] + 45] = 5;
    const LeadFeatures spoilt = featuresOf(heart.ecg, heart.beats).leads[Lead::V5];
    EXPECT_EQ(spoilt.state, LeadState::Good);
    EXPECT_LT(cycleMismatch(spoilt, clean.leads[Lead::V5]), 0.1);
}

TEST(EcgCycles, TellFlatMissingAndNoisyLeads)
{
    SimulatedEcg heart = simulateEcg({.rateHz = 100});
    std::mt19937 random(1);
    std::ranges::fill(samplesOfLead(heart, Lead::V1), 1.5);
    std::ranges::fill(samplesOfLead(heart, Lead::V2), NAN);
    for (double& mv : samplesOfLead(heart, Lead::V3)) {
        mv += 4.0 * random() / std::mt19937::max();
    }
    std::fill_n(samplesOfLead(heart, Lead::V4).begin() + 300, 150, NAN);
    std::fill_n(samplesOfLead(heart, Lead::V5).begin(), 800, 0);
    heart.ecg.channels.pop_back();

    const EcgFeatures features = featuresOf(heart.ecg, heart.beats);
    using enum LeadState;
    const std::array expected{Good, Good, Good, Good, Good, Good, Flat, Missing, Noisy, Good, Flat, Missing};
    for (std::size_t i = 0; i < allLeads.size(); ++i) {
        EXPECT_EQ(keyOf(features.leads.values[i].state), keyOf(expected.at(i))) << keyOf(allLeads[i]);
        EXPECT_EQ(features.leads.values[i].isUsable(), expected.at(i) == Good);
    }
}

TEST(EcgCycles, DeriveMissingLimbLeadsFromAnyTwo)
{
    SimulatedEcg heart = simulateEcg({.rateHz = 100});
    const std::array lost{Lead::I, Lead::II, Lead::AVL, Lead::AVF};
    // Chest leads that copy the lost ones are averaged over the very same cycles.
    const std::array copies{Lead::V1, Lead::V2, Lead::V3, Lead::V4};
    for (std::size_t i = 0; i < lost.size(); ++i) {
        samplesOfLead(heart, copies[i]) = samplesOfLead(heart, lost[i]);
        samplesOfLead(heart, lost[i]).assign(heart.ecg.size(), NAN);
    }
    const EcgFeatures features = featuresOf(heart.ecg, heart.beats);
    for (std::size_t i = 0; i < lost.size(); ++i) {
        EXPECT_EQ(features.leads[lost[i]].state, LeadState::Derived);
        EXPECT_LT(cycleMismatch(features.leads[lost[i]], features.leads[copies[i]]), 1e-9) << keyOf(lost[i]);
    }
}

TEST(EcgCycles, AreNoneWithoutTwoBeatsInTheRecording)
{
    const SimulatedEcg heart = simulateEcg({.rateHz = 100, .seconds = 2});
    EXPECT_EQ(featuresOf(heart.ecg, {}), EcgFeatures{});
    EXPECT_EQ(featuresOf(heart.ecg, std::array<std::size_t, 4>{50, 50, 20, 9000}), EcgFeatures{});
    EXPECT_EQ(featuresOf({}, heart.beats), EcgFeatures{});
}
