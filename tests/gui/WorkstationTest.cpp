#include "app/workstation/plots/PlotFrame.h"
#include "core/clinic/Clinic.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/Programs.h"

#include <QSvgRenderer>
#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class Workstation : public WindowFixture {
protected:
    void importExport()
    {
        startEmpty();
        inNextDialog([&] { click("accept"); });
        drop({file("export.xml", NddExport().xml().toUtf8())});
    }

    void addLukasz()
    {
        inNextDialog([&] {
            type("familyName", "<b>Nowak</b>");
            type("givenName", "Łukasz");
            type("birthDate", "1.06.1984");
            choose("sex", "Male");
            type("height", "1,80");
            click("accept");
            EXPECT_THAT(label("error"), Says("1.8 cm is not plausible"));
            type("height", "180");
            click("accept");
        });
        press(Qt::Key_N);
    }

    void testAction(const char* name)
    {
        find<QPushButton>("testMenu")->menu()->findChild<QAction*>(name)->trigger();
        settle();
    }

    static Clinic archive() { return {Clinic::defaultArchivePath(), Opening::Existing}; }
};

} // namespace

TEST_F(Workstation, GoesFromImportToPdf)
{
    startEmpty();
    pickFile(file("export.xml", NddExport().xml().toUtf8()));
    inNextDialog([&] {
        EXPECT_THAT(row("files", 0), Says("New test for a new patient, Kowalska, Anna"));
        EXPECT_EQ(archive().patientCount(), 0);
        click("accept");
    });
    click("emptyImport");
    EXPECT_EQ(label("patientName"), "Kowalska, Anna");
    EXPECT_THAT(row("results", 0), Says(" 4.40 "));
    EXPECT_THAT(label("quality"), Says("FVC grade A"));
    EXPECT_EQ(find<ui::PlotFrame>("loop")->figure().series.size(), 3U);

    inNextDialog([&] {
        choose("fev1Verdict", "Not usable");
        choose("fvcVerdict", "Not usable");
        click("accept");
        EXPECT_THAT(label("error"), Says("Give a reason"));
        type("reason", "Leak at the lips");
        click("accept");
    });
    click("override");
    EXPECT_THAT(row("results", 0), Says(" 4.36 "));
    EXPECT_THAT(row("trials", 0), Says("Overridden: Leak at the lips"));
    EXPECT_THAT(find<QListWidget>("timeline")->item(0)->toolTip(), Says("B/B"));

    press(Qt::Key_2);
    EXPECT_EQ(row("trialDetails", 0), "FVC (L) 4.36 4.40 4.40 4.40 4.36 4.36 4.31 4.31");
    press(Qt::Key_6);
    type("draftComment", "Repeat in a year.");
    click("addComment");

    const QString pdf = home.filePath("report.pdf");
    inNextDialog([&] {
        QTest::qWait(50);
        EXPECT_EQ(QApplication::activeModalWidget()->objectName(), "previewDialog");
        click("savePdf");
    });
    pickFile(pdf);
    press(Qt::Key_P);
    for (const char* expected : {"Kowalska, Anna", "4.36", "FVC grade B", "Leak at the lips", "Repeat in a year."}) {
        EXPECT_THAT(pdfText(pdf), Says(expected));
    }
}

TEST_F(Workstation, ShowsARealNddExportThatIsDropped)
{
    REQUIRE_SHARED()
    startEmpty();
    inNextDialog([&] { click("accept"); });
    drop({sharedPath("spirometry/ndd-xml/no_curves.xml"), sharedPath("spirometry/ndd-xml/three_trials.xml")});
    EXPECT_THAT(row("results", 1), Says(" 3.93 "));
    EXPECT_THAT(label("quality"), Says("FEV1 grade A"));
    pickFile(home.filePath("real.pdf"));
    click("pdf");
    EXPECT_THAT(pdfText(home.filePath("real.pdf")), Says("SAMPLE-1"));
    type("search", "subject");
    EXPECT_THAT(label("quality"), Says("The device's grade is D2"));
}

