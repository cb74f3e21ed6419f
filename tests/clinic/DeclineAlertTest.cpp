#include "core/clinic/exchange/Cohort.h"
#include "core/clinic/monitoring/Monitor.h"
#include "reports/exchange/SignedResult.h"
#include "reports/exports/TestJson.h"
#include "reports/figures/TrendFigure.h"
#include "reports/wording/FindingText.h"
#include "reports/wording/MonitoringText.h"
#include "tests/clinic/ClinicFixture.h"

#include <QJsonArray>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class DeclineAlertTest : public ClinicFixture {
protected:
    void visit(int monthsAgo, double fvc, double fev1, double heightCm = 180)
    {
        pulmo::Test test{.kind = TestKind::ResultOnly, .takenAt = {QDate::currentDate().addMonths(-monthsAgo)}};
        test.identity = newId();
        test.body.heightCm = heightCm;
        test.device.pre.values[Index::Fvc] = fvc;
        test.device.pre.values[Index::Fev1] = fev1;
        take(test, patient.id);
    }

    std::vector<Alert> declines()
    {
        std::vector<Alert> alerts;
        for (const Worklist::Warning& row : Monitor(clinic).worklist().alerts) {
            if (row.alert.episode.kind == AlertKind::ProgressiveDecline) {
                alerts.push_back(row.alert);
            }
        }
        return alerts;
    }

    Patient patient = addPatient();
};

} // namespace

TEST_F(DeclineAlertTest, ALossOfFvcReachesTheWorklistAndThePlotUntilItsLimitIsRaised)
{
    visit(12, 5.0, 3.5);
    visit(6, 4.65, 3.4);
    EXPECT_TRUE(declines().empty());
    visit(0, 4.3, 3.3);
    ASSERT_EQ(declines().size(), 1U);
    EXPECT_THAT(explain(declines().front()), testing::AllOf(Says("FVC fell by 14 % in the 12 months to"),
                                                            Says("from 5.00 L to 4.30 L"), Says("3 visits")));
    const Figure figure = trendFigure(clinic.openLatest(patient.id), parameterOf(Index::Fvc));
    EXPECT_EQ(std::ranges::count(figure.series, "Fitted decline", &Series::name), 1);

    CarePlan plan;
    plan.limits.fvcDecline = 0.02;
    EXPECT_THAT(errorOf([&] { Monitor(clinic).savePlan(patient.id, plan); }), testing::HasSubstr("between 5 and 50"));
    plan.limits.fvcDecline = 0.15;
    Monitor(clinic).savePlan(patient.id, plan);
    EXPECT_TRUE(declines().empty());
}

TEST_F(DeclineAlertTest, AgeingIsAllowedForAndAnAdultsHeightMovesNothing)
{
    // A man loses about 25 mL a year around 40, so 0.2 L in eight years. That leaves 12 % of this 16 %.
    visit(96, 5.0, 4.0, 172);
    visit(48, 5.0, 3.68);
    visit(1, 5.0, 3.36);
    EXPECT_TRUE(declines().empty());
    visit(0, 5.0, 2.9);
    ASSERT_EQ(declines().size(), 1U);
    EXPECT_THAT(explain(declines().front()), Says("beyond ageing"));
    EXPECT_NEAR(declines().front().episode.ageing, 0.05, 0.02);
    Monitor(clinic).acknowledge(patient.id, declines().front(), "Referred");
    EXPECT_TRUE(declines().empty());
}

TEST_F(DeclineAlertTest, AShortPeriodNeverDeniesTheSlopeOfTheWholeSeries)
{
    for (const int monthsAgo : {36, 24, 12, 0}) {
        visit(monthsAgo, 5.0, 3.5 + monthsAgo / 400.0);
    }
    const PatientTrend course = clinic.openLatest(patient.id).course();
    const QString whole = describeYearlyChange(course, Index::Fev1);
    EXPECT_THAT(whole, Says("30 mL a year"));
    EXPECT_THAT(findingsOf(course, 40).at(1).second, Says(whole.toStdString().c_str()));
    EXPECT_EQ(describeYearlyChange(course, Index::Fev1, QDate::currentDate().addDays(-89)), "Over all tests: " + whole);
}

TEST_F(DeclineAlertTest, TheInterpretationNamesALargeFallSinceTheBestOfThreeYears)
{
    visit(48, 6.0, 5.0);
    visit(24, 5.0, 4.0);
    EXPECT_THAT(describeLargeFall(clinic.openLatest(patient.id)), Says("FVC has fallen by 17 %"));
    visit(6, 4.9, 3.44);
    EXPECT_EQ(describeLargeFall(clinic.openLatest(patient.id)), "") << "14 % in FEV1, and 2 % in FVC";
    visit(0, 4.8, 2.92);
    const CaseFile file = clinic.openLatest(patient.id);
    const QString fall = describeLargeFall(file);
    EXPECT_THAT(fall, testing::AllOf(Says("FEV1 has fallen by 27 %"), Says("from 4.00 L to 2.92 L"),
                                     testing::Not(Says("FVC"))));
    EXPECT_EQ(shownInterpretation(file).paragraphs.back(), fall);
    EXPECT_EQ(automaticTextIn(statementOf(file)), automaticInterpretation(file));
    EXPECT_TRUE(resultJson(file)["interpretation"].toArray().contains(fall));
}

TEST_F(DeclineAlertTest, ABiologicalControlRaisesNoAlertAndIsInNoCohort)
{
    visit(12, 5.0, 3.5);
    visit(6, 4.65, 3.4);
    visit(0, 4.3, 3.3);
    for (const bool isControl : {false, true, false}) {
        patient = clinic.findPatients(patient.id).at(0);
        patient.isBiologicalControl = isControl;
        clinic.savePatient(patient);
        EXPECT_EQ(Monitor(clinic).worklist().alerts.empty(), isControl);
        EXPECT_EQ(clinic.openLatest(patient.id).alertsBy(QDate::currentDate()).empty(), isControl);
        EXPECT_EQ(Cohort(clinic).each({}, [](const CohortRow&) {}), isControl ? 0 : 3);
    }
}
