#include "core/reference/LungReference.h"
#include "core/kinds/Parameter.h"
#include "tests/support/Shared.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

Expectation lungExpectationOf(const Record& row)
{
    const std::string stem = row["index"].toStdString();
    const LungIndex index = std::ranges::find(allLungIndices, stem, &LungIndexInfo::stem)->index;
    const Subject subject{fromKey<Sex>(row["sex"].toStdString()).value(), row["age_years"].toDouble(),
                          row["height_cm"].toDouble()};
    return Expectation::of(findLungReferenceSet(row["set"].toStdString())->predictLung(index, subject).norm,
                           Limit::Both);
}

void expectLungLimits(const Record& row, double tolerance)
{
    SCOPED_TRACE(QStringList(row.values()).join(',').toStdString());
    const Expectation expected = lungExpectationOf(row);
    EXPECT_NEAR(expected.norm.value().predicted, row["predicted"].toDouble(), tolerance);
    EXPECT_NEAR(expected.lowerLimit.value(), row["lln"].toDouble(), tolerance);
    EXPECT_NEAR(expected.upperLimit.value(), row["uln"].toDouble(), tolerance);
}

} // namespace

TEST(LungReference, AgreesWithAnotherProgram)
{
    REQUIRE_SHARED();
    const std::vector<Record> rows = recordsOf(readAll(sharedPath("pft/expected.csv")));
    ASSERT_EQ(rows.size(), 300U);
    for (const Record& row : rows) {
        expectLungLimits(row, 1e-5);
        EXPECT_NEAR(lungExpectationOf(row).zScore(row["measured"].toDouble()).value(), row["z"].toDouble(), 1e-5);
    }
}

TEST(LungReference, AgreesWithTheOfficialCalculator)
{
    REQUIRE_SHARED();
    const std::vector<Record> rows = recordsOf(readAll(sharedPath("pft/calculator.csv")));
    ASSERT_EQ(rows.size(), 96U);
    for (const Record& row : rows) {
        expectLungLimits(row, row["index"] == "rv_tlc" ? 0.000005 : 0.0005);
    }
}

TEST(LungReference, GivesThePublishedExampleByTheCorrectedEquation)
{
    const Subject man{Sex::Male, 30, 178};
    EXPECT_NEAR(predictLung(LungIndex::Frc, man).norm.value().predicted, 3.307587, 1e-6);
    EXPECT_NEAR(predictLung(LungIndex::Tlco, man).norm.value().predicted, 11.058, 0.0005);
}

TEST(LungReference, HasNoValueBeyondItsAges)
{
    EXPECT_EQ(predictLung(LungIndex::Tlc, {Sex::Male, 80.01, 178}).gap, MissingReason::AgeOutOfRange);
    EXPECT_TRUE(predictLung(LungIndex::Tlco, {Sex::Male, 85, 178}).norm);
    EXPECT_EQ(predictLung(LungIndex::Tlco, {Sex::Male, 85.01, 178}).gap, MissingReason::AgeOutOfRange);
    EXPECT_EQ(predictLung(LungIndex::Va, {Sex::Female, 4.99, 110}).gap, MissingReason::AgeOutOfRange);
}

TEST(LungReference, AdjustsToTheStandardHaemoglobinOfSexAndAge)
{
    EXPECT_NEAR(20 / haemoglobinFactor(10, Sex::Male, 40), 23.8, 0.05);
    EXPECT_NEAR(haemoglobinFactor(14.6, Sex::Male, 15), 1, 1e-9);
    EXPECT_NEAR(haemoglobinFactor(13.4, Sex::Male, 14.9), 1, 1e-9);
    EXPECT_NEAR(haemoglobinFactor(13.4, Sex::Female, 40), 1, 1e-9);
}