TEST_F(Workstation, AsksWhatACurveLeavesOpenAndNamesWhatItLeftOut)
{
    startEmpty();
    addLukasz();
    const auto bare = [&](const char* name, double scale) {
        return file(name, csvOf(textbookBlow(60 * scale)).replace("flow_l_s", "flow"));
    };
    inNextDialog([&] {
        EXPECT_THAT(row("files", 0), Says("Needs an answer"));
        EXPECT_FALSE(find("accept")->isEnabled());
        click("answerQuestion");
        EXPECT_THAT(row("files", 2), Says("Pre · FVC 2.20 L"));
        EXPECT_THAT(row("files", 1), Says("Post · FVC 3.30 L"));
        type("drug", "Salbutamol");
        click("accept");
    });
    inNextDialog([&] {
        choose("answer", "Flow in L/min");
        click("accept");
    });
    inNextDialog([&] {
        auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        EXPECT_THAT(box->text(), Says("empty.csv: the file is empty"));
        box->accept();
    });
    drop({bare("post.csv", 0.75), bare("pre.csv", 0.5), file("empty.csv", "")});
    EXPECT_EQ(label("patientName"), "<b>Nowak</b>, Łukasz");
    EXPECT_EQ(find<QLabel>("patientName")->textFormat(), Qt::PlainText);
    EXPECT_THAT(row("results", 0), Says("+1.10"));
    EXPECT_THAT(label("testFacts"), Says("Salbutamol"));
    EXPECT_THAT(row("trials", 0), Says("Pre 1"));
}

TEST_F(Workstation, PostCurvesDroppedLaterCompleteThatDaysTest)
{
    startEmpty();
    addLukasz();
    for (const auto& [name, scale] : {std::pair{"pre.csv", 0.5}, {"post.csv", 0.75}}) {
        inNextDialog([&] { click("accept"); });
        drop({file(name, "Date: 2024-06-01\n" + csvOf(textbookBlow(scale)))});
    }
    EXPECT_EQ(find<QListWidget>("timeline")->count(), 1);
    EXPECT_THAT(row("results", 0), Says("+1.10"));
}

TEST_F(Workstation, CancellingThePreviewStoresNothing)
{
    startEmpty();
    inNextDialog([&] { click("cancel"); });
    drop({file("export.xml", NddExport().xml().toUtf8())});
    EXPECT_EQ(archive().check().tests, 0);
}

TEST_F(Workstation, ACurveWithNoPatientWaitsInTheTrayUntilAssigned)
{
    startEmpty();
    inNextDialog([&] { click("accept"); });
    drop({file("blow.csv", csvOf(textbookBlow()))});
    EXPECT_THAT(label("badge"), Says("Unassigned"));
    addLukasz();
    goTo("tray");
    inNextDialog([&] {
        click("accept");
        EXPECT_THAT(label("error"), Says("Choose a patient"));
        type("search", "lukasz");
        click("accept");
    });
    click("assign");
    EXPECT_THAT(label("patientName"), Says("Łukasz"));
    EXPECT_THAT(label("testFacts"), Says("180 cm"));
    EXPECT_EQ(archive().unassignedCount(), 0);
}

