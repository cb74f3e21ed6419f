#include "app/workstation/ScreenHost.h"
#include "core/clinic/importing/Importer.h"
#include "core/formats/messages/Gdt.h"
#include "tests/clinic/ClinicFixture.h"
#include "tests/gui/WindowFixture.h"

#include <QAction>
#include <QComboBox>
#include <QDir>
#include <QTabWidget>
#include <QTest>
#include <QTextBrowser>

using namespace pulmo;
using namespace pulmo::test;

namespace {

using RecordSystem = WindowFixture;

} // namespace

TEST_F(RecordSystem, ThePracticeSystemAsksAndGetsItsResult)
{
    startEmpty();
    const QDir shared(home.filePath("gdt"));
    shared.mkpath(".");
    goTo("admin");
    find<QTabWidget>("adminTabs")->setCurrentIndex(4);
    type("gdtFolder", shared.path());
    click("saveExchange");
    file("gdt/PULMPRAX.GDT",
         GdtRecord{GdtType::TestRequest,
                   {{GdtId::PatientNumber, "77"}, {GdtId::FamilyName, "Kot"}, {GdtId::BirthDate, "01021970"}}}
             .encode());
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("patientName"); }, 60'000));
    EXPECT_EQ(label("patientName"), "Kot");

    inNextDialog([this] { click("accept"); });
    drop({file("blow.csv", csvOf(textbookBlow()))});
    settle();
    ASSERT_TRUE(QTest::qWaitFor([&] { return shared.exists("PRAXPULM.GDT"); }, 60'000));
    goTo("send");
    EXPECT_TRUE(QTest::qWaitFor([&] { return row("outboxTable", 0).contains("GDT Delivered"); }, 60'000));

    inNextDialog([this] {
        type("height", "170");
        click("accept");
    });
    emit window->findChild<ui::ScreenHost*>()->workspace().liveTestRequested(
        Clinic(Clinic::defaultArchivePath(), Opening::Existing).patients().at(0).id);
    settle();
    EXPECT_EQ(label("subjectName"), "Kot");
    file("gdt/PULMPRAX.001",
         GdtRecord{GdtType::PatientData,
                   {{GdtId::PatientNumber, "78"}, {GdtId::FamilyName, "Lis"}, {GdtId::BirthDate, "01021980"}}}
             .encode());
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("patientName") && label("patientName") == "Lis"; }, 60'000));
    goTo("spirometry");
    EXPECT_EQ(label("subjectName"), "Lis");

    goTo("send");
    press(Qt::Key_F1, Qt::NoModifier);
    EXPECT_THAT(find<QTextBrowser>("manualPage")->toPlainText(), Says("MLLP"));
}

TEST_F(RecordSystem, ADiaryIsAskedAboutPreviewedAndExportedInACohort)
{
    startEmpty();
    inNextDialog([this] {
        EXPECT_THAT(row("listRows", 0), Says("7 Kot, Jan 1 Feb 1970"));
        click("accept");
    });
    drop({file("list.csv", "ID,Surname,First name,Born\n7,Kot,Jan,1970-02-01\n")});
    settle();
    inNextDialog([this] {
        find<QComboBox>("dateOrder")->setCurrentIndex(1);
        click("accept");
    });
    inNextDialog([this] { click("accept"); });
    inNextDialog([this] {
        EXPECT_THAT(row("listRows", 0), Says("4 Mar 2024 420"));
        click("accept");
    });
    drop({file("diary.csv", "Date,PEF\n03/04/2024,420\n")});
    settle();

    inNextDialog([this] {
        choose("cohortFormat", "CSV");
        type("study", "A");
        click("accept");
    });
    pickFile(home.filePath("cohort.csv"));
    window->findChild<QAction*>("exportCohort")->trigger();
    settle();
    EXPECT_EQ(recordsOf(readAll(home.filePath("cohort.csv"))).at(0)["pef_l_s"], "7");
}
