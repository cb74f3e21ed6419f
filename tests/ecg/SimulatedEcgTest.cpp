#include "core/ecg/SimulatedEcg.h"

#include <gtest/gtest.h>

using namespace pulmo;

namespace {

/// The mean over twenty people, this many seconds after an R peak.
double simulatedMeanMv(HeartPattern pattern, Lead lead, double seconds)
{
    constexpr std::uint32_t people = 20;
    double sum = 0;
    for (std::uint32_t seed = 1; seed <= people; ++seed) {
        const SimulatedEcg heart = simulateEcg({.pattern = pattern, .rateHz = 200, .seconds = 1, .seed = seed});
        sum += heart.ecg.find(lead)->mv.at(heart.beats.at(0) + static_cast<std::ptrdiff_t>(200 * seconds));
    }
    return sum / people;
}

} // namespace

TEST(EcgSimulator, KeepsTheRelationsOfTheLimbLeadsDespiteNoise)
{
    const Ecg ecg = simulateEcg({.seconds = 2, .noiseMv = 0.1, .humMv = 0.1, .paced = true}).ecg;
    ASSERT_EQ(ecg.channels.size(), allLeads.size());
    ASSERT_EQ(ecg.size(), 1000U);
    for (std::size_t i = 0; i < ecg.size(); ++i) {
        const auto mv = [&](Lead lead) { return ecg.find(lead)->mv[i]; };
        ASSERT_NEAR(mv(Lead::III), mv(Lead::II) - mv(Lead::I), 1e-12);
        ASSERT_NEAR(mv(Lead::AVR), -(mv(Lead::I) + mv(Lead::II)) / 2, 1e-12);
        ASSERT_NEAR(mv(Lead::AVL), mv(Lead::I) - mv(Lead::II) / 2, 1e-12);
        ASSERT_NEAR(mv(Lead::AVF), mv(Lead::II) - mv(Lead::I) / 2, 1e-12);
    }
}

TEST(EcgSimulator, GivesOnePersonForEachSeed)
{
    const auto leadOf = [](std::uint32_t seed) { return simulateEcg({.seconds = 1, .seed = seed}).ecg.channels[1].mv; };
    EXPECT_EQ(leadOf(3), leadOf(3));
    EXPECT_NE(leadOf(3), leadOf(4));
}

TEST(EcgSimulator, ShowsTheSignsOfEachPattern)
{
    using enum HeartPattern;
    EXPECT_LT(simulatedMeanMv(Normal, Lead::V1, 0), -0.2);
    EXPECT_GT(simulatedMeanMv(Normal, Lead::V5, 0), 0.8);
    EXPECT_GT(simulatedMeanMv(Normal, Lead::V5, 0.25), 0.2);
    EXPECT_LT(simulatedMeanMv(StChange, Lead::V5, 0.1), -0.05);
    EXPECT_LT(simulatedMeanMv(Infarction, Lead::AVF, -0.025), -0.1);
    EXPECT_GT(simulatedMeanMv(Hypertrophy, Lead::V5, 0), 1.5 * simulatedMeanMv(Normal, Lead::V5, 0));
}

TEST(EcgSimulator, LeavesTheLeadsEmptyWithoutARateOrALength)
{
    EXPECT_EQ(simulateEcg({.rateHz = 0}).ecg.size(), 0U);
    EXPECT_EQ(simulateEcg({.seconds = -1}).ecg.size(), 0U);
}