TEST_F(Workstation, TheDemoIsSearchedTrendedAndRememberedAtTheNextStart)
{
    click("openDemo");
    ASSERT_TRUE(QTest::qWaitFor([&] { return window->findChild<QWidget*>("search") != nullptr; }, 60'000));
    restart();
    type("search", "lukasz");
    EXPECT_EQ(find<QListWidget>("patientList")->count(), 1);
    EXPECT_EQ(label("patientName"), "Wiśniewski, Łukasz");
    EXPECT_EQ(label("badge"), "Simulated data");
    EXPECT_LE(window->minimumSizeHint().width(), 1366);
    EXPECT_LE(window->minimumSizeHint().height(), 700);

    press(Qt::Key_4);
    choose("trendIndex", "FVC");
    auto* trend = find<ui::PlotFrame>("trend");
    EXPECT_EQ(trend->exported("csv").count("Lower limit of normal"), 6);
    EXPECT_THAT(trend->exported("csv"), Says("FVC (L)"));
    EXPECT_THAT(trend->exported("svg"), Says("Simulated data"));
    EXPECT_FALSE(QFile::exists(Clinic::defaultArchivePath()));
}

TEST_F(Workstation, ALoopIsReadOutZoomedAndExported)
{
    importExport();
    auto* loop = find<ui::PlotFrame>("loop");
    QWidget* plot = loop->childAt(loop->rect().center());
    const QPointF spot(100, 100);
    const auto readout = [&] {
        QMouseEvent move(QEvent::MouseMove, spot + QPointF(60, 60), spot, Qt::NoButton, {}, {});
        QTest::qWait(30);
        QApplication::sendEvent(plot, &move);
        return loop->findChild<QLabel*>("readout")->text();
    };
    const QString before = readout();
    EXPECT_THAT(before, Says("L/s"));
    QWheelEvent wheel(spot, spot, {}, {0, 480}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(plot, &wheel);
    EXPECT_NE(readout(), before);
    QTest::mouseClick(loop->findChild<QToolButton*>("reset"), Qt::LeftButton);
    EXPECT_EQ(readout(), before);
    EXPECT_EQ(QImage::fromData(loop->exported("png")).size(), plot->size() * 3);
    EXPECT_TRUE(QSvgRenderer(loop->exported("svg")).isValid());
}

TEST_F(Workstation, SettingsAndTestDetailsChangeWhatIsShown)
{
    importExport();
    goTo("settings");
    choose("flowNames", "MEF75, MEF50, MEF25");
    type("clinicName", "Chest Clinic");
    goTo("patients");
    EXPECT_EQ(archive().settings().clinicName, "Chest Clinic");
    find<QCheckBox>("moreIndices")->setChecked(true);
    EXPECT_EQ(row("results", 6), "MEF75 (L/s) 6.60");

    inNextDialog([&] {
        choose("referenceSet", "ECSC 1993");
        click("accept");
    });
    testAction("details");
    // 4.43 * 1.68 - 0.026 * 44 - 2.89 = 3.408, with an RSD of 0.43.
    EXPECT_EQ(row("results", 0), "FVC (L) 4.40 2.70 2.31 129 3.41");
    inNextDialog([&] {
        type("reason", "Wrong calibration");
        click("accept");
    });
    testAction("withdraw");
    EXPECT_EQ(label("badge"), "Withdrawn");
}

TEST_F(Workstation, ATypedCommentIsNotLost)
{
    importExport();
    press(Qt::Key_6);
    type("draftComment", "Half a thought");
    addLukasz();
    type("search", "kowalska");
    EXPECT_EQ(find<QPlainTextEdit>("draftComment")->toPlainText(), "Half a thought");
    inNextDialog([&] { qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->defaultButton()->click(); });
    EXPECT_FALSE(window->close());
}

TEST_F(Workstation, EveryControlHasAnAccessibleName)
{
    importExport();
    goTo("settings");
    int controls = 0;
    for (QWidget* widget : window->findChildren<QWidget*>()) {
        const bool isInner = widget->parent()->inherits("QComboBoxPrivateContainer") || widget->inherits("QTabBar") ||
                             widget->parent()->inherits("QTabBar") || widget->inherits("QMenu") ||
                             widget->inherits("QTableCornerButton") || widget->objectName().startsWith("qt_");
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && !isInner) {
            ++controls;
            EXPECT_FALSE(QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name).isEmpty())
                << widget->metaObject()->className() << ' ' << widget->objectName().toStdString();
        }
    }
    EXPECT_GT(controls, 40);
}
