#include "core/clinic/monitoring/Monitor.h"
#include "core/clinic/monitoring/HomeDevices.h"
#include "reports/figures/TrendFigure.h"
#include "reports/pages/Report.h"
#include "reports/wording/MonitoringText.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/support/Programs.h"
#include "tests/support/Shared.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class MonitorTest : public ClinicFixture {
protected:
    void SetUp() override
    {
        HomeDevices(clinic).meet({"M-1", DeviceKind::Vitalograph});
        HomeDevices(clinic).setAssigned("M-1", patient.id, true);
    }

    /// A test a day from the meter, the last of them `daysAgo`.
    void blow(const std::vector<double>& fev1, int daysAgo, bool good = true)
    {
        std::vector<pulmo::Test> tests;
        for (const double value : fev1) {
            const Timestamp at{today.addDays(std::ssize(tests) + 1 - std::ssize(fev1) - daysAgo),
                               QTime(0, 0).addSecs(1000 * m_batch)};
            pulmo::Test& test =
                tests.emplace_back(pulmo::Test{.kind = TestKind::ResultOnly, .identity = newId(), .takenAt = at});
            test.device.pre.values[Index::Fev1] = value;
            test.device.pre.values[Index::Pef] = 2 * value;
            test.device.pre.accepted = good;
        }
        m_batch = (m_batch + 1) % 6;
        Intake intake;
        HomeDevices(clinic).take(HomeDevices(clinic).find("M-1").value(), tests, intake);
        ASSERT_EQ(intake.unassigned, 0);
    }

    QStringList alerts(int daysLater = 0)
    {
        QStringList lines;
        for (const Worklist::Warning& row : Monitor(clinic).worklist(200, today.addDays(daysLater)).alerts) {
            lines << nameOf(row.alert.episode.kind) + ": " + explain(row.alert);
        }
        return lines;
    }

    void acknowledgeFirst()
    {
        Monitor(clinic).acknowledge(patient.id, Monitor(clinic).worklist().alerts.at(0).alert, "Rang them");
    }

    Patient patient = addPatient();
    QDate today = QDate::currentDate();

private:
    int m_batch = 0;
};

} // namespace

TEST_F(MonitorTest, ASingleFallAsksForARepeatAndANormalOneClearsIt)
{
    blow(std::vector(10, 3.0), 1);
    blow({2.4}, 0);
    EXPECT_THAT(alerts(), testing::ElementsAre(testing::AllOf(Says("Single fall: FEV1 at home was 2.40 L"),
                                                              Says("20 % below the baseline of 3.00 L"),
                                                              Says("Ask for a repeat"))));
    blow({2.95}, 0);
    EXPECT_THAT(alerts(), testing::IsEmpty());
}

TEST_F(MonitorTest, AnAcknowledgedFallStaysAwayUntilItDeepens)
{
    blow({2.61, 2.61, 2.61, 2.61}, 6);
    EXPECT_THAT(alerts(), testing::IsEmpty());
    blow(std::vector(20, 3.0), 10); // The earlier tests arrive later.
    EXPECT_THAT(alerts(),
                testing::ElementsAre(testing::AllOf(Says("Sustained fall"), Says("about 2.61 L"), Says("13 % below"))));
    EXPECT_THROW(Monitor(clinic).acknowledge(patient.id, {}, " "), Error);
    acknowledgeFirst();
    blow({2.6, 2.58}, 4);
    EXPECT_THAT(alerts(), testing::IsEmpty());
    blow({2.1, 2.1, 2.1}, 1);
    EXPECT_THAT(alerts(), testing::UnorderedElementsAre(Says("Single fall"), Says("Sustained fall")));
    Monitor(clinic).addEvent(patient.id, {EventKind::NewBaseline, today.addDays(-3), "Lobectomy"});
    EXPECT_THAT(alerts(), testing::Each(testing::Not(Says("Single fall"))));
}

TEST_F(MonitorTest, MissedTestsPoorTechniqueAndAPatientsOwnLimits)
{
    EXPECT_THAT(alerts(3), testing::IsEmpty());
    EXPECT_THAT(alerts(5), testing::ElementsAre(Says("in the 5 days since the unit was given out")));
    blow(std::vector(10, 3.0), 4);
    blow({2.9, 2.9, 2.55}, 1, false);
    EXPECT_THAT(alerts(), testing::ElementsAre(Says("3 were poor")));
    const CarePlan strict{.limits = {.singleFall = 0.15, .poorOfFive = 0}, .missedDays = 9};
    Monitor(clinic).savePlan(patient.id, strict);
    EXPECT_THAT(alerts(8), testing::ElementsAre(testing::AllOf(Says("15 % below"), Says("That test was poor"))));
    EXPECT_THROW(Monitor(clinic).savePlan(patient.id, strict), Conflict);
    HomeDevices(clinic).setAssigned("M-1", patient.id, false);
    EXPECT_EQ(alerts(30).size(), 1) << "no tests are expected without a unit";
}

TEST_F(MonitorTest, HomeTestsAreReviewedTogetherButNoneUnseen)
{
    blow({3, 3, 3}, 2);
    EXPECT_EQ(Monitor(clinic).worklist().unreviewed.at(0).count, 3);
    blow({3}, 1);
    EXPECT_THROW(Monitor(clinic).markHomeTestsReviewed(patient.id, 3), Conflict);
    Monitor(clinic).markHomeTestsReviewed(patient.id, 4);
    EXPECT_TRUE(Monitor(clinic).worklist().unreviewed.empty());
}

