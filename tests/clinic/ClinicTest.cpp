#include "core/clinic/demo/Demo.h"
#include "tests/clinic/ClinicFixture.h"

using namespace pulmo;
using namespace pulmo::test;
using testing::ElementsAre;
using testing::HasSubstr;

using ClinicTest = ClinicFixture;

TEST_F(ClinicTest, SearchIgnoresCaseAndAccentsAndTakesTextAsText)
{
    addPatient("100", "Żółć", "Łukasz");
    addPatient("A_1", "O'Brien", "Søren");
    addPatient("300", "Straße", "Inés");
    const auto found = [&](const QString& words) {
        QStringList numbers;
        for (const Patient& patient : clinic.patients(words)) {
            numbers << patient.number();
        }
        return numbers.join(' ');
    };
    EXPECT_EQ(found("lukasz"), "100");
    EXPECT_EQ(found("ŁUK, zolc"), "100");
    EXPECT_EQ(found("o’brien soren"), "A_1");
    EXPECT_EQ(found("strasse INES"), "300");
    EXPECT_EQ(found("_"), "A_1");
    EXPECT_EQ(found("%"), "");
    EXPECT_EQ(found("' OR 1=1 --"), "");
    EXPECT_EQ(found("01.06.1984"), "A_1 300 100");
}

TEST_F(ClinicTest, APatientMustBePlausibleAndDistinct)
{
    Patient patient = addPatient();
    EXPECT_THAT(errorOf([&] { addPatient("100", "Lis"); }), HasSubstr("already belongs to Nowak"));
    EXPECT_THAT(errorOf([&] { clinic.savePatient({}); }), HasSubstr("needs a name or an ID"));
    patient.body.heightCm = 1.75;
    EXPECT_THAT(errorOf([&] { clinic.savePatient(patient); }), HasSubstr("1.75 cm is not plausible"));
    EXPECT_EQ(clinic.patients().at(0).body.heightCm, 180);
}

TEST_F(ClinicTest, ATestKeepsItsHeightButFollowsACorrectedBirthDate)
{
    Patient patient = addPatient();
    const QString id = take(curves({1}), "100").test.id;
    patient.body = {Sex::Female, 170};
    patient.birthDate = {1994, 6, 1};
    patient = clinic.savePatient(patient);
    const CaseFile file = clinic.open(id);
    EXPECT_EQ(file.review.subject->heightCm, 180);
    EXPECT_EQ(file.review.subject->sex, Sex::Female);
    EXPECT_EQ(file.review.subject->ageYears, 30);
    EXPECT_THAT(file.changes.back().text, Says("1984-06-01, male"));

    patient.birthDate = {2025, 1, 1};
    EXPECT_THAT(errorOf([&] { clinic.savePatient(patient); }), HasSubstr("older than the patient"));
    EXPECT_EQ(clinic.patients().at(0).birthDate, QDate(1994, 6, 1));
}

TEST_F(ClinicTest, AnOverrideNeedsAReasonUpdatesEverythingAndCanBeUndone)
{
    const Patient patient = addPatient();
    const pulmo::Test test = take(curves({1, 0.99, 0.98}), "100").test;
    const auto listed = [&] { return clinic.testsOf(patient.id).at(0).summary.stages.pre; };
    EXPECT_THAT(errorOf([&] { clinic.overrideTrial(test.id, test.trials[0].id, Verdicts{}, " "); }),
                HasSubstr("reason"));
    EXPECT_EQ(listed().grades, "A/A");

    clinic.overrideTrial(test.id, test.trials[0].id, Verdicts{}, "Leak at the lips");
    EXPECT_EQ(listed().grades, "B/B");
    EXPECT_NEAR(clinic.open(test.id).trend(parameterOf(Index::Fvc)).at(0).value.pre.value(), 4.4 * 0.99, 0.001);

    clinic.overrideTrial(test.id, test.trials[0].id, std::nullopt, "Wrong trial");
    EXPECT_EQ(listed().grades, "A/A");
    EXPECT_THAT(clinic.open(test.id).changes.at(1).text, Says("Leak at the lips"));
}

TEST_F(ClinicTest, AWithdrawnTestLeavesTheTrendAndComesBack)
{
    addPatient();
    const QString older = take(curves({1}, {2023, 6, 1}), "100").test.id;
    const QString newer = take(curves({0.9}), "100").test.id;
    EXPECT_TRUE(clinic.open(older).earlierTests().empty());
    clinic.setWithdrawn(older, true, "Wrong calibration");
    EXPECT_TRUE(clinic.open(newer).earlierTests().empty());
    EXPECT_EQ(clinic.open(newer).trend(parameterOf(Index::Fev1)).size(), 1U);
    clinic.setWithdrawn(older, false, "It was fine");
    EXPECT_EQ(clinic.open(newer).earlierTests().size(), 1U);
}

