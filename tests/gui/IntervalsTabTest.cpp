#include "app/workstation/ecg/MedianBeatView.h"
#include "core/clinic/importing/Importer.h"
#include "core/clinic/lab/EcgLab.h"
#include "reports/kinds/Presentation.h"
#include "tests/gui/WindowFixture.h"

#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

using EcgBoundsOnScreen = WindowFixture;

TEST_F(EcgBoundsOnScreen, FollowMouseAndKeysAndCountOnlyOnceSaved)
{
    startEmpty();
    Clinic clinic(Clinic::defaultArchivePath(), Opening::Existing);
    const Patient patient = clinic.savePatient({.familyName = "Nowak", .birthDate = {1960, 1, 1}});
    Importer(clinic, patient.id).take(simulatedEcgTest({}));
    const auto stored = [&](const char* key) { return clinic.testsOf(patient.id).at(0).summary.stages.pre.best[key]; };
    const double qt = stored("qt_ms").value();
    press(Qt::Key_F5, {});
    press(Qt::Key_2);
    auto* view = static_cast<ui::MedianBeatView*>(find("medianBeat"));
    EXPECT_FALSE(find("saveBounds")->isEnabled());

    QTest::keyClick(view, Qt::Key_Right, Qt::ShiftModifier);
    QTest::keyClick(view, Qt::Key_Left);
    EXPECT_EQ(row("intervals", 2), QString("QT (ms) %1*").arg(qt + 8));
    EXPECT_THAT(label("boundHint"), Says("Not saved"));
    click("undoBounds");
    EXPECT_EQ(row("intervals", 2), QString("QT (ms) %1").arg(qt));

    const double endS = view->bounds()[WaveBound::TOffset].value.value();
    QTest::mousePress(view, Qt::LeftButton, {}, QPoint(qRound(view->xOf(endS)), 50));
    QMouseEvent drag(QEvent::MouseMove, {view->xOf(endS + 0.04), 50}, {0, 0}, Qt::NoButton, Qt::LeftButton,
                     Qt::NoModifier);
    QApplication::sendEvent(view, &drag);
    QTest::mouseRelease(view, Qt::LeftButton);
    QTest::keyClick(view, Qt::Key_Down);
    EXPECT_EQ(find<QComboBox>("bound")->currentText(), "P onset");
    click("toggleBound");
    EXPECT_EQ(stored("qt_ms"), qt);
    click("saveBounds");
    EXPECT_NEAR(stored("qt_ms").value(), qt + 40, 2);
    EXPECT_FALSE(stored("pr_ms"));
    ASSERT_TRUE(QTest::qWaitFor([&] { return !label("boundHint").contains("Not saved"); }, 60'000));
    EXPECT_THAT(label("intervalCautions"), Says("Cannot measure PR: a physician found no such bound"));

    const Review moved = clinic.open(clinic.testsOf(patient.id).at(0).test.id).review;
    EXPECT_THAT(presentationOf(moved.test).verdicts(moved).join(' '),
                testing::AllOf(Says("QTc Fridericia"), Says("moved by hand"), Says("Cannot measure PR")));

    click("automaticBounds");
    click("saveBounds");
    EXPECT_EQ(stored("qt_ms"), qt);
    EXPECT_TRUE(stored("pr_ms"));
}

using MvvOnScreen = WindowFixture;

TEST_F(MvvOnScreen, IsRecordedLive)
{
    startEmpty();
    Clinic clinic(Clinic::defaultArchivePath(), Opening::Existing);
    const Patient patient =
        clinic.savePatient({.familyName = "Nowak", .birthDate = {1980, 1, 1}, .body = {Sex::Male, 180}});
    press(Qt::Key_F5, {});
    inNextDialog([&] {
        type("height", "180");
        click("accept");
    });
    click("newTest");
    choose("sensor", "Simulated home unit");
    emit find<QComboBox>("sensor")->activated(0);
    click("connect");
    click("mvv");
    ASSERT_TRUE(QTest::qWaitFor([&] { return find("startBlow")->isEnabled(); }, 60'000));
    press(Qt::Key_F9, {});
    ASSERT_TRUE(QTest::qWaitFor([&] { return !find("endBlow")->isEnabled(); }, 120'000));
    EXPECT_THAT(label("verdict"), Says("Trial MVV 1: Acceptable"));
    // The simulated lungs move 38 times the FEV1 that GLI predicts.
    const Review stored = clinic.open(clinic.testsOf(patient.id).at(0).test.id).review;
    EXPECT_NEAR(stored.stages.pre.value().best[Index::Mvv].value() /
                    stored.predictions[Index::Fev1].norm.value().predicted,
                38, 2);
}

TEST_F(MvvOnScreen, IsReadFromAFileOnceTicked)
{
    startEmpty();
    inNextDialog([this] {
        click("mvv");
        EXPECT_TRUE(find<QCheckBox>("mvv")->isChecked());
        EXPECT_FALSE(find<QCheckBox>("slow")->isChecked());
        click("accept");
    });
    drop({file("curve.csv", csvOf(simulateMvv(120)))});
    Clinic clinic(Clinic::defaultArchivePath(), Opening::Existing);
    EXPECT_NEAR(clinic.testsOf({}).at(0).summary.stages.pre.best[Index::Mvv].value(), 120, 1);
}
