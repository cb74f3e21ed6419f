#include "core/clinic/monitoring/Monitor.h"
#include "reports/figures/TrendFigure.h"
#include "reports/wording/MonitoringText.h"
#include "tests/clinic/ClinicFixture.h"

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