TEST_F(MonitorTest, CladIsPossibleUntilAPhysicianConfirmsThatStage)
{
    const auto finding = [&] { return findingsOf(clinic.openLatest(patient.id).course(), 40).front().second; };
    Monitor(clinic).addEvent(patient.id, {EventKind::Transplant, today.addDays(-400)});
    blow({3.0}, 300);
    blow({3.2}, 250);
    blow({2.48}, 100);
    EXPECT_THAT(finding(), testing::AllOf(Says("3.10 L"), Says("80.0 %"), Says("Possible CLAD, stage 1")));
    EXPECT_THAT(alerts(), testing::Contains(Says("Possible CLAD: FEV1 was 2.48 L")));
    Monitor(clinic).confirmClad(patient.id, 1, {});
    EXPECT_THAT(alerts(), testing::Not(testing::Contains(Says("CLAD"))));
    EXPECT_THAT(finding(), Says("CLAD stage 1, confirmed by"));
    blow({2.0}, 1);
    EXPECT_THAT(finding(), Says("for over three months. That is definite CLAD, stage 2"));
}

TEST_F(MonitorTest, CladsWordingAndItsAlertFollowHowLongTheFallHasLasted)
{
    const auto clad = [&] {
        for (const Worklist::Warning& row : Monitor(clinic).worklist().alerts) {
            if (row.alert.episode.kind == AlertKind::PossibleClad) {
                return std::optional(row.alert);
            }
        }
        return std::optional<Alert>();
    };
    Monitor(clinic).addEvent(patient.id, {EventKind::Transplant, today.addDays(-400)});
    blow({3.0}, 300);
    blow({3.0}, 250);
    blow({2.3}, 100);
    blow({2.3}, 80);
    EXPECT_EQ(titleOf(clad().value()), "Possible CLAD");
    Monitor(clinic).acknowledge(patient.id, clad().value(), "Bronchoscopy booked");
    EXPECT_FALSE(clad());
    blow({2.3}, 79);
    EXPECT_EQ(titleOf(clad().value()), "Probable CLAD");
    Monitor(clinic).acknowledge(patient.id, clad().value(), "No infection");
    blow({2.3}, 9);
    EXPECT_FALSE(clad());
    blow({2.3}, 8);
    EXPECT_EQ(titleOf(clad().value()), "CLAD to confirm");
}

TEST_F(MonitorTest, AnAlertAndThePanelGiveOneBaseline)
{
    // The low days would join so young a baseline, and bring its median down to 2.65 L.
    blow({3.0, 3.0, 2.3, 2.3}, 1);
    EXPECT_THAT(alerts(), testing::ElementsAre(Says("baseline of 3.00 L (from 2 days")));
    EXPECT_THAT(findingsOf(clinic.openLatest(patient.id).course(), 40).front().second, Says("3.00 L (from 2 days"));
    Monitor(clinic).addEvent(patient.id, {EventKind::NewBaseline, today, "Lobectomy"});
    EXPECT_THAT(findingsOf(clinic.openLatest(patient.id).course(), 40).front().second, Says("None yet"));
}

TEST_F(MonitorTest, TheTrendAndTheReportShowThePeriodOnOneAxis)
{
    blow(std::vector(20, 3.0), 5);
    blow({2.1}, 1);
    take(curves({1}, today.addDays(-10)), "100");
    pulmo::Test trial = curves({0.5}, today.addDays(-2));
    trial.simulated = true;
    take(trial, "100");
    Monitor(clinic).addEvent(patient.id, {EventKind::Medication, today.addDays(-8), "<b>Tiotropium</b>"});
    const CaseFile file = clinic.openLatest(patient.id);
    const auto seriesOf = [](const Figure& figure, Role role) {
        return std::ranges::find(figure.series, role, &Series::role)->points;
    };
    const Figure litres = trendFigure(file, parameterOf(Index::Fev1), {.from = today.addDays(-14), .to = today});
    EXPECT_EQ(seriesOf(litres, Role::Home).size(), 11);
    EXPECT_EQ(seriesOf(litres, Role::PreBest).size(), 1) << "without the simulated test";
    EXPECT_EQ(seriesOf(litres, Role::Baseline).last().y(), 3.0);
    EXPECT_EQ(litres.markers.size(), 1U);
    const Figure percent = trendFigure(file, parameterOf(Index::Fev1), {TrendScale::Percent});
    EXPECT_NEAR(seriesOf(percent, Role::Home).last().y(), 100 * 2.1 / seriesOf(litres, Role::Predicted).last().y(),
                1e-9);
    EXPECT_NEAR(seriesOf(trendFigure(file, parameterOf(Index::Fev1), {TrendScale::Z}), Role::Limit).last().y(), -1.645,
                1e-9);
    EXPECT_NEAR(seriesOf(trendFigure(file, parameterOf(Index::Pef)), Role::Zone).last().y(), 4.8, 1e-9);

    const auto textOf = [&](int lastDay) {
        return pdfText(writeFile(folder.filePath("m.pdf"),
                                 monitoringReport(file, today.addDays(-29), today.addDays(lastDay)).toPdf()));
    };
    EXPECT_THAT(textOf(0), testing::AllOf(Says("Nowak, Łukasz"), Says("At home: 21, on 21 of 30 days"),
                                          Says("Single fall"), Says("Yellow zone: 70 %"), Says("<b>Tiotropium</b>")));
    EXPECT_THAT(textOf(-3), testing::AllOf(Says("None in this period"), Says("Green zone")));

    CaseFile withDiary = file;
    withDiary.diary = {{today, Symptoms::Mild, true}};
    const QString page =
        pdfText(writeFile(folder.filePath("d.pdf"), monitoringReport(withDiary, today.addDays(-29), today).toPdf()));
    EXPECT_LT(page.indexOf("Trend of FEV1"), page.indexOf("The patient's diary"));
    EXPECT_LT(page.indexOf("The patient's diary"), page.indexOf("Trend of PEF"));
}
