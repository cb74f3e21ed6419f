#include "core/signal/Agreement.h"

#include <gtest/gtest.h>

using namespace pulmo;

namespace {

// Peak flows of 17 people in L/min, from Bland and Altman, Lancet 1986;1:307. The further digits are SciPy's.
const std::vector<double> wrightFirst{494, 395, 516, 434, 476, 557, 413, 442, 650,
                                      433, 417, 656, 267, 478, 178, 423, 427};
const std::vector<double> wrightSecond{490, 397, 512, 401, 470, 611, 415, 431, 638,
                                       429, 420, 633, 275, 492, 165, 372, 421};
const std::vector<double> miniFirst{512, 430, 520, 428, 500, 600, 364, 380, 658,
                                    445, 432, 626, 260, 477, 259, 350, 451};

void expectEstimate(const Estimate& estimate, double value, double low, double high)
{
    EXPECT_NEAR(estimate.value, value, 1e-6);
    EXPECT_NEAR(estimate.low, low, 1e-6);
    EXPECT_NEAR(estimate.high, high, 1e-6);
}

} // namespace

TEST(Agreement, MatchesBlandAndAltmansPeakFlowMeters)
{
    std::vector<double> differences = wrightFirst;
    for (std::size_t i = 0; i < differences.size(); ++i) {
        differences[i] -= miniFirst[i];
    }
    const Agreement agreement = Agreement::ofDifferences(differences).value();
    expectEstimate(agreement.difference.mean, -2.1176471, -22.0488377, 17.8135436);
    EXPECT_NEAR(agreement.deviation, 38.7651299, 1e-6);
    EXPECT_NEAR(agreement.difference.p.value(), 0.8246477, 1e-6);
    expectEstimate(agreement.lowerLimit, -78.0973016, -112.8533779, -43.3412253);
    expectEstimate(agreement.upperLimit, 73.8620075, 39.1059312, 108.6180838);
}

TEST(Agreement, MatchesTheirRepeatability)
{
    std::vector<std::vector<double>> pairs(wrightFirst.size());
    for (std::size_t i = 0; i < pairs.size(); ++i) {
        pairs[i] = {wrightFirst[i], wrightSecond[i]};
    }
    const WithinVariation within = WithinVariation::of(pairs).value();
    EXPECT_NEAR(within.deviation, 15.3066691, 1e-6);
    EXPECT_NEAR(within.repeatability, 42.43, 0.01);
}

TEST(Agreement, UnequalSetsMatchSciPysAnalysisOfVariance)
{
    const WithinVariation within =
        WithinVariation::of({{0.61, 0.66, 0.58}, {0.91, 0.85}, {5}, {0.72, 0.80, 0.77, 0.69}}).value();
    EXPECT_EQ(within.sets, 3);
    EXPECT_NEAR(within.deviation, 0.0453995, 1e-6);
    EXPECT_NEAR(within.variation.value(), 0.0605631, 1e-6);
    EXPECT_NEAR(within.correlation.value(), 0.8708044, 1e-6);
}

TEST(Agreement, TwoGroupsMatchSciPysWelchTest)
{
    const std::vector<double> first{0.61, 0.72, 0.55, 0.80, 0.67};
    const std::vector<double> second{0.91, 1.22, 0.78, 1.05, 0.69, 1.31, 0.98};
    const MeanDifference difference = MeanDifference::between(first, second).value();
    expectEstimate(difference.mean, 0.3214286, 0.1055454, 0.5373118);
    EXPECT_NEAR(difference.p.value(), 0.0084753, 1e-6);
}

TEST(Agreement, ABoxHasNumPysQuartilesAndTukeysWhiskers)
{
    const Box box = Box::of(wrightFirst).value();
    EXPECT_EQ(box.lowerQuartile, 417);
    EXPECT_EQ(box.median, 434);
    EXPECT_EQ(box.upperQuartile, 494);
    // The fences are at 301.5 and 609.5.
    EXPECT_EQ(box.lowWhisker, 395);
    EXPECT_EQ(box.highWhisker, 557);
    const Box ofTen = Box::of({wrightFirst.begin(), wrightFirst.begin() + 10}).value();
    EXPECT_EQ(ofTen.lowerQuartile, 433.25);
    EXPECT_EQ(ofTen.upperQuartile, 510.5);
    EXPECT_EQ(Box::of({2}).value().highWhisker, 2);
}

TEST(Agreement, WhatCannotBeToldIsMissing)
{
    const std::vector<double> one{1};
    const std::vector<double> same{0.1, 0.1, 0.1};
    EXPECT_FALSE(Box::of({}));
    EXPECT_FALSE(Agreement::ofDifferences(one));
    EXPECT_FALSE(MeanDifference::between(one, same));
    EXPECT_FALSE(Agreement::ofDifferences(same).value().difference.p);
    EXPECT_FALSE(Agreement::ofDifferences(std::vector<double>(3)).value().difference.p);
    EXPECT_FALSE(WithinVariation::of({one, {}}));
    EXPECT_FALSE(WithinVariation::of({same, same}).value().correlation);
    EXPECT_FALSE(WithinVariation::of({{-1, -2}}).value().variation);
}
