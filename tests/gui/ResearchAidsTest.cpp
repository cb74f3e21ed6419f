#include "app/workstation/plots/PlotFrame.h"
#include "core/clinic/lab/EcgLab.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/Fixtures.h"
#include "tests/support/Programs.h"

#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

using ResearchAids = WindowFixture;

TEST_F(ResearchAids, TheModelIsDrawnTrendedAndPutOnTheReport)
{
    startEmpty();
    inNextDialog([this] { click("accept"); });
    drop({file("export.xml", NddExport().xml().toUtf8())});
    press(Qt::Key_3);
    EXPECT_THAT(row("modelParameters", 0), Says("A_in (L/s) 6.00 0.18"));
    find<QDoubleSpinBox>("modelError")->setValue(5);
    EXPECT_THAT(row("modelParameters", 0), Says("6.00 0.30"));
    click("modelOnReport");
    pickFile(home.filePath("r.pdf"));
    click("pdf");
    EXPECT_THAT(pdfText(home.filePath("r.pdf")), Says("SD at 5 %"));
    press(Qt::Key_4);
    choose("trendIndex", "Model: B_out2");
    EXPECT_TRUE(find<ui::PlotFrame>("trend")->figure().toCsv().contains("Clinic,2024-03-15T09:30,2.0"));
}

TEST_F(ResearchAids, AnEcgIsRecordedMeasuredAndClassified)
{
    startEmpty();
    Clinic other(Clinic::defaultArchivePath(), Opening::Existing);
    EcgLab(other).addSimulatedCases(6);
    goTo("ecg");
    find<QTabWidget>("ecgTabs")->setCurrentIndex(2);
    click("train");
    EXPECT_THAT(label("validation"), testing::AllOf(Says("largest group gives 25 %"), Says("24 cases of 24 patients")));

    find<QTabWidget>("ecgTabs")->setCurrentIndex(0);
    click("connectEcg");
    ASSERT_TRUE(QTest::qWaitFor([&] { return find("startEcg")->isEnabled(); }, 60'000));
    inNextDialog([this] {
        type("studyCode", "LIVE-1");
        click("accept");
    });
    click("startEcg");
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("openEcg"); }, 120'000));
    click("connectEcg");
    click("openEcg");
    EXPECT_THAT(label("ecgFacts"), Says("10.0 s at 500 Hz"));
    EXPECT_EQ(label("badge"), "Simulated data");

    QWidget* view = find("ecgView");
    const double perMm = (view->width() - 1) / 255.0;
    QTest::mousePress(view, Qt::LeftButton, {}, {100, 100});
    QMouseEvent drag(QEvent::MouseMove, {100 + 20 * perMm, 100 - 10 * perMm}, {0, 0}, Qt::NoButton, Qt::LeftButton,
                     Qt::NoModifier);
    QApplication::sendEvent(view, &drag);
    QTest::mouseRelease(view, Qt::LeftButton);
    EXPECT_EQ(label("calipers"), "800 ms · +1.00 mV · as a cycle, 75 a minute");
    press(Qt::Key_3);
    EXPECT_THAT(label("ecgVerdict"), testing::AnyOf(Says("Most like"), Says("far from every group")));
    EXPECT_THAT(label("modelWorth"), Says("simulated ECGs"));
}
