#include "app/workstation/plots/PlotFrame.h"
#include "core/clinic/studies/Studies.h"
#include "core/records/notices/Notice.h"
#include "tests/clinic/StudyFixture.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/Programs.h"

#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class StudyScreens : public WindowFixture {
protected:
    StudyScreens() { startEmpty(); }

    bool comesToSay(const char* name, const QString& words) const
    {
        const auto* shown = window->findChild<QLabel*>(name);
        return QTest::qWaitFor([&] { return shown->text().contains(words); }, 60'000);
    }

    /// Both steps close by hand, and one accepted occlusion completes each.
    static Study studyByHand()
    {
        Study study = twoByTwoStudy();
        for (ProtocolStep& step : study.protocol) {
            step.settings.trigger = TriggerMode::Manual;
            step.reading.leastKept = 1;
        }
        return study;
    }

    void addSubject(const QString& code)
    {
        inNextDialog([&] {
            type("studyCode", code);
            click("accept");
        });
        click("addSubject");
    }

    void measureChosenStep()
    {
        click("measureStep");
        click("link");
        ASSERT_TRUE(comesToSay("stationStatus", "Ready"));
        inNextDialog([&] {
            type("height", "110");
            type("age", "5");
            click("accept");
        });
    }

    void selectTab(int position) { find<QTabWidget>("studyTabs")->setCurrentIndex(position); }
};

/// A run has one closure.
Study quickStudy()
{
    Study study = twoByTwoStudy();
    for (ProtocolStep& step : study.protocol) {
        step.settings.firstBreath = 1;
        step.reading.leastKept = 2;
    }
    return study;
}

} // namespace

TEST_F(StudyScreens, AStudyIsDesignedAndGetsItsSubjects)
{
    goTo("studies");
    inNextDialog([&] {
        type("studyName", "Valves");
        click("accept");
        EXPECT_THAT(label("error"), Says("at least one"));
        click("groupsAdd");
        QTest::keyClicks(find<QListWidget>("groups")->findChild<QLineEdit*>(), "Controls");
        find<QPushButton>("protocolAdd")->menu()->actions().at(2)->trigger();
        click("accept");
    });
    click("firstStudy");
    EXPECT_EQ(label("studyProtocol"), "Protocol: 1. Preschool series of ten");
    inNextDialog([&] {
        type("studyCode", "V-7");
        choose("studyGroup", "Controls");
        click("accept");
    });
    click("addSubject");
    EXPECT_EQ(row("studyProgress", 0), "V-7 Controls – 0 of 1");
}

