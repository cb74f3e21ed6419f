#include "core/clinic/challenge/ChallengeRuns.h"
#include "core/clinic/challenge/ChallengeSchedules.h"
#include "tests/gui/WindowFixture.h"

#include <QAbstractButton>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableView>
#include <QTest>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class ChallengeWindow : public WindowFixture {
protected:
    ChallengeWindow()
    {
        startEmpty();
        clinic.emplace(Clinic::defaultArchivePath(), Opening::Existing);
    }

    void addPatient(int ageYears = 35, double heightCm = 175)
    {
        patient = clinic->savePatient({.familyName = "Nowak",
                                       .birthDate = QDate::currentDate().addYears(-ageYears),
                                       .body = {Sex::Male, heightCm},
                                       .simulated = true});
        press(Qt::Key_F5, {});
    }

    void start(const QString& schedule)
    {
        goTo("challenge");
        choose("schedule", schedule);
        emit find<QComboBox>("schedule")->activated(0);
        inNextDialog([&] { click("accept"); });
        click("startChallenge");
    }

    /// Blows take their real time, so the schedule is short.
    void startShortOne(const QString& airways)
    {
        ChallengeSchedules(*clinic).save(
            {{"Short", Agent::MethacholineConcentration, {}, {0.5, 16}, false, false, 60, {30}}});
        addPatient();
        start("Short");
        choose("sensor", "Simulated home unit");
        emit find<QComboBox>("sensor")->activated(0);
        click("connect");
        ASSERT_TRUE(QTest::qWaitFor([&] { return shows("reactivity"); }, 60'000));
        choose("reactivity", "Simulated airways: " + airways);
    }

    pulmo::Test stored() { return clinic->open(clinic->testsOf(patient.id).at(0).test.id).review.test; }

    void measure()
    {
        ASSERT_TRUE(QTest::qWaitFor([&] { return find("measureStep")->isEnabled(); }, 60'000));
        press(Qt::Key_F9, {});
        ASSERT_TRUE(find("finishRecording")->isEnabled());
        ASSERT_TRUE(
            QTest::qWaitFor([&] { return find("typeValue")->isEnabled() && shows("challengeMessage"); }, 240'000));
    }

    void typeValue(const QString& value)
    {
        inNextDialog([&, value] {
            type("challengeValue", value);
            click("accept");
        });
        click("typeValue");
    }

    /// The simulated baseline need not be repeatable, which then asks for a reason.
    void checkAndGive()
    {
        inNextDialog([&] {
            for (const Precaution precaution : allPrecautions()) {
                click(keyText(precaution));
            }
            if (shows("reason")) {
                type("reason", "Agreed");
            }
            click("accept");
        });
        press(Qt::Key_F8, {});
    }

    void acceptAfter(const QString& button)
    {
        inNextDialog([&] { click("accept"); });
        click(button);
    }

    void answer(const QString& text)
    {
        inNextDialog([text] {
            for (QAbstractButton* button : QApplication::activeModalWidget()->findChildren<QAbstractButton*>()) {
                if (button->text() == text) {
                    button->click();
                }
            }
        });
    }

    void chooseMore(const char* action)
    {
        QAction* entry = find("moreChallenge")->findChild<QAction*>(action);
        ASSERT_TRUE(entry->isEnabled());
        entry->trigger();
        settle();
    }

    std::optional<Clinic> clinic;
    Patient patient;
};

} // namespace

TEST_F(ChallengeWindow, HyperresponsiveAirwaysGiveAPositiveChallenge)
{
    startShortOne("hyperresponsive");
    measure();
    measure();
    EXPECT_EQ(label("advice"), "Next dose: 0.5 mg/mL");
    checkAndGive();
    EXPECT_THAT(label("countdownFor"), Says("of inhalation left"));
    measure();
    acceptAfter("giveDose");
    measure();
    EXPECT_THAT(label("advice"), Says("STOP"));
    EXPECT_THAT(find<QAbstractButton>("openChallenge1")->text(), Says("not yet cleared to leave"));
    acceptAfter("relieve");
    measure();
    EXPECT_EQ(label("advice"), "Recovered");
    acceptAfter("endChallenge");
    EXPECT_FALSE(shows("openChallenges"));
    EXPECT_THAT(label("adviceDetail"), Says("positive, mild airway hyperresponsiveness"));

    const std::vector<TestEntry> tests = clinic->testsOf(patient.id);
    ASSERT_EQ(tests.size(), 1U);
    EXPECT_TRUE(tests[0].test.simulated);
    // The simulated PC20 is 2 mg/mL, and a challenge is repeatable to about a doubling.
    EXPECT_NEAR(std::log2(tests[0].summary.stages.pre.best["pc20_mg_ml"].value()), 1, 1);
    EXPECT_TRUE(clinic->open(tests[0].test.id).trend(parameterOf(Index::Fev1)).empty());
    click("openChallenge");
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("challengeSteps"); }, 60'000));
    EXPECT_THAT(row("challengeSteps", 2), Says("16 mg/mL"));
}

TEST_F(ChallengeWindow, NormalAirwaysGiveANegativeChallenge)
{
    startShortOne("normal");
    measure();
    checkAndGive();
    measure();
    acceptAfter("giveDose");
    measure();
    measure();
    EXPECT_EQ(label("advice"), "The schedule is done");
    inNextDialog([&] {
        EXPECT_THAT(find<QLineEdit>("explanation")->text(), Says("stayed within 10 %"));
        click("accept");
    });
    click("endChallenge");
    EXPECT_THAT(label("adviceDetail"), Says("negative; PC20 above 16 mg/mL"));
}

TEST_F(ChallengeWindow, AStoppedChallengeOutlivesARestartAndKeepsBlowsOutOfOrdinarySpirometry)
{
    addPatient();
    start("Methacholine, fourfold concentrations");
    typeValue("4.1");
    inNextDialog([&] {
        click("accept");
        EXPECT_THAT(label("objections"), Says("Not every precaution"));
        type("reason", "Urgent");
        click("accept");
    });
    click("giveDose");
    click("endGiving");
    EXPECT_THAT(label("countdownFor"), Says("until the measurement"));
    typeValue("4.0");
    acceptAfter("giveDose");
    answer("Take it back");
    chooseMore("takeBackStep");
    EXPECT_EQ(challengeOf(stored()).steps.size(), 2U);
    click("stopChallenge");
    EXPECT_FALSE(find("giveDose")->isEnabled());

    restart();
    goTo("spirometry");
    choose("sensor", "Simulated home unit");
    emit find<QComboBox>("sensor")->activated(0);
    click("connect");
    ASSERT_TRUE(QTest::qWaitFor([&] { return find("startBlow")->isEnabled(); }, 60'000));
    inNextDialog([&] { click("accept"); });
    answer("Cancel");
    click("startBlow");
    EXPECT_FALSE(find("endBlow")->isEnabled());

    click("openChallenge1");
    EXPECT_EQ(label("advice"), "Stopped");
    chooseMore("recoverByRest");
    typeValue("3.2");
    EXPECT_EQ(label("advice"), "Not yet recovered");
    inNextDialog([&] {
        type("stopReason", "Felt faint");
        click("accept");
        EXPECT_THAT(label("error"), Says("No recovery"));
        type("explanation", "Handed over to Dr Lee");
        click("accept");
    });
    click("endChallenge");
    EXPECT_EQ(challengeOf(stored()).stopReason, "Felt faint");
    EXPECT_EQ(challengeOf(stored()).recoveryExplanation, "Handed over to Dr Lee");
}

TEST_F(ChallengeWindow, ABlowThatTheArchiveRefusesIsHeld)
{
    startShortOne("normal");
    measure();
    inNextDialog([&] {
        type("reason", "Looked away");
        click("accept");
    });
    chooseMore("overrideStepBlow");
    EXPECT_TRUE(stored().trials.at(0).override);
    click("measureStep");
    click("finishRecording");
    EXPECT_THAT(label("challengeMessage"), Says("no blow"));

    click("measureStep");
    ChallengeRuns(*clinic).end(stored().id); // At another computer.
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("storeStepAgain"); }, 120'000));
    click("storeStepAgain");
    EXPECT_THAT(label("challengeMessage"), Says("not stored yet"));
    click("discardStep");
    EXPECT_EQ(label("advice"), "The challenge has ended");
}

TEST_F(ChallengeWindow, RintComesFromTheStation)
{
    addPatient(4, 105);
    start("Methacholine by Rint, young child");
    click("link");
    measure();
    const ChallengeReview baseline = challengeReviewOf(review(stored()));
    EXPECT_GE(baseline.evidence.at(0).accepted, 5);
    EXPECT_EQ(label("advice"), "Next: the diluent");
    Giving strong{18, allPrecautions(), "To be quick"};
    ChallengeRuns(*clinic).give(stored().id, strong);
    press(Qt::Key_F5, {});
    measure();
    EXPECT_THAT(label("advice"), Says("STOP"));
}

TEST_F(ChallengeWindow, TheLaboratoryEditsItsSchedules)
{
    goTo("challenge");
    inNextDialog([&] {
        click("deleteSchedule");
        click("copySchedule");
        type("scheduleName", "Ours");
        type("scheduleDoses", "4 2");
        click("accept");
        EXPECT_THAT(label("error"), Says("must rise"));
        type("scheduleDoses", "0,5; 2, 8");
        click("accept");
    });
    click("editSchedules");
    EXPECT_EQ(ChallengeSchedules(*clinic).all().back().doses, (std::vector{0.5, 2.0, 8.0}));
    EXPECT_EQ(ChallengeSchedules(*clinic).all().size(), builtInChallengeSchedules().size());
    choose("schedule", "Ours");
}

TEST_F(ChallengeWindow, AnImportAsksForTheDoses)
{
    QString tests;
    int minute = 10;
    for (const auto& [stage, scale] : {std::pair{"Pre", 1.0}, {"Level", 0.88}, {"Level", 0.74}, {"Post", 0.99}}) {
        const QString time = QString("2024-03-15T09:%1:00").arg(minute += 5);
        tests += NddExport{.testDate = time, .stage = stage, .scales = {scale}}.testXml();
    }
    inNextDialog([&] {
        ASSERT_TRUE(QTest::qWaitFor([&] { return find("accept")->isEnabled(); }, 60'000));
        click("accept");
    });
    inNextDialog([&] { click("cancel"); });
    drop({file("export.xml", NddExport().xml(tests).toUtf8())});
    settle();
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("challengeDoses"); }, 60'000));
    EXPECT_THAT(label("findingLine"), Says("cannot be told"));
    inNextDialog([&] {
        choose("agent", "Methacholine, by concentration (mg/mL)");
        type("dose1", "1");
        type("dose2", "4");
        click("accept");
    });
    click("challengeDoses");
    EXPECT_THAT(label("findingLine"), Says("PC20 2.21 mg/mL"));
    inNextDialog([&] {
        type("challengeValue", "3.9");
        click("accept");
    });
    click("correctChallengeValue");
    EXPECT_THAT(row("challengeSteps", 3), Says("typed"));
    find<QTableView>("challengeSteps")->selectRow(2);
    inNextDialog([&] {
        type("reason", "Seen by the physician");
        click("accept");
    });
    click("overrideChallengeBlow");
    patient = clinic->patients().at(0);
    EXPECT_TRUE(stored().trials.at(2).override);
}

TEST_F(ChallengeWindow, TheResultsOfAnUnfinishedOneLeadBackToIt)
{
    addPatient();
    ChallengeRuns(*clinic).start(patient.id, builtInChallengeSchedules().front());
    press(Qt::Key_F5, {});
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("resumeChallenge"); }, 60'000));
    click("resumeChallenge");
    EXPECT_EQ(label("advice"), "Baseline: measure FEV1");
}

TEST_F(ChallengeWindow, QuestionsALargeRiseAfterADose)
{
    addPatient();
    start("Mannitol");
    typeValue("4.00");
    checkAndGive();
    typeValue("4.00");
    acceptAfter("giveDose");
    typeValue("4.80");
    EXPECT_THAT(label("adviceDetail"), Says("risen by 20.0 %, which is unusual"));
    typeValue("4.08");
    EXPECT_EQ(label("adviceDetail"), "FEV1 did not fall.");
}

TEST_F(ChallengeWindow, QuittingAsksOnceAPatientIsDosedAndTheTableStaysWhole)
{
    addPatient();
    start("Mannitol");
    typeValue("4.1");
    checkAndGive();
    typeValue("4.0");
    acceptAfter("giveDose");
    typeValue("3.0");
    acceptAfter("relieve");
    QTest::qWait(100);
    EXPECT_EQ(find<QTableView>("liveSteps")->horizontalScrollBar()->maximum(), 0);
    EXPECT_EQ(window->width(), 1366);

    answer("Stay in PulmoDesk");
    EXPECT_FALSE(window->close());
    answer("Leave PulmoDesk anyway");
    EXPECT_TRUE(window->close());
}
