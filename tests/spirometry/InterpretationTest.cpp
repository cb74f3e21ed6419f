#include "core/spirometry/Interpretation.h"

#include <gtest/gtest.h>

using namespace pulmo;

namespace {

IndexValues volumes(double fev1L, std::optional<double> fvcL = 4)
{
    IndexValues values;
    values[Index::Fev1] = fev1L;
    values[Index::Fvc] = fvcL;
    values[Index::Fev1Fvc] = fvcL ? std::optional(fev1L / *fvcL) : std::nullopt;
    return values;
}

Predictions predicted(double fev1L, double fvcL = 4)
{
    Predictions predictions;
    predictions[Index::Fev1].norm = Norm::normal(fev1L, 0.4);
    predictions[Index::Fvc].norm = Norm::normal(fvcL, 0.5);
    return predictions;
}

} // namespace

TEST(Interpretation, PatternsTurnAtTheFifthPercentile)
{
    EXPECT_EQ(classify(-1.645, -1.645, -1.645).pattern, Pattern::Normal);
    EXPECT_EQ(classify(0, 0, -1.646).pattern, Pattern::Obstruction);
    EXPECT_EQ(classify(-2, -1.646, 0).pattern, Pattern::PossibleRestriction);
    EXPECT_EQ(classify(-3, -2, -2).pattern, Pattern::PossiblyMixed);
    EXPECT_EQ(classify(-1.7, -1, -1).pattern, Pattern::LowFev1Only);
}

TEST(Interpretation, SeverityGoesByTheZScoreOfFev1)
{
    EXPECT_FALSE(classify(-1.645, 0, -2).severity);
    EXPECT_EQ(classify(-2.5, 0, -2).severity, Severity::Mild);
    EXPECT_EQ(classify(-2.51, 0, -2).severity, Severity::Moderate);
    EXPECT_EQ(classify(-4, 0, -2).severity, Severity::Moderate);
    EXPECT_EQ(classify(-4.01, 0, -2).severity, Severity::Severe);
}

TEST(Interpretation, NeedsAllThreeZScores)
{
    EXPECT_FALSE(classify(volumes(2), predicted(3)));
}

TEST(Bronchodilator, GivesTheStandardsExample)
{
    const BronchodilatorResponse response = bronchodilatorResponse(volumes(2.0), volumes(2.4), predicted(3.2));
    EXPECT_NEAR(response.fev1.value().percentOfPredicted.value(), 12.5, 1e-9);
    EXPECT_NEAR(response.fev1.value().percentOfPre, 20, 1e-9);
    EXPECT_EQ(response.significant2022, true);
    EXPECT_EQ(response.significant2005, true);
}

TEST(Bronchodilator, MustExceedItsLimits)
{
    EXPECT_EQ(bronchodilatorResponse(volumes(2.0), volumes(2.32), predicted(3.2)).significant2022, false);
    EXPECT_EQ(bronchodilatorResponse(volumes(2.5), volumes(2.8), predicted(3.2)).significant2005, false);
    EXPECT_EQ(bronchodilatorResponse(volumes(1.0), volumes(1.2), predicted(3.2)).significant2005, false);
    EXPECT_EQ(bronchodilatorResponse(volumes(2, 3), volumes(2, 3.41), predicted(3.2)).significant2022, true);
}

TEST(Bronchodilator, CannotBeRuledOutFromHalfTheValues)
{
    EXPECT_FALSE(bronchodilatorResponse(volumes(2, {}), volumes(2.1), predicted(3.2)).significant2022.has_value());
    EXPECT_EQ(bronchodilatorResponse(volumes(2, {}), volumes(2.5), predicted(3.2)).significant2022, true);
    EXPECT_FALSE(bronchodilatorResponse(volumes(2), volumes(2.5), {}).significant2022.has_value());
}

TEST(Gold, GradesByPerCentPredictedBelowARatioOfSeventy)
{
    EXPECT_FALSE(goldGrade(volumes(2.8), predicted(3)));
    EXPECT_EQ(goldGrade(volumes(2.4), predicted(3)), 1);
    EXPECT_EQ(goldGrade(volumes(2.39), predicted(3)), 2);
    EXPECT_EQ(goldGrade(volumes(1.5), predicted(3)), 2);
    EXPECT_EQ(goldGrade(volumes(0.9), predicted(3)), 3);
    EXPECT_EQ(goldGrade(volumes(0.89), predicted(3)), 4);
}
