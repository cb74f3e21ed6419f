#include "reports/wording/PatternText.h"
#include "core/clinic/visits/CopdQuestion.h"
#include "core/kinds/QualityState.h"
#include "reports/wording/InterpretationText.h"
#include "tests/support/Fixtures.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

// ECSC 1993 for a man of 40 years and 180 cm, by hand: FEV1 4.09 L (SD 0.51), FVC 4.99 L (SD 0.61), and FEV1/FVC
// 0.800 (SD 0.072). So the lower limits are 3.25 L, 3.99 L and 0.682.
DeviceResult deviceValues(double fev1, double fvc, const QString& grade = "A")
{
    DeviceResult result{.grade = grade};
    result.values[Index::Fev1] = fev1;
    result.values[Index::Fvc] = fvc;
    return result;
}

Review manOfForty(const DeviceResult& pre, const DeviceResult& post = {})
{
    pulmo::Test test{.kind = TestKind::ResultOnly, .body = {Sex::Male, 180}, .ageYears = 40};
    test.reading.referenceSet = "ecsc1993";
    test.device = {pre, post};
    return review(test);
}

std::string readingOf(const Review& found)
{
    return interpretationOf(found).join('\n').toStdString();
}

auto lacks(const char* words)
{
    return testing::Not(testing::HasSubstr(words));
}

} // namespace

TEST(PatternText, AResponseToTheBronchodilatorIsNoNormalVariant)
{
    // FEV1 gains 0.46 L, which is 11.2 % of predicted.
    const Review responds = manOfForty(deviceValues(3.30, 5.5), deviceValues(3.76, 5.6));
    EXPECT_THAT(readingOf(responds),
                testing::AllOf(testing::HasSubstr("airflow obstruction"),
                               testing::HasSubstr("Post: The obstruction persists."), lacks("normal variant")));
    EXPECT_EQ(spirometryFinding(responds), "Obstruction; significant bronchodilator response");

    const Review recovers = manOfForty(deviceValues(3.0, 5.2), deviceValues(3.3, 5.2));
    EXPECT_THAT(readingOf(recovers),
                testing::AllOf(testing::HasSubstr("FEV1 returns to within normal limits"), lacks("normal variant")));

    EXPECT_THAT(readingOf(manOfForty(deviceValues(3.5, 5.5), deviceValues(3.55, 5.5))),
                testing::HasSubstr("or a normal variant"));
}

TEST(PatternText, AnFvcThatBecomesNormalIsNoRestriction)
{
    EXPECT_THAT(readingOf(manOfForty(deviceValues(2.0, 3.6), deviceValues(2.6, 4.3))),
                testing::AllOf(testing::HasSubstr("speaks against restriction"), lacks("total lung capacity")));
    EXPECT_THAT(readingOf(manOfForty(deviceValues(2.0, 3.6), deviceValues(2.1, 3.7))),
                testing::HasSubstr("total lung capacity"));
}

TEST(PatternText, ALowFvcHasItsOwnZScoreAndSeverity)
{
    // (3.16 - 4.99) / 0.61 and (2.968 - 4.09) / 0.51.
    const Review restricted = manOfForty(deviceValues(2.968, 3.16));
    EXPECT_THAT(
        readingOf(restricted),
        testing::ContainsRegex("FVC is moderately reduced .z .{1,3}3.00.. FEV1 is mildly reduced .z .{1,3}2.20"));
    EXPECT_EQ(spirometryFinding(restricted), "Possible restriction, FVC moderately reduced");
}

TEST(PatternText, GoldIsPrintedOnlyWhereCopdIsTheDiagnosisOrTheQuestion)
{
    // 2.2 L is 54 % of predicted.
    CaseFile file{.review = manOfForty(deviceValues(2.1, 4.5), deviceValues(2.2, 4.5)),
                  .patient = Patient{.diagnosis = "Asthma"}};
    EXPECT_FALSE(concernsCopd(file));
    EXPECT_THAT(readingOf(file.review), lacks("GOLD"));
    EXPECT_EQ(file.review.goldGrade, 2) << "the JSON keeps it";

    file.visit = Visit{.details = {.indication = Indication::SuspectedCopd}};
    EXPECT_TRUE(concernsCopd(file));
    file.visit.reset();
    for (const char* diagnosis :
         {"copd", "Asthma-COPD overlap", "J44.9", "POChP", "Rozedma płuc", "Przewlekła obturacyjna choroba płuc"}) {
        file.patient->diagnosis = diagnosis;
        EXPECT_TRUE(concernsCopd(file)) << diagnosis;
    }
    file.review.concernsCopd = true;
    EXPECT_THAT(readingOf(file.review), testing::HasSubstr("GOLD grade 2"));

    Review fell = manOfForty(deviceValues(2.8, 4.5), deviceValues(2.0, 4.5));
    fell.concernsCopd = true;
    EXPECT_THAT(readingOf(fell), testing::HasSubstr("No GOLD grade is given"));
}

TEST(PatternText, UnknownQualityIsNotPoorAndAFailedBlowIsCalledFailed)
{
    const Review unknown = manOfForty(deviceValues(2.1, 4.5, {}), deviceValues(2.2, 4.5, {}));
    EXPECT_THAT(readingOf(unknown),
                testing::AllOf(testing::HasSubstr("is not known"), lacks("does not support"), lacks("effort")));
    EXPECT_EQ(qualityStateOf({unknown.test, unknown.summary()}, Stage::Pre), QualityState::Unknown);
    EXPECT_THAT(readingOf(manOfForty(deviceValues(2.1, 4.5, "F"))), testing::HasSubstr("does not support"));

    DeviceResult failed = deviceValues(2.1, 4.5, {});
    failed.accepted = false;
    EXPECT_THAT(readingOf(manOfForty(failed)),
                testing::AllOf(testing::HasSubstr("marked this blow as failed"), lacks("obstruction")));
    EXPECT_THAT(readingOf(manOfForty(failed, deviceValues(3.5, 4.5))), lacks("significant"));
}

TEST(PatternText, NamesWhatTheReferenceValuesLack)
{
    pulmo::Test test = manOfForty(deviceValues(3, 4)).test;
    test.body.heightCm.reset();
    EXPECT_THAT(readingOf(review(test)), testing::HasSubstr("Missing: height."));
}
