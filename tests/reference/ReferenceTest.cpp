#include "core/records/Strings.h"
#include "core/reference/Sets.h"
#include "tests/support/Shared.h"

using namespace pulmo;
using namespace pulmo::test;

TEST(Reference, MatchesOtherImplementations)
{
    REQUIRE_SHARED()
    const std::vector<Record> cases = recordsOf(readAll(sharedPath("reference/expected.csv")));
    ASSERT_GE(cases.size(), 400U);
    for (const Record& row : cases) {
        SCOPED_TRACE(row.values().join(',').toStdString());
        const Subject subject{fromKeyText<Sex>(row["sex"]).value(), row["age_years"].toDouble(),
                              row["height_cm"].toDouble(), fromKeyText<Group>(row["ethnicity"])};
        const ReferenceSet* set = findReferenceSet(row["set"].toStdString());
        const Norm norm = set->predict(fromKeyText<Index>(row["index"]).value(), subject).norm.value();
        EXPECT_NEAR(norm.predicted, row["predicted"].toDouble(), 1e-5);
        EXPECT_NEAR(norm.lowerLimit().value(), row["lln"].toDouble(), 1e-5);
        EXPECT_NEAR(norm.zScore(row["measured"].toDouble()), row["z"].toDouble(), 1e-5);
    }
}

TEST(Reference, Fev075MatchesTheGliCalculator)
{
    const Norm boy = gli2012().predict(Index::Fev075, {Sex::Male, 5, 110, Group::Caucasian}).norm.value();
    EXPECT_NEAR(boy.predicted, 1.042, 0.0005);
    EXPECT_NEAR(boy.lowerLimit().value(), 0.838, 0.0005);
    const Norm girl = gli2012().predict(Index::Fev075Fvc, {Sex::Female, 5, 110, Group::Caucasian}).norm.value();
    EXPECT_NEAR(girl.predicted, 0.887, 0.0005);
    EXPECT_NEAR(girl.lowerLimit().value(), 0.746, 0.0005);
}

TEST(Reference, EcscEntersTwentyFiveForYoungerAdults)
{
    const Norm norm = ecsc1993().predict(Index::Fvc, {Sex::Female, 19, 170}).norm.value();
    EXPECT_NEAR(norm.predicted, 4.43 * 1.70 - 0.026 * 25 - 2.89, 1e-12);
    EXPECT_NEAR(norm.lowerLimit().value(), 3.991 - 1.645 * 0.43, 1e-12);
    EXPECT_NEAR(norm.zScore(3.561), -1, 1e-12);
    EXPECT_NEAR(norm.percentOfPredicted(3.991 / 2), 50, 1e-12);
}

TEST(Reference, HasNoValueOutsideItsRange)
{
    const auto gapAt = [](const ReferenceSet& set, double age, double height, Index index = Index::Fev1) {
        const Prediction prediction = set.predict(index, {Sex::Male, age, height, Group::Caucasian});
        EXPECT_EQ(prediction.norm.has_value(), prediction.gap == MissingReason::None);
        return prediction.gap;
    };
    EXPECT_EQ(gapAt(gliGlobal(), 3, 100), MissingReason::None);
    EXPECT_EQ(gapAt(gliGlobal(), 2.99, 100), MissingReason::AgeOutOfRange);
    EXPECT_EQ(gapAt(gliGlobal(), 95, 170), MissingReason::None);
    EXPECT_EQ(gapAt(gliGlobal(), 95.01, 170), MissingReason::AgeOutOfRange);
    EXPECT_EQ(gapAt(gliGlobal(), 40, 1.75), MissingReason::HeightImplausible);
    EXPECT_EQ(gapAt(gliGlobal(), 40, 69), MissingReason::HeightImplausible);
    EXPECT_EQ(gapAt(gliGlobal(), 40, 170, Index::Pef), MissingReason::IndexNotCovered);
    EXPECT_EQ(gapAt(gli2012(), 90.01, 170, Index::Fef2575), MissingReason::AgeOutOfRange);
    EXPECT_EQ(gapAt(nhanes3(), 80, 170), MissingReason::None);
    EXPECT_EQ(gapAt(nhanes3(), 80.01, 170), MissingReason::AgeOutOfRange);
    EXPECT_EQ(gapAt(nhanes3(), 7.99, 130), MissingReason::AgeOutOfRange);
    EXPECT_EQ(gapAt(ecsc1993(), 17.99, 170), MissingReason::AgeOutOfRange);
    EXPECT_EQ(gapAt(ecsc1993(), 40, 195.1), MissingReason::HeightOutOfRange);
}

TEST(Reference, NeverDefaultsTheGroup)
{
    EXPECT_EQ(gli2012().predict(Index::Fvc, {Sex::Male, 40, 180}).gap, MissingReason::GroupMissing);
    EXPECT_EQ(gli2012().predict(Index::Fvc, {Sex::Male, 40, 180, Group::MexicanAmerican}).gap,
              MissingReason::GroupNotCovered);
    EXPECT_EQ(gli2012().predict(Index::Fev075, {Sex::Male, 5, 110, Group::Other}).gap, MissingReason::GroupNotCovered);
    EXPECT_EQ(nhanes3().predict(Index::Fvc, {Sex::Male, 40, 180, Group::Other}).gap, MissingReason::GroupNotCovered);
}

TEST(Reference, SecondSetSuppliesOnlyAMissingIndex)
{
    const Subject adult{Sex::Male, 40, 180};
    EXPECT_EQ(predict(Index::Pef, adult, gliGlobal(), &ecsc1993()).set, &ecsc1993());
    EXPECT_EQ(predict(Index::Fvc, adult, gliGlobal(), &ecsc1993()).set, &gliGlobal());
    EXPECT_FALSE(predict(Index::Fvc, {Sex::Male, 75, 180}, ecsc1993(), &gliGlobal()).norm);
}

TEST(Reference, ALimitBelowZeroIsMissing)
{
    // 1.05 * 1.45 - 0.025 * 70 + 1.11 = 0.8825, less 1.645 * 0.69, is negative.
    const Norm norm = ecsc1993().predict(Index::Fef75, {Sex::Female, 70, 145}).norm.value();
    EXPECT_NEAR(norm.predicted, 0.8825, 1e-12);
    EXPECT_FALSE(norm.lowerLimit());
}

TEST(Reference, NoSkewIsTheLogNormalLimit)
{
    const Norm norm{2, 0.5, 0};
    EXPECT_NEAR(norm.zScore(2 * std::exp(1.0)), 2, 1e-12);
    EXPECT_NEAR(norm.lowerLimit().value(), 2 * std::exp(-0.8225), 1e-12);
}
