#include "core/clinic/demo/Demo.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/Fixtures.h"

#include <QTableWidget>
#include <QTest>

using namespace pulmo;
using namespace pulmo::test;

using DeclineWindow = WindowFixture;

TEST_F(DeclineWindow, CastillosLossOfFvcIsOnTheWorklistUntilItsLimitIsTurnedOff)
{
    startEmpty();
    Clinic other(Clinic::defaultArchivePath(), Opening::Existing);
    addDemoPatients(other, {4});
    goTo("worklist");
    ASSERT_TRUE(QTest::qWaitFor([&] { return find<QTableWidget>("alerts")->rowCount() > 1; }, 30'000));
    EXPECT_THAT(row("alerts", 0), Says("Sustained fall"));
    EXPECT_THAT(row("alerts", 1), testing::AllOf(Says("Castillo"), Says("Progressive decline"), Says("FVC fell by")));
    find<QTableWidget>("alerts")->selectRow(1);
    click("openAlert");
    ASSERT_EQ(find<QTableWidget>("patientAlerts")->rowCount(), 2);
    EXPECT_THAT(row("patientAlerts", 0), Says("FVC fell by"));
    inNextDialog([this] {
        type("fvcDecline", "2");
        click("accept");
        EXPECT_THAT(label("error"), Says("between 5 and 50"));
        type("fvcDecline", "0");
        click("accept");
    });
    click("limits");
    ASSERT_EQ(find<QTableWidget>("patientAlerts")->rowCount(), 1);
    EXPECT_THAT(row("patientAlerts", 0), Says("FEV1 fell by"));
}
