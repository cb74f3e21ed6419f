#include "app/workstation/review/Output.h"
#include "core/archive/CheckedRows.h"
#include "core/clinic/access/Accounts.h"
#include "core/clinic/access/AuditTrail.h"
#include "core/clinic/demo/Demo.h"
#include "core/clinic/tests/Interpretations.h"
#include "core/clinic/tests/TypedResults.h"
#include "core/clinic/visits/Visits.h"
#include "reports/exchange/SignedResult.h"
#include "tests/gui/PhysicianFixture.h"
#include "tests/support/Programs.h"

#include <QPrinter>
#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class Interpreting : public PhysicianFixture {
protected:
    QStringList storedText(const pulmo::Test& test) { return shownInterpretation(clinic().open(test.id)).paragraphs; }

    pulmo::Test enterFeno(const std::optional<TestFile>& document)
    {
        TypedResult result{.kind = TestKind("feno"), .takenAt = {{2024, 6, 3}}, .document = document};
        result.values.pre.set("feno_ppb", document ? 61 : 12);
        return TypedResults(clinic()).enter(adams.patientId, result);
    }
};

} // namespace

TEST_F(Interpreting, ThreeKeysAcceptSignAndPrintAndTheNextPatientsTestOpens)
{
    const QString printed = home.filePath("printed.pdf");
    const QScopedValueRollback<std::function<bool(QPrinter&)>> onPaper(ui::usualPrinter(), [&](QPrinter& printer) {
        printer.setOutputFileName(printed);
        return true;
    });
    const QString automatic = label("interpretation");
    goTo("worklist");
    EXPECT_THAT(row("unreviewed", 0), Says("Adams"));

    // Any further dialog would fail the test.
    press(Qt::Key_J);
    inNextDialog([] { QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Return); });
    press(Qt::Key_G);
    settle();

    EXPECT_EQ(label("patientName"), "Baker, Tom");
    EXPECT_TRUE(shows("interpretation") && find("sign")->isEnabled());
    EXPECT_EQ(readAll(printed), clinic().signedReport(adams.id, 1));
    EXPECT_THAT(pdfText(printed).simplified(), testing::AllOf(Says("Adams"), Says(qPrintable(automatic))));
    EXPECT_EQ(AuditTrail(clinic()).search({.action = AuditAction::Print}).at(0).entry.testId, adams.id);

    // With the mouse, from a row of the list.
    goTo("worklist");
    click("openUnreviewed");
    inNextDialog([this] { click("signAndPrint"); });
    click("sign");
    EXPECT_EQ(readAll(printed), clinic().signedReport(baker.id, 1));
    EXPECT_EQ(window->statusBar()->currentMessage(), "Every test has been reviewed.");
}

TEST_F(Interpreting, ATestThatCouldNotBePrintedIsSignedAndStaysInView)
{
    const QScopedValueRollback<std::function<bool(QPrinter&)>> jammed(ui::usualPrinter(), [&](QPrinter& printer) {
        printer.setOutputFileName(home.filePath("no-folder/printed.pdf"));
        return true;
    });
    inNextDialog([this] { click("signAndPrint"); });
    inNextDialog([] { QApplication::activeModalWidget()->close(); });
    click("sign");
    EXPECT_EQ(label("patientName"), "Adams, Tom");
    EXPECT_EQ(find<QPushButton>("sign")->text(), "Signed");
}

TEST_F(Interpreting, TheTechniciansCommentStandsOverTheInterpretation)
{
    Visit visit{.patientId = adams.patientId, .day = adams.takenAt.date};
    visit.details.technicalComment = "Coughed twice";
    Visits(clinic()).save(visit);
    press(Qt::Key_F5, {});
    EXPECT_THAT(label("technicianComment"), Says("Coughed twice"));
    open(baker);
    EXPECT_FALSE(shows("technicianComment"));
}

TEST_F(Interpreting, ResultsOpenWithTheFindingAndTheChangeSinceTheLastVisit)
{
    EXPECT_THAT(label("sinceLastVisit"), Says("no test of this kind from an earlier day"));
    open(addTest(adams.patientId, 0.75, {2025, 6, 2}));
    EXPECT_THAT(label("findingLine"), Says("restriction"));
    EXPECT_EQ(label("grades"), "Quality A/A");
    EXPECT_THAT(label("sinceLastVisit"), testing::AllOf(Says("2 Jun 2024"), Says("FVC −1.10 L (−25.0 %)")));
}

