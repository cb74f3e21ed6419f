#include "core/clinic/lab/QualityControl.h"
#include "core/clinic/lab/Lab.h"
#include "core/clinic/monitoring/Monitor.h"
#include "core/clinic/patients/PatientAdmin.h"
#include "core/clinic/visits/Visits.h"
#include "reports/quality/ControlCharts.h"
#include "reports/quality/QualityTables.h"
#include "tests/clinic/ClinicFixture.h"

using namespace pulmo;
using namespace pulmo::test;

namespace {

class QualityControlTest : public ClinicFixture {
protected:
    /// Three blows that agree are grade A, two are B and one is E.
    pulmo::Test session(QDate day, int blows, double scale = 1)
    {
        std::vector<double> scales;
        scales.reserve(static_cast<std::size_t>(blows));
        for (int blow = 0; blow < blows; ++blow) {
            scales.push_back(scale - 0.005 * blow - 1e-5 * ++m_made);
        }
        return curves(scales, day);
    }

    QString testBy(const QString& name, QDate day, int blows)
    {
        Visit visit = Visits(clinic).draft(patient.id, day).visit;
        visit.details.operatorName = name;
        Visits(clinic).save(visit);
        return take(session(day, blows), patient.id).test.id;
    }

    Patient addControl()
    {
        Patient control = addPatient("QC", "Mazur");
        control.isBiologicalControl = true;
        return clinic.savePatient(control);
    }

    static std::vector<std::string> linesOf(const TextTable& table)
    {
        std::vector<std::string> lines;
        for (const std::vector<TextTable::Cell>& row : table.rows) {
            QStringList cells;
            for (const TextTable::Cell& cell : row) {
                cells << cell.text;
            }
            lines.push_back(cells.join(' ').simplified().toStdString());
        }
        return lines;
    }

    Patient patient = addPatient();
    QualityPeriod spring{{2024, 3, 1}, {2024, 4, 30}};

private:
    int m_made = 0;
};

} // namespace

TEST_F(QualityControlTest, GradesAreCountedByOperatorAndMonth)
{
    testBy("Ewa Żak", {2024, 3, 1}, 3);
    testBy("ewa zak", {2024, 3, 2}, 2);
    testBy("Ewa Żak", {2024, 4, 30}, 1);
    testBy("Tom", {2024, 3, 31}, 1);
    take(session({2024, 4, 2}, 3), patient.id);

    testBy("Tom", {2024, 2, 29}, 3);
    testBy("Tom", {2024, 5, 1}, 3);
    clinic.setWithdrawn(testBy("Tom", {2024, 3, 9}, 3), true, "Practice");
    take(session({2024, 3, 10}, 3), addControl().id);
    for (bool pulmo::Test::*mark : {&pulmo::Test::atHome, &pulmo::Test::simulated}) {
        pulmo::Test marked = session({2024, 3, 11}, 3);
        marked.*mark = true;
        take(marked, patient.id);
    }
    Archive(path, Opening::Again).database().run("DELETE FROM summaries");

    const QualityStatistics statistics = QualityControl(clinic).statistics(spring);
    EXPECT_FALSE(statistics.simulated);
    EXPECT_THAT(linesOf(operatorTable(statistics)),
                testing::ElementsAre("All operators 5 60 % 60 % 60 % 2 1 0 0 2 0 0 Under 80 %",
                                     "Ewa Żak 3 66 % 66 % 66 % 1 1 0 0 1 0 0", "Tom 1 0 % 0 % 0 % 0 0 0 0 1 0 0",
                                     "Operator not recorded 1 100 % 100 % 100 % 1 0 0 0 0 0 0"));
    const std::vector<std::string> months = linesOf(monthTable(statistics));
    EXPECT_EQ(months.at(0), "Apr 2024 All operators 2 50 % 50 % 50 % 1 0 0 0 1 0 0");
    EXPECT_EQ(months.at(3), "Mar 2024 All operators 3 66 % 66 % 66 % 1 1 0 0 1 0 0");
}

TEST_F(QualityControlTest, WithNoVisitALiveTestIsCreditedToWhoeverRecordedIt)
{
    addAccount("lab", {AccountRole::Lab});
    Clinic lab(signIn("lab"));
    Importer live(lab, patient.id);
    live.setLive();
    live.take(session({2024, 3, 1}, 3));
    Importer(lab, patient.id).take(session({2024, 3, 2}, 3));
    const OperatorTallies counted = QualityControl(lab).statistics(spring).whole;
    EXPECT_EQ(counted.byOperator.at("Dr lab").tests, 1);
    EXPECT_EQ(counted.byOperator.at({}).tests, 1);
}

TEST_F(QualityControlTest, AControlIsChartedByInstrumentAndKeptOffTheWorklist)
{
    const Patient control = addControl();
    const auto blow = [&](int day, double scale, const QString& instrument) {
        pulmo::Test test = session(spring.first.addDays(day), 3, scale);
        test.deviceModel = instrument;
        take(test, control.id);
    };
    for (int day = 0; day < 10; ++day) {
        blow(day, day % 2 == 0 ? 0.99 : 1.01, "Room 1");
    }
    blow(10, 0.95, "Room 1");
    blow(10, 0.95, "Room 2");

    const std::vector<ControlSeries> series = QualityControl(clinic).controls();
    ASSERT_EQ(series.size(), 2U);
    // Ten values, each 1 % from their mean, have an SD of 1 % times the root of 10/9.
    EXPECT_NEAR(series[0].charts[0].limits.value().mean, textbook::fev1L, 0.01);
    EXPECT_NEAR(series[0].charts[1].limits.value().sd, 0.01054 * textbook::fvcL, 0.001);
    EXPECT_THAT(describeLatestControl(series[0]), Says("Out of control: FEV1 beyond 3 SD, FVC beyond 3 SD"));
    EXPECT_THAT(describeLatestControl(series[1]), Says("no limits yet"));
    EXPECT_EQ(Monitor(clinic).worklist().unreviewedCount, 0);

    Monitor(clinic).addEvent(control.id, {EventKind::NewBaseline, spring.first.addDays(8), "Repaired"});
    EXPECT_EQ(QualityControl(clinic).controls().at(0).charts[0].baselineDays, 3);

    const Account own = addAccount("anna", {AccountRole::Physician});
    addAccount("ben", {AccountRole::Physician});
    PatientAdmin(clinic).setPhysicians(control.id, {own.id}, {});
    Clinic ben(signIn("ben"));
    EXPECT_TRUE(QualityControl(ben).controls().empty());
}

TEST_F(QualityControlTest, TheCalibrationLogKeepsToItsDeviceAndPeriod)
{
    for (const double volumeL : {2.88, 3.0}) {
        Lab(clinic).logSyringeCheck({.device = "Room 1", .recording = simulateSyringe(volumeL)});
    }
    Lab(clinic).logSyringeCheck({.device = "Room 2", .recording = simulateSyringe(3)});
    const QDate today = QDate::currentDate();
    EXPECT_THAT(describeCalibrationLog(QualityControl(clinic).calibrationLog("Room 1", {today.addDays(-1), today})),
                Says("Passed: 1. Failed: 1. Incomplete: 0."));
    EXPECT_TRUE(QualityControl(clinic).calibrationLog("Room 1", spring).empty());
}
