#include "app/workstation/plots/PlotFrame.h"
#include "core/clinic/Clinic.h"
#include "core/records/notices/Notice.h"
#include "reports/wording/OcclusionText.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/Occlusions.h"
#include "tests/support/Programs.h"

#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class OcclusionLab : public WindowFixture {
protected:
    OcclusionLab()
    {
        startEmpty();
        goTo("occlusion");
    }

    QString enter(const QString& knob, const QString& text)
    {
        type(knob, text);
        QTest::keyClick(find(knob), Qt::Key_Return);
        return find<QAbstractSpinBox>(knob)->text();
    }

    bool waitForText(const char* name, const QString& words) const
    {
        const auto* shown = window->findChild<QLabel*>(name);
        return QTest::qWaitFor([&] { return shown->text().contains(words); }, 60'000);
    }

    void stationAction(const char* name)
    {
        find<QPushButton>("stationMenu")->menu()->findChild<QAction*>(name)->trigger();
        settle();
    }

    void switchOnFor(const QString& code)
    {
        inNextDialog([&] {
            type("studyCode", code);
            type("height", "110");
            type("age", "5");
            click("accept");
        });
        click("chooseSubject");
        click("link");
        ASSERT_TRUE(waitForText("stationStatus", "Ready"));
    }

    /// Leaves a run by hand under way, after its first closure.
    void closeByHand()
    {
        click("trigger-manual");
        click("start");
        ASSERT_TRUE(QTest::qWaitFor(
            [&] {
                find<QPushButton>("closeNow")->click();
                return label("stationStatus").contains("Closures: 1");
            },
            60'000));
    }

    static Clinic archive() { return {Clinic::defaultArchivePath(), Opening::Existing}; }
    static std::vector<TestEntry> testsOf(const QString& code)
    {
        return archive().testsOf(archive().findPatients(code).at(0).id);
    }
};

} // namespace

TEST_F(OcclusionLab, ThePanelTakesNoInvalidSettingAndWarnsBeforeTheRun)
{
    EXPECT_EQ(enter("closure", "500"), "180 ms");
    EXPECT_EQ(enter("count", "9"), "6");
    EXPECT_EQ(find<QAbstractSpinBox>("closure")->text(), "100 ms");
    EXPECT_EQ(enter("closure", "150"), "100 ms");
    EXPECT_EQ(enter("gap", "10"), "50 ms");
    EXPECT_EQ(enter("sampleTime", "2,4"), "2 ms");
    EXPECT_EQ(enter("closure", "long"), "100 ms");
    EXPECT_FALSE(find("triggerFlow")->isEnabled());
    EXPECT_EQ(enter("closure", "80"), "80 ms");
    EXPECT_THAT(label("forecast"), Says("No Rint A to D or DuBois fit: they need a closure of about 87 ms"));
    QTest::keyClick(find("sampleTimeDial"), Qt::Key_End);
    EXPECT_THAT(label("forecast"), Says("sample time of 5 ms or less"));

    inNextDialog([&] {
        type("presetName", "Fast train");
        choose("headline", "Rrs");
        click("accept");
    });
    click("savePreset");
    choose("preset", "PulmoTel, four breaths");
    EXPECT_THAT(find("timingDiagram")->accessibleDescription(), Says("100 ms at peak flow in expiration; 4 breaths"));
    choose("preset", "Fast train");
    restart();
    goTo("occlusion");
    EXPECT_EQ(find<QComboBox>("preset")->currentText(), "Fast train");
    EXPECT_EQ(find<QAbstractSpinBox>("closure")->text(), "80 ms");
    EXPECT_THAT(label("headline"), Says("Median Rrs"));
}

TEST_F(OcclusionLab, GoesFromZeroingThroughABronchodilatorToAReport)
{
    switchOnFor("S-1");
    inNextDialog([&] { click("accept"); });
    stationAction("zero");
    ASSERT_TRUE(waitForText("runResult", "Zeroed"));
    EXPECT_TRUE(waitForText("stationStatus", "Zeroed at"));

    enter("firstBreath", "1");
    inNextDialog([&] {
        choose("lungs", "Narrowed");
        click("accept");
    });
    stationAction("simulatedSubject");
    press(Qt::Key_F9, {});
    EXPECT_FALSE(find("closure")->isEnabled());
    EXPECT_EQ(find("armedLamp")->accessibleDescription(), "Armed");
    ASSERT_TRUE(waitForText("runResult", "above the upper limit"));

    inNextDialog([&] {
        choose("lungs", "Healthy");
        click("accept");
    });
    stationAction("simulatedSubject");
    inNextDialog([&] {
        type("drug", "Salbutamol");
        type("doseTime", QTime::currentTime().addSecs(-16 * 60).toString("HH:mm"));
        click("accept");
    });
    QTest::keyClick(find("storeAs"), Qt::Key_End);
    click("start");
    ASSERT_TRUE(waitForText("runResult", "a significant response"));

    click("openAnalysis");
    EXPECT_EQ(label("patientName"), "Study code S-1");
    EXPECT_EQ(label("badge"), "Simulated data");
    EXPECT_EQ(find<ui::PlotFrame>("construction")->figure().points.size(), 6U);
    press(Qt::Key_2);
    EXPECT_THAT(row("parameters", 9), Says("Assumed"));
    press(Qt::Key_3);
    EXPECT_THAT(label("runFacts"), Says("The trigger's delay was"));
    press(Qt::Key_4);
    EXPECT_EQ(find<ui::PlotFrame>("overlaidPressure")->figure().series.size(), 2U);
    press(Qt::Key_8);
    EXPECT_EQ(find<ui::PlotFrame>("trend")->figure().title, "Trend of Rint A");
    pickFile(home.filePath("report.pdf"));
    click("pdf");
    EXPECT_THAT(pdfText(home.filePath("report.pdf")),
                testing::AllOf(Says("Salbutamol"), Says("Simulated data"), Says("Study code S-1")));
}

TEST_F(OcclusionLab, EscOnAnotherScreenAndClosingTheWindowBothKeepTheRun)
{
    switchOnFor("S-2");
    closeByHand();
    goTo("patients");
    press(Qt::Key_Escape, {});
    ASSERT_TRUE(QTest::qWaitFor([] { return testsOf("S-2").size() == 1; }, 30'000));

    goTo("occlusion");
    ASSERT_TRUE(waitForText("stationStatus", "Ready"));
    closeByHand();
    EXPECT_TRUE(window->close());
    EXPECT_EQ(testsOf("S-2").size(), 2U);
}

TEST_F(OcclusionLab, ARunThatCannotBeStoredIsKeptUntilItIs)
{
    switchOnFor("S-3");
    Database other(Clinic::defaultArchivePath(), Opening::Existing);
    other.run("CREATE TRIGGER no_room BEFORE INSERT ON runs BEGIN SELECT RAISE(ABORT, 'no room'); END");
    closeByHand();
    click("stop");
    ASSERT_TRUE(waitForText("runResult", "not stored yet"));
    EXPECT_TRUE(testsOf("S-3").empty());
    EXPECT_TRUE(QTest::qWaitFor([&] { return !find("start")->isEnabled(); }));
    inNextDialog([] { QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Return); });
    EXPECT_FALSE(window->close());
    other.run("DROP TRIGGER no_room");
    click("storeAgain");
    EXPECT_EQ(testsOf("S-3").size(), 1U);
}

TEST_F(OcclusionLab, ImportsAFileByMappingItsChannelsAndOverridesAnOcclusion)
{
    inNextDialog([&] {
        inNextDialog([&] {
            choose("pressureColumn", "ai1");
            choose("pressureUnit", "Volts or counts");
            type("pressureScale", "2");
            choose("flowColumn", "ai2");
            choose("flowUnit", "L/s");
            click("accept");
        });
        click("readAsOcclusions");
        EXPECT_THAT(row("files", 0), Says("1 of 1 occlusions accepted"));
        click("accept");
    });
    drop({file("logger.csv", csvOf(textbookOcclusion()).replace("pressure_kpa,flow_l_s", "ai1,ai2"))});
    EXPECT_THAT(row("results", 0), Says(" 0.865 "));
    inNextDialog([&] {
        type("reason", "Cheeks not held");
        click("accept");
    });
    click("override");
    EXPECT_THAT(label("verdictText"), Says("Rejected by the operator (Cheeks not held)"));
    EXPECT_THAT(label("interpretation"), Says("No result"));
}

TEST_F(OcclusionLab, OpensARealShuttersFileGivenOnlyItsUnits)
{
    REQUIRE_SHARED();
    inNextDialog([&] {
        EXPECT_THAT(row("files", 0), Says("Needs an answer"));
        inNextDialog([&] {
            choose("pressureUnit", "Pa");
            choose("flowUnit", "L/s");
            click("accept");
        });
        inNextDialog([&] {
            choose("answer", "Seconds");
            click("accept");
        });
        click("answerQuestion");
        EXPECT_THAT(row("files", 0), Says("8 of 8 occlusions accepted"));
        click("accept");
    });
    drop({sharedPath("occlusion/shutter/shutter_02.csv")});
    EXPECT_THAT(label("interpretation"), Says("Median Rint A is 0.5"));
    EXPECT_THAT(label("cautions"), Says("withheld"));
}

TEST_F(OcclusionLab, ShowsEachClosureAtOnceAndEndsWhenEnoughAreAccepted)
{
    switchOnFor("S-7");
    choose("preset", "Until five are accepted");
    EXPECT_TRUE(waitForText("stationStatus", "slow commercial shutter"));
    enter("sampleTime", "2");
    enter("firstBreath", "1");
    enter("breaths", "9");
    EXPECT_EQ(enter("enoughAccepted", "2"), "2");
    ASSERT_TRUE(waitForText("stationStatus", "Ready"));
    click("start");
    ASSERT_TRUE(waitForText("closureTitle", "Closure 1"));
    EXPECT_THAT(label("closureValue"), Says("Rint A 0."));
    EXPECT_THAT(label("closureVerdict"), Says("Accepted"));
    ASSERT_TRUE(waitForText("runResult", "Rint A"));
    EXPECT_THAT(label("runningCount"), Says("Accepted: 2 of"));

    const RintStage stored =
        archive().open(testsOf("S-7").at(0).test.id).review.interrupter.stages.pre.value_or(RintStage());
    EXPECT_EQ(stored.accepted, 2);
    EXPECT_EQ(label("runningValue"), "Median Rint A " + formatValue(Quantity::RintA, stored.headline) + " kPa·s/L");
}

TEST_F(OcclusionLab, AResistorCheckIsLoggedAndRunsCarryItsTimingAndItsFailure)
{
    switchOnFor("S-8");
    enter("sampleTime", "2");
    inNextDialog([&] {
        find<QCheckBox>("slowShutter")->setChecked(true);
        click("accept");
    });
    stationAction("simulatedSubject");
    for (const auto& [known, verdict] : {std::pair{"1", "check passed"}, {"0.9", "check failed"}}) {
        inNextDialog([&, typed = known] {
            type("resistor", typed);
            click("accept");
        });
        stationAction("checkResistor");
        ASSERT_TRUE(waitForText("runResult", verdict));
        ASSERT_TRUE(waitForText("stationStatus", verdict));
    }
    inNextDialog([&] {
        EXPECT_THAT(row("resistorChecks", 0), Says("Failed 0.900 +11."));
        EXPECT_THAT(row("resistorChecks", 1), Says("Passed 1.000"));
        click("accept");
    });
    stationAction("resistorLog");

    closeByHand();
    ASSERT_TRUE(waitForText("closureTitle", "Closure 1"));
    click("stop");
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("openAnalysis"); }, 60'000));
    const Review stored = archive().open(testsOf("S-8").at(0).test.id).review;
    EXPECT_THAT(stored.test.notes, testing::Contains(notice("resistor-check-failed", "SIM-1")));
    EXPECT_THAT(describeRun(stored.test.trials.at(0)), Says("The valve shuts 2"));
    // The simulated shutter is some 15 ms slower to open than to shut, so the command is that much under 100 ms.
    const MouthSignals& mouth = stored.test.trials.at(0).mouth();
    EXPECT_EQ(mouth.intervalS, 0.002);
    EXPECT_NEAR(mouth.timeOf(stored.interrupter.occlusions.at(0).analysis.closure.size()), 0.086, 0.003);
}