TEST_F(ClinicTest, AReassignedCurveIsReadForItsNewPatient)
{
    addPatient();
    const Patient girl =
        clinic.savePatient({.familyName = "Lis", .birthDate = {2010, 6, 1}, .body = {Sex::Female, 160}});
    const QString id = take(curves({1}), "100").test.id;
    EXPECT_THAT(errorOf([&] { clinic.assign(id, girl.id, {}); }), HasSubstr("reason"));
    clinic.assign(id, girl.id, "Dropped on the wrong patient");
    const Subject subject = clinic.open(id).review.subject.value();
    EXPECT_EQ(std::tuple(subject.sex, subject.ageYears, subject.heightCm), std::tuple(Sex::Female, 14, 160));
    clinic.assign(id, {}, "Not hers either");
    EXPECT_FALSE(clinic.open(id).review.subject);
    EXPECT_EQ(clinic.unassignedCount(), 1);
}

TEST_F(ClinicTest, ATripThroughTheTrayKeepsATestsOwnHeight)
{
    Patient patient = addPatient();
    pulmo::Test test = curves({1});
    test.body = {.heightCm = 150, .group = Group::Other};
    const QString id = take(test, "100").test.id;
    patient.revision = clinic.patients().at(0).revision;
    clinic.savePatient(patient);
    clinic.assign(id, {}, "Not sure");
    clinic.assign(id, patient.id, {});
    EXPECT_EQ(clinic.open(id).review.test.body, (Demographics{Sex::Male, 150, {}, Group::Other}));
}

TEST_F(ClinicTest, ARetractedCommentStaysOnlyInTheHistory)
{
    const QString id = take(curves({1})).test.id;
    clinic.addComment(id, "Wrong patient's note");
    clinic.addComment(id, "Second");
    clinic.retractComment(id, clinic.open(id).comments.front(), "Not hers");
    clinic.addComment(id, "Third");
    const CaseFile file = clinic.open(id);
    EXPECT_EQ(file.comments.at(0).text + file.comments.at(1).text, "SecondThird");
    EXPECT_THAT(file.changes.back().text, Says("Wrong patient's note"));
}

TEST_F(ClinicTest, ATrendIsReadByOneReferenceSet)
{
    addPatient();
    take(curves({1}, {2014, 6, 1}), "100");
    const pulmo::Test newer = take(curves({0.9}), "100").test;
    TestDetails details = TestDetails::of(newer);
    details.reading.referenceSet = "ecsc1993";
    clinic.editTest(newer.id, details);
    const std::vector<TrendPoint> trend = clinic.open(newer.id).trend(parameterOf(Index::Fev1));
    EXPECT_NEAR(trend.at(0).expected.norm->predicted, 4.30 * 1.8 - 0.029 * 30 - 2.49, 1e-9);
    EXPECT_NEAR(trend.at(1).expected.norm->predicted, 4.30 * 1.8 - 0.029 * 40 - 2.49, 1e-9);
    EXPECT_THAT(clinic.open(newer.id).changes.back().text, Says("from gli-global to ecsc1993"));
}

TEST_F(ClinicTest, MovingATrialMakesABronchodilatorTest)
{
    addPatient();
    const pulmo::Test test = take(curves({0.5, 0.75}), "100").test;
    clinic.moveTrial(test.id, test.trials[1].id, Stage::Post);
    EXPECT_NEAR(clinic.open(test.id).review.response.value().fvc->litres, 1.1, 0.001);
}

TEST_F(ClinicTest, TheDemoShowsEveryPatternAndIsMarkedAsSimulated)
{
    EXPECT_EQ(addDemoPatients(clinic, {12, 1}).patients, 12);
    std::set<Pattern> patterns;
    for (const Patient& patient : clinic.patients()) {
        const CaseFile file = clinic.open(clinic.testsOf(patient.id).at(0).test.id);
        EXPECT_TRUE(patient.simulated && file.review.test.simulated);
        patterns.insert(file.review.stages.pre->impairment.value().pattern);
    }
    EXPECT_THAT(patterns, ElementsAre(Pattern::Normal, Pattern::Obstruction, Pattern::PossibleRestriction,
                                      Pattern::PossiblyMixed));
    EXPECT_EQ(addDemoPatients(clinic, {5, 0}, [](int done, int) { return done < 2; }).patients, 2);
    EXPECT_EQ(clinic.patientCount(), 14);
}
