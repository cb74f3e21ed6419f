#include "core/clinic/lab/Lab.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/Occlusions.h"
#include "tests/support/PassiveLungs.h"

#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class OcclusionMethods : public WindowFixture {
protected:
    OcclusionMethods() { startEmpty(); }

    void takeIn(const MouthSignals& mouth)
    {
        inNextDialog([&] { click("accept"); });
        drop({file("run.csv", csvOf(mouth))});
    }

    void trigger(const char* menu, const std::function<bool(const QAction*)>& isWanted)
    {
        QMenu* opened = find<QPushButton>(menu)->menu();
        emit opened->aboutToShow();
        const QList<QAction*> actions = opened->actions();
        const auto found = std::ranges::find_if(actions, isWanted);
        ASSERT_NE(found, actions.end());
        (*found)->trigger();
        settle();
    }

    void openResearch(const QString& title)
    {
        trigger("researchMenu", [&](const QAction* action) { return action->text().startsWith(title); });
    }

    void editDetails(std::function<void()> steps)
    {
        inNextDialog(std::move(steps));
        trigger("testMenu", [](const QAction* action) { return action->objectName() == "details"; });
    }

    QString breathingResult()
    {
        EXPECT_TRUE(QTest::qWaitFor([&] { return !label("breathingResult").startsWith("Analysing"); }, 60'000));
        return label("breathingResult");
    }
};

} // namespace

TEST_F(OcclusionMethods, TheLabsEquationAndATestsModelAreUsed)
{
    goTo("settings");
    inNextDialog([&] {
        type("equationName", "Ours, 2025");
        type("constant", "0.2");
        type("residualSd", "0.02");
        click("accept");
        EXPECT_THAT(label("error"), Says("its source"));
        type("equationSource", "Sixty healthy adults");
        click("accept");
    });
    click("ownEquation");
    goTo("patients");
    takeIn(simulatedRun({}, 500, 2));
    EXPECT_THAT(label("interpretation"), testing::AllOf(Says("above the upper limit"), Says("(Ours, 2025)")));
    editDetails([&] {
        choose("eitModel", "One compartment");
        click("accept");
    });
    openResearch("Model");
    EXPECT_THAT(row("parameters", 1), Says("E, elastance"));
    EXPECT_THAT(row("modelsOfOcclusion", 2), Says("Preferred"));
    openResearch("Further methods");
    EXPECT_THAT(row("furtherMethods", 5), Says("Oscillation frequency (Hz) 17"));
}

TEST_F(OcclusionMethods, PassiveMechanicsFollowTheTestsThresholds)
{
    takeIn(spoiled(PassiveLung{.heldShares = {1, 1, 1, 0.8, 0.6, 0.4}}.recorded(), {0.001, 0.002}));
    openResearch("Passive mechanics");
    EXPECT_THAT(breathingResult(), testing::AllOf(Says("By single occlusion"), Says("By multiple occlusion")));
    EXPECT_THAT(row("holds", 0), Says("Accepted"));
    editDetails([&] {
        inNextDialog([&] {
            QApplication::activeModalWidget()->findChild<QTabWidget*>()->setCurrentIndex(2);
            type("plateau_ms", "900");
            click("accept");
        });
        click("editThresholds");
        click("accept");
    });
    EXPECT_THAT(breathingResult(), Says("No result"));
    EXPECT_THAT(label("breathingKey"), Says("900, changed from 100"));
}

TEST_F(OcclusionMethods, ARecordingWithNoClosureIsImportedAsBreathing)
{
    inNextDialog([&] {
        EXPECT_THAT(row("files", 0), Says("there is no Rint"));
        click("readAsBreathing");
        click("accept");
    });
    drop({file("quiet.csv", csvOf(SineBreathing().recorded()))});
    openResearch("Tidal breathing");
    EXPECT_THAT(breathingResult(), Says("The rate is 15.0 a minute, the tidal volume 0.500 L"));
    EXPECT_EQ(find<QTableWidget>("breaths")->rowCount(), 14);
}
