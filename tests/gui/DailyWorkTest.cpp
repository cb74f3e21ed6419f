#include "app/workstation/ScreenHost.h"
#include "core/clinic/access/Accounts.h"
#include "core/clinic/access/AuditTrail.h"
#include "core/clinic/backup/BackupSchedule.h"
#include "core/clinic/backup/Backups.h"
#include "core/clinic/demo/Demo.h"
#include "core/clinic/monitoring/Monitor.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Programs.h"

#include <QMessageBox>
#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// The window on an archive with the first three demo patients, and a second program on the same archive.
class DailyWork : public WindowFixture {
protected:
    void SetUp() override
    {
        startEmpty();
        addDemoPatients(other, {3});
        goTo("worklist");
        ASSERT_TRUE(QTest::qWaitFor([&] { return find<QTableWidget>("alerts")->rowCount() > 0; }, 30'000))
            << "another program's change never showed";
    }

    void become(AccountRole role)
    {
        Accounts(other).save(
            {.login = "second", .name = "Second", .roles = {role}, .patientId = other.patients().at(1).id}, password);
        press(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
        signIn("second");
    }

    QStringList screens() const
    {
        QStringList names;
        for (const QAction* action : find("rail")->actions()) {
            names << action->objectName();
        }
        return names;
    }

    Clinic other{Clinic::defaultArchivePath(), Opening::CreateIfMissing};
};

} // namespace

TEST_F(DailyWork, APhysicianOpensAnAlertAndAcknowledgesIt)
{
    EXPECT_THAT(row("alerts", 0), testing::AllOf(Says("Brandt, Jürgen"), Says("Sustained fall")));
    find<QTableWidget>("alerts")->selectRow(0);
    click("openAlert");
    EXPECT_EQ(label("patientName"), "Brandt, Jürgen");
    EXPECT_THAT(row("events", 0), Says("Tiotropium started"));
    inNextDialog([this] {
        click("accept");
        EXPECT_THAT(label("error"), Says("Write what was done"));
        type("alertNote", "Prednisolone for five days");
        click("accept");
    });
    click("acknowledge");
    EXPECT_THAT(row("patientAlerts", 0),
                testing::AllOf(Says("Acknowledged"), Says("Dr Anna Lis"), Says("Prednisolone")));
    goTo("worklist");
    EXPECT_THAT(row("alerts", 0), testing::Not(Says("Sustained fall")));
}

TEST_F(DailyWork, SeveralReportsPrintAtOnceTheSignedOneAsItWasSigned)
{
    goTo("patients");
    inNextDialog([this] { click("accept"); });
    click("sign");
    EXPECT_THAT(find<QListWidget>("timeline")->currentItem()->data(Qt::AccessibleTextRole).toString(), Says("signed"));
    EXPECT_EQ(find<QPushButton>("sign")->text(), "Signed");
    inNextDialog([this] {
        find<QTableWidget>("severalTests")->selectRow(0);
        find<QTableWidget>("severalTests")->selectRow(1);
        click("accept");
    });
    inNextDialog([this] { click("savePdf"); });
    pickFile(home.filePath("two.pdf"));
    find("patientMenu")->findChild<QAction*>("printSeveral")->trigger();
    settle();
    EXPECT_THAT(run("pdfinfo", {home.filePath("two.pdf")}).out.simplified(), Says("Pages: 2"));
    EXPECT_EQ(AuditTrail(other).search({.action = AuditAction::Export}).size(), 2U);
    pickFile(home.filePath("one.pdf"));
    click("pdf");
    EXPECT_THAT(pdfText(home.filePath("one.pdf")), Says("Signed electronically by Dr Anna Lis"));
}

TEST_F(DailyWork, TheLockHidesEverythingAndLosesNoTyping)
{
    goTo("patients");
    inNextDialog([this] {
        type("familyName", "Half typed");
        QWidget* form = QApplication::activeModalWidget();
        inNextDialog([this, form] {
            EXPECT_TRUE(form->childAt(20, 20)->objectName() == "lockCover" &&
                        window->childAt(600, 300)->objectName() == "lockCover");
            type("password", "not the password");
            click("accept");
            EXPECT_THAT(label("error"), Says("is wrong"));
            type("password", password);
            click("accept");
        });
        auto* idle = window->findChild<QTimer*>("idleTimer");
        EXPECT_EQ(idle->interval(), 600'000);
        idle->start(1);
        EXPECT_TRUE(QTest::qWaitFor(
            [&] {
                return !AuditTrail(other).search({.action = AuditAction::Lock}).empty() && (idle->start(600'000), true);
            },
            30'000));
        EXPECT_EQ(find<QLineEdit>("familyName")->text(), "Half typed");
        click("cancel");
    });
    click("addPatient");
    EXPECT_FALSE(shows("lockCover"));
    inNextDialog([this] { click("cancel"); });
    press(Qt::Key_L);
    EXPECT_TRUE(shows("signIn"));
    EXPECT_FALSE(shows("rail") || shows("lockCover"));
}

TEST_F(DailyWork, TechnicalStaffSeeNoResultAndMakeBackups)
{
    become(AccountRole::Technical);
    EXPECT_EQ(screens(), (QStringList{"patients", "tray", "devices", "send", "admin", "settings"}));
    EXPECT_THAT(label("emptyHint"), Says("does not see its results"));
    EXPECT_FALSE(find<QListWidget>("timeline")->item(0)->toolTip().contains("FEV1"));
    goTo("admin");
    find<QTabWidget>("adminTabs")->setCurrentIndex(2);
    QDir(home.path()).mkdir("backups");
    inNextDialog([this] {
        type("backupFolder", home.filePath("backups"));
        click("encrypt");
        type("newPassword", password);
        type("repeatedPassword", password);
        click("accept");
    });
    file("backups/" + backupNamePrefix(other.archivePath()) + "20990101-000000-000.backup", "x");
    click("schedule");
    ASSERT_TRUE(QTest::qWaitFor([&] { return label("lastBackup").contains("verified"); }, 60'000));
    EXPECT_TRUE(
        QTest::qWaitFor([&] { return shows("trouble") && label("trouble").contains("in the future"); }, 60'000));
    const QString backup = QDir(home.filePath("backups")).entryInfoList(QDir::Files).at(0).filePath();
    EXPECT_TRUE(isEncryptedBackup(backup));

    other.savePatient({.familyName = "Later"});
    pickFile(backup);
    inNextDialog([this] {
        type("passphrase", password);
        click("accept");
    });
    inNextDialog([this] {
        EXPECT_THAT(find<QTextEdit>("listings")->toPlainText(), Says("Patients that it lacks: 1\nLater"));
        EXPECT_TRUE(find<QPushButton>("cancel")->isDefault());
        click("accept");
    });
    inNextDialog([] { static_cast<QDialog*>(QApplication::activeModalWidget())->accept(); });
    click("restore");
    EXPECT_TRUE(shows("signIn"));
    EXPECT_EQ(other.patientCount(), 3);
}

TEST_F(DailyWork, APatientSeesTheirOwnResultsAndNothingElse)
{
    become(AccountRole::Patient);
    EXPECT_EQ(screens(), QStringList{"patients"});
    EXPECT_EQ(find<QListWidget>("patientList")->count(), 1);
    EXPECT_EQ(label("patientName"), "Brandt, Jürgen");
    EXPECT_FALSE(shows("print") || shows("testMenu") || shows("patientMenu") || shows("addPatient") || shows("sign"));
}
