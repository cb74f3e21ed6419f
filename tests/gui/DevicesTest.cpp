#include "core/clinic/monitoring/HomeDevices.h"
#include "tests/gui/WindowFixture.h"

#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

using Devices = WindowFixture;

TEST_F(Devices, AUnitIsRegisteredAssignedAndDownloaded)
{
    startEmpty();
    Clinic clinic(Clinic::defaultArchivePath(), Opening::Existing);
    const Patient patient =
        clinic.savePatient({.familyName = "Nowak", .birthDate = {1960, 1, 1}, .body = {Sex::Male, 175}});
    goTo("devices");
    click("openSimulator");
    click("download");
    EXPECT_THAT(label("syncSummary"), Says("is new, and was registered"));
    inNextDialog([&] {
        find<QListWidget>("patientList")->setCurrentRow(0, QItemSelectionModel::Select);
        click("accept");
    });
    click("assignPatient");
    EXPECT_THAT(label("pendingConfiguration"), Says("has not been told"));
    click("download");
    ASSERT_TRUE(QTest::qWaitFor([&] { return row("configuration", 0).contains("Nowak"); }, 30'000));

    type("days", "5");
    click("addTests");
    choose("kind", "An oximeter's record");
    type("days", "1");
    type("lastDay", QDate::currentDate().addDays(-30).toString(Qt::ISODate));
    click("addTests");
    click("loseClock");
    EXPECT_THAT(label("unitState"), Says("Tests in memory: 6 of 200"));
    click("download");
    EXPECT_THAT(label("syncSummary"), Says("In the Unassigned tray: 6"));

    click("addTests");
    click("download");
    EXPECT_THAT(label("syncSummary"), Says("Nowak: 1"));
    EXPECT_THAT(row("devicePatients", 0), Says("Nowak 1 Jan 1960 1 "));
    goTo("patients");
    pickFile(home.filePath("record.csv"));
    click("saveRecord");
    EXPECT_TRUE(readAll(home.filePath("record.csv")).contains("spo2_percent"));
}