TEST_F(StudyScreens, ThePanelStepsThroughTheProtocol)
{
    Clinic clinic(Clinic::defaultArchivePath(), Opening::Existing);
    const Study study = Studies(clinic).save(quickStudy());
    goTo("studies");
    addSubject("V-7");
    measureChosenStep();
    EXPECT_FALSE(find("closure")->isEnabled());
    const auto* step = find<QComboBox>("studyStep");
    // A run has one closure, and a step needs two accepted.
    for (int runs = 0; runs < 6 && step->currentText() == "Before · 1. Long"; ++runs) {
        click("start");
        ASSERT_TRUE(QTest::qWaitFor([&] { return shows("openAnalysis") && step->isEnabled(); }, 60'000));
    }
    EXPECT_EQ(step->currentText(), "Before · 2. Short");
    EXPECT_EQ(find<QDoubleSpinBox>("closure")->value(), 90);
    const StudyFile file = Studies(clinic).open(study.id);
    ASSERT_EQ(file.entries.size(), 1U);
    EXPECT_EQ(file.entries[0].summary.occlusions.accepted, 2);
    EXPECT_THAT(LabRuns(clinic).interrupted(0), testing::IsEmpty());
    find("rail")->findChild<QAction*>("studies")->trigger();
    EXPECT_EQ(row("studyProgress", 0).simplified(), "V-7 ✓ – – – 1 of 4");
}

TEST_F(StudyScreens, ResultsAreComparedReanalysedAndExported)
{
    Clinic clinic(Clinic::defaultArchivePath(), Opening::Existing);
    const Study study = Studies(clinic).save(twoByTwoStudy());
    for (const double scale : {1.0, 2.0}) {
        const Patient child = clinic.savePatient({.familyName = QString("Child %1").arg(scale)});
        Studies(clinic).enrol(study.id, child.id, {});
        for (const double share : {1.0, 0.8}) {
            Importer importer(clinic, child.id);
            const double middle = scale * share;
            LabRuns(clinic).store(importer, textbookRuns({middle - 0.01, middle, middle + 0.07}),
                                  {.slot = {study.id, study.conditions[share < 1 ? 1 : 0].id, study.protocol[0].id}});
        }
    }
    goTo("studies");
    selectTab(1);
    EXPECT_THAT(label("contrast"), Says("After minus Before: mean difference −0.130"));
    EXPECT_THAT(QString(find<ui::PlotFrame>("blandAltmanPlot")->exported("csv")), Says("S002,0.778"));
    inNextDialog([&] {
        type("analysisName", "Means");
        choose("average", "Mean");
        click("accept");
    });
    click("reanalyseStudy");
    // Each mean lies 0.02 times 0.4325 above its median.
    EXPECT_THAT(label("contrast"), Says("Means minus As recorded: mean difference +0.009"));
    inNextDialog([&] {
        choose("studyFormat", "CSV");
        choose("studyRows", "A row for each occlusion");
        click("accept");
    });
    pickFile(home.filePath("study.csv"));
    click("exportStudy");
    settle();
    const std::vector<Record> rows = recordsOf(readAll(home.filePath("study.csv")));
    ASSERT_EQ(rows.size(), 12U);
    EXPECT_EQ(rows[0]["analysis"], "Means");
    inNextDialog([] {
        EXPECT_EQ(QApplication::activeModalWidget()->objectName(), "previewDialog");
        QApplication::activeModalWidget()->close();
    });
    click("printStudy");
}

TEST_F(StudyScreens, ANamedPatientsTestEntersAStudyOnlyWhenAsked)
{
    Clinic clinic(Clinic::defaultArchivePath(), Opening::Existing);
    const Study study = Studies(clinic).save(twoByTwoStudy());
    const Patient child = clinic.savePatient({.familyName = "Adamska"});
    Studies(clinic).enrol(study.id, child.id, {});
    Importer(clinic, child.id).take(textbookRuns({1, 1.1, 1.2}));
    restart();
    goTo("occlusion");
    EXPECT_EQ(find<QComboBox>("studyStep")->currentText(), "Not for a study");
    EXPECT_TRUE(find("closure")->isEnabled());

    goTo("studies");
    inNextDialog([&] { click("accept"); });
    click("addStoredTest");
    EXPECT_EQ(row("studyProgress", 0).simplified(), "S001 Adamska ✓ – – – 1 of 4");
}

/// The program that the next test kills. It says where its archive is.
TEST_F(StudyScreens, DISABLED_RecordsUntilKilled)
{
    Clinic clinic(Clinic::defaultArchivePath(), Opening::Existing);
    Studies(clinic).save(studyByHand());
    goTo("studies");
    addSubject("V-1");
    addSubject("V-2");
    find<QTableWidget>("subjectSteps")->selectRow(2);
    measureChosenStep();
    click("start");
    ASSERT_TRUE(QTest::qWaitFor(
        [&] {
            click("closeNow");
            return label("stationStatus").contains("Closures: 3");
        },
        60'000));
    const auto savedClosures = [&] { return LabRuns(clinic).interrupted(0).at(0).closures; };
    ASSERT_TRUE(QTest::qWaitFor([&] { return savedClosures() >= 3; }, 60'000));
    std::cout << "archive=" << Clinic::defaultArchivePath().toStdString() << "\nrecording" << std::endl;
    QTest::qWait(60'000);
}

TEST_F(StudyScreens, ARunIsOfferedBackAfterItsProgramWasKilled)
{
    RunningProgram victim("/usr/bin/env",
                          {"TMPDIR=" + home.path(), QCoreApplication::applicationFilePath(),
                           "--gtest_also_run_disabled_tests",
                           "--gtest_filter=StudyScreens.DISABLED_RecordsUntilKilled"},
                          home.filePath("victim.log"));
    victim.awaitWords("\nrecording");
    victim.crash();
    const QString archive = victim.log().section("archive=", 1).section('\n', 0, 0);
    qputenv("XDG_DATA_HOME", archive.section('/', 0, -3).toUtf8());
    QSettings().clear();
    restart();
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("recoverRun"); }, 30'000));
    inNextDialog([&] {
        EXPECT_THAT(label("runOwner"), Says("V-2"));
        click("accept");
    });
    click("recoverRun");
    EXPECT_FALSE(shows("recoverRun"));

    Clinic clinic(archive, Opening::Existing);
    const StudyFile file = Studies(clinic).open(Studies(clinic).all().at(0).id);
    ASSERT_EQ(file.entries.size(), 1U);
    const StudyEntry& entry = file.entries[0];
    EXPECT_EQ(file.subjects.at(entry.subject).code, "V-2");
    EXPECT_EQ(entry.condition, 1U);
    EXPECT_EQ(entry.stage, Stage::Post);
    EXPECT_EQ(entry.test.body.heightCm, 110);
    EXPECT_GE(entry.summary.occlusions.total, 3);
    EXPECT_TRUE(hasNotice(entry.test.notes, "run-recovered"));
    EXPECT_THAT(clinic.check().problems, testing::IsEmpty());
}
