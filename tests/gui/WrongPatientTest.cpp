#include "app/workstation/ScreenHost.h"
#include "core/clinic/importing/Importer.h"
#include "reports/exchange/Dispatch.h"
#include "tests/gui/WindowFixture.h"

#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

/// Anna Kowalska (female, 168 cm) with one test, in view, and John Smith (male, 185 cm).
class WrongPatient : public WindowFixture {
protected:
    void SetUp() override
    {
        startEmpty();
        tested = Importer(clinic(), {}).take(NddExport().read()).test;
        smith = clinic().savePatient({.familyName = "Smith",
                                      .givenName = "John",
                                      .birthDate = {1965, 11, 25},
                                      .body = {Sex::Male, 185},
                                      .identifiers = {{{}, "1002"}}});
        show(tested.patientId, tested.id);
    }

    ui::Workspace& workspace() { return window->findChild<ui::ScreenHost*>()->workspace(); }
    Clinic& clinic() { return workspace().clinic(); }

    void show(const QString& patientId, const QString& testId)
    {
        emit workspace().changed();
        emit workspace().showRequested(patientId, testId);
        settle();
    }

    void pick(const QString& menuButton, const QString& actionName)
    {
        QMenu* menu = find<QPushButton>(menuButton)->menu();
        emit menu->aboutToShow();
        auto* action = menu->findChild<QAction*>(actionName);
        ASSERT_TRUE(action != nullptr && action->isVisible() && action->isEnabled());
        action->trigger();
        settle();
    }

    static void expectDialogFits()
    {
        QTest::qWait(30);
        EXPECT_LE(QApplication::activeModalWidget()->height(), 700);
    }

    pulmo::Test tested;
    Patient smith;
};

} // namespace

TEST_F(WrongPatient, AssigningShowsBothAndOffersTheNewPatientsSexAndHeight)
{
    inNextDialog([this] {
        type("search", "smith");
        EXPECT_THAT(row("people", 0), testing::AllOf(Says("Kowalska, Anna"), Says("Smith, John")));
        EXPECT_THAT(row("people", 4), Says("168 cm ≠ 185 cm"));
        EXPECT_EQ(find<QLineEdit>("heightThen")->text(), "185");
        click("accept");
        EXPECT_THAT(label("error"), Says("reason"));
        expectDialogFits();
        type("reason", "Wrong patient on the device");
        click("accept");
    });
    pick("testMenu", "reassign");
    EXPECT_EQ(label("patientName"), "Smith, John");
    EXPECT_THAT(label("testFacts"), testing::AllOf(Says("Male"), Says("185 cm")));
    EXPECT_FALSE(shows("otherBody"));
    EXPECT_TRUE(find("sign")->isEnabled());
}

TEST_F(WrongPatient, WhatIsLeftForLaterStaysOnTheTestUntilItIsDone)
{
    QDir(home.path()).mkdir("gdt");
    Outbox(clinic()).saveSettings({.gdtFolder = home.filePath("gdt"), .gdtFileNames = "numbered"});
    const OutgoingMessage sent = dispatch(clinic(), tested.id, {Channel::Gdt}).at(0);
    Outbox(clinic()).report(sent.id, {DeliveryState::Delivered}, 0);
    inNextDialog([this] {
        type("search", "smith");
        click("settleLater");
        type("reason", "Wrong patient on the device");
        click("accept");
    });
    pick("testMenu", "reassign");
    EXPECT_THAT(label("badge"), Says("Sex or height not confirmed"));
    EXPECT_THAT(label("misfiled"), Says("Kowalska, Anna"));
    EXPECT_FALSE(find("sign")->isEnabled());

    inNextDialog([this] {
        expectDialogFits();
        click("keepTestsBody");
        click("accept");
        EXPECT_THAT(label("error"), Says("reason"));
        type("heightThen", "184");
        click("accept");
    });
    click("settleBody");
    EXPECT_THAT(label("testFacts"), testing::AllOf(Says("Male"), Says("184 cm")));
    EXPECT_TRUE(find("sign")->isEnabled());
    inNextDialog([this] { click("cancel"); });
    click("confirmRemovalOfTest");

    goTo("send");
    ASSERT_TRUE(QTest::qWaitFor([&] { return row("outboxTable", 0).contains("a withdrawal was delivered"); }, 60'000));
    EXPECT_THAT(row("outboxTable", 0), testing::AllOf(Says("Kowalska, Anna"), Says("Wrong patient")));
    find<QTableWidget>("outboxTable")->selectRow(0);
    inNextDialog([this] {
        expectDialogFits();
        click("accept");
    });
    click("confirmRemoval");
    EXPECT_THAT(row("outboxTable", 1), Says("Removed"));
    show(smith.id, tested.id);
    EXPECT_FALSE(shows("misfiled"));
}

TEST_F(WrongPatient, AMergeOfTwoNamesIsConfirmedAndUndone)
{
    const Patient brown = clinic().savePatient({.familyName = "Brown",
                                                .givenName = "Mary",
                                                .birthDate = {1980, 3, 15},
                                                .body = {Sex::Female, 150},
                                                .identifiers = {{{}, "1003"}}});
    Importer(clinic(), brown.id).take({.trials = {{.payload = textbookBlow(0.6)}}});
    inNextDialog([this] {
        type("search", "smith");
        EXPECT_THAT(label("doubt"), Says("birth dates or sexes"));
        type("search", "brown");
        EXPECT_THAT(row("people", 0), Says("Kowalska, Anna ≠ Brown, Mary"));
        type("reason", "Registered twice");
        click("accept");
        EXPECT_THAT(label("error"), Says("Tick the box"));
        expectDialogFits();
        click("samePerson");
        click("accept");
    });
    pick("patientMenu", "mergePatient");
    EXPECT_EQ(clinic().testsOf(tested.patientId).size(), 2U);
    Importer(clinic(), tested.patientId).take({.trials = {{.payload = textbookBlow(0.7)}}});

    inNextDialog([this] {
        EXPECT_THAT(row("people", 0), Says("Brown, Mary"));
        EXPECT_THAT(label("outcome"), Says("Unassigned tray: 1"));
        expectDialogFits();
        type("reason", "Two people");
        click("accept");
    });
    pick("patientMenu", "undoMerge");
    EXPECT_EQ(clinic().testsOf(brown.id).size(), 1U);
    EXPECT_EQ(clinic().unassignedCount(), 1);
    type("search", "brown");
    EXPECT_EQ(label("patientName"), "Brown, Mary");
}