TEST_F(Interpreting, AnOpenAlertStandsOverTheResultsAndIsAcknowledgedThere)
{
    Clinic another(Clinic::defaultArchivePath(), Opening::Again);
    addDemoPatients(another, {3});
    open({.patientId = another.patients("Brandt").at(0).id});
    EXPECT_THAT(label("openAlerts"), Says("Sustained fall"));
    inNextDialog([this] {
        type("alertNote", "Prednisolone");
        click("accept");
    });
    click("acknowledge");
    EXPECT_EQ(clinic().openLatest(another.patients("Brandt").at(0).id).care.value().acknowledged.size(), 1U);
    open(adams);
    EXPECT_FALSE(shows("openAlerts") || shows("acknowledge"));
}

TEST_F(Interpreting, ResearchAidsAreBehindOneMenu)
{
    const auto* tabs = find<QTabWidget>("tabs");
    EXPECT_EQ(tabs->tabText(2), "Model");
    EXPECT_FALSE(tabs->isTabVisible(2));
    entryOf("researchMenu", "Model")->trigger();
    EXPECT_TRUE(shows("modelLoop") && tabs->isTabVisible(2));
    press(Qt::Key_1);
    EXPECT_TRUE(shows("results") && !tabs->isTabVisible(2));
}

TEST_F(Interpreting, ADraftOutlastsAnotherPatientAReloadTheLockAndARestart)
{
    const QString automatic = label("interpretation");
    type("interpretation", "Mild restriction");
    open(baker);
    EXPECT_THAT(label("interpretation"), testing::Not(Says("Mild restriction")));
    open(adams);
    EXPECT_EQ(label("interpretation"), "Mild restriction");

    type("interpretation", "Obesity");
    find<QPlainTextEdit>("interpretation")->moveCursor(QTextCursor::Left);
    press(Qt::Key_F5, {});
    EXPECT_EQ(label("interpretation"), "Obesity");
    EXPECT_EQ(find<QPlainTextEdit>("interpretation")->textCursor().position(), 6);

    type("interpretation", "Obesity, probably");
    inNextDialog([this] { click("cancel"); });
    press(Qt::Key_L);
    ASSERT_TRUE(QTest::qWaitFor([&] { return shows("password"); }, 30'000));
    restart();
    open(adams);
    EXPECT_EQ(label("interpretation"), "Obesity, probably");
    EXPECT_EQ(storedText(adams).join('\n'), automatic) << "a draft is on no report";

    click("backToAutomatic");
    EXPECT_EQ(label("interpretation"), automatic);
    find<QPlainTextEdit>("interpretation")->undo();
    EXPECT_EQ(label("interpretation"), "Obesity, probably");
}

TEST_F(Interpreting, ADraftThatTheArchiveRefusesIsKeptAndStoredLater)
{
    Database database(Clinic::defaultArchivePath(), Opening::Again);
    database.run("CREATE TRIGGER full BEFORE INSERT ON interpretation_drafts BEGIN SELECT RAISE(ABORT, 'full'); END");
    type("interpretation", "Hard won");
    open(baker);
    EXPECT_THAT(label("draftProblem"), Says("could not be stored"));
    inNextDialog([] { QApplication::activeModalWidget()->close(); });
    press(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
    open(adams);
    EXPECT_EQ(label("interpretation"), "Hard won");
    database.run("DROP TRIGGER full");
    open(baker);
    EXPECT_FALSE(shows("draftProblem"));
    EXPECT_EQ(Interpretations(clinic()).draft(adams.id).value().text, "Hard won");
}

TEST_F(Interpreting, AnEditedTextSaysWhenItsResultsHaveChanged)
{
    type("interpretation", "Normal for his height");
    clinic().addComment(adams.id, "Good effort");
    press(Qt::Key_F5, {});
    EXPECT_FALSE(shows("outdatedText"));

    TestDetails details = TestDetails::of(adams);
    details.body.heightCm = 195;
    clinic().editTest(adams.id, details);
    press(Qt::Key_F5, {});
    EXPECT_EQ(label("interpretation"), "Normal for his height");
    EXPECT_THAT(label("outdatedText"), Says("results have changed"));
    inNextDialog([this] {
        EXPECT_THAT(label("outdatedText"), Says("results have changed"));
        click("cancel");
    });
    click("sign");
    EXPECT_TRUE(clinic().open(adams.id).signatures.empty());
    click("textStillHolds");
    press(Qt::Key_F5, {});
    EXPECT_FALSE(shows("outdatedText"));
}

TEST_F(Interpreting, TheSignedTextIsShownAndAnAmendmentIsANewVersion)
{
    type("interpretation", "Restriction from obesity.");
    inNextDialog([this] {
        EXPECT_FALSE(find<QLabel>("previewPage")->pixmap().isNull());
        EXPECT_EQ(label("textToSign"), "Restriction from obesity.");
        click("accept");
    });
    click("sign");
    EXPECT_EQ(label("findingLine"), "Restriction from obesity.");
    EXPECT_TRUE(find<QPlainTextEdit>("interpretation")->isReadOnly());
    EXPECT_FALSE(find("sign")->isEnabled());

    press(Qt::Key_F2, {});
    EXPECT_TRUE(find("interpretation")->hasFocus());
    type("interpretation", "Restriction from kyphosis.");
    EXPECT_THAT(label("interpretationState"), Says("Version 1 stands"));
    EXPECT_EQ(storedText(adams), QStringList{"Restriction from obesity."});
    inNextDialog([] { QApplication::activeModalWidget()->close(); }); // It would print without the amendment.
    click("print");
    sign();
    EXPECT_EQ(storedText(adams), QStringList{"Restriction from kyphosis."});
    EXPECT_EQ(clinic().open(adams.id).currentSignature().value().version, 2);

    Accounts(clinic()).save({.login = "lab", .name = "Lab", .roles = {AccountRole::Lab}}, password);
    press(Qt::Key_L, Qt::ControlModifier | Qt::ShiftModifier);
    signIn("lab");
    open(adams);
    EXPECT_EQ(label("interpretation"), "Restriction from kyphosis.");
    open(baker);
    EXPECT_TRUE(find<QPlainTextEdit>("interpretation")->isReadOnly());
    EXPECT_FALSE(shows("phrases") || shows("amend"));
}

TEST_F(Interpreting, AChangeMadeElsewhereWhileThePreviewIsOpenIsNotSigned)
{
    inNextDialog([this] {
        Clinic(Clinic::defaultArchivePath(), Opening::Again).addComment(adams.id, "A leak was heard");
        click("accept");
        EXPECT_FALSE(label("error").isEmpty());
        click("cancel");
    });
    click("sign");
    EXPECT_TRUE(clinic().open(adams.id).signatures.empty());
}

TEST_F(Interpreting, AnyKindTakesThePhrasesThatTheClinicHasEdited)
{
    const pulmo::Test feno = enterFeno({});
    open(feno);
    inNextDialog([this] {
        click("addPhrase");
        type("phraseName", "Steroids & co");
        click("accept");
        EXPECT_THAT(label("error"), Says("both a name and a text"));
        type("phraseText", "He takes inhaled steroids.");
        click("accept");
    });
    entryOf("phrases", "editPhrases")->trigger();
    settle();
    entryOf("phrases", "Steroids && co")->trigger();
    EXPECT_THAT(label("interpretation"), Says("also lower FeNO. He takes inhaled steroids."));
    sign();
    EXPECT_THAT(storedText(feno).join(' '), testing::AllOf(Says("FeNO is low"), Says("He takes inhaled steroids.")));
}

TEST_F(Interpreting, ASignedTestCanBeSignedAgainOnceItsAnalysisDiffers)
{
    sign();
    EXPECT_FALSE(find("sign")->isEnabled());
    Database database(Clinic::defaultArchivePath(), Opening::Again);
    updateChecked(database, "signatures", {{"analysis_version", 1}}, "1 = 1", {});
    press(Qt::Key_F5, {});
    EXPECT_FALSE(find("sign")->isEnabled()) << "a later analysis that agrees asks for nothing";

    updateChecked(database, "signatures",
                  {{"statement", QVariant()}, {"summary", R"({"pre": {"best": {"fev1_l": 2}}})"}}, "1 = 1", {});
    press(Qt::Key_F5, {});
    EXPECT_TRUE(find("sign")->isEnabled());
    EXPECT_EQ(find<QPushButton>("sign")->text(), "Sign…");
    sign();
    EXPECT_EQ(find<QPushButton>("sign")->text(), "Signed");
    EXPECT_EQ(clinic().open(adams.id).currentSignature().value().version, 2);
}

TEST_F(Interpreting, TheAttachedReportIsSavedByteForByte)
{
    EXPECT_FALSE(entryOf("testMenu", "saveDocument")->isVisible());
    open(enterFeno({}));
    EXPECT_FALSE(entryOf("testMenu", "saveDocument")->isVisible());

    const QByteArray scan = QByteArray("%PDF-1.4\r\n\xff\xfe") + '\0' + "scan";
    open(enterFeno(readDocument(file("scan.pdf", scan))));
    ASSERT_TRUE(entryOf("testMenu", "saveDocument")->isVisible());
    pickFile(home.filePath("saved.pdf"));
    entryOf("testMenu", "saveDocument")->trigger();
    settle();
    EXPECT_EQ(readAll(home.filePath("saved.pdf")), scan);
}
