#include "app/workstation/review/Output.h"
#include "core/clinic/tests/Interpretations.h"
#include "core/clinic/tests/TypedResults.h"
#include "reports/visit/VisitInterpretation.h"
#include "tests/gui/PhysicianFixture.h"
#include "tests/support/Programs.h"

#include <QPrinter>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class VisitSigning : public PhysicianFixture {
protected:
    void SetUp() override
    {
        PhysicianFixture::SetUp();
        TypedResult result{.kind = TestKind("feno"), .takenAt = adams.takenAt};
        result.values.pre.set("feno_ppb", 61);
        fenoId = TypedResults(clinic()).enter(adams.patientId, result).id;
        emit workspace().changed();
        open(adams);
    }

    QString fenoId;
};

} // namespace

TEST_F(VisitSigning, TheWholeVisitIsSignedAndPrintedWithWhatWasWrittenOnOneTest)
{
    const QString printed = home.filePath("printed.pdf");
    const QScopedValueRollback<std::function<bool(QPrinter&)>> onPaper(ui::usualPrinter(), [&](QPrinter& printer) {
        printer.setOutputFileName(printed);
        return true;
    });
    find<QPlainTextEdit>("interpretation")->setPlainText("My words on the spirometry.");
    inNextDialog([this] { click("signVisitInstead"); });
    inNextDialog([this] {
        EXPECT_THAT(label("visitHeading"), testing::AllOf(Says("Adams"), Says("Spirometry, Exhaled nitric oxide")));
        EXPECT_THAT(label("interpretation"), testing::AllOf(Says("My words on the spirometry."), Says("FeNO is high")));
        inNextDialog([this] { click("signAndPrint"); });
        click("signVisit");
    });
    click("sign");
    EXPECT_EQ(readAll(printed), clinic().signedReport(fenoId, 1));
    EXPECT_THAT(pdfText(printed).simplified(),
                testing::AllOf(Says("My words on the spirometry."), Says("4.40"), Says("61")));
    EXPECT_EQ(label("patientName"), "Baker, Tom");
    EXPECT_FALSE(shows("visitReport"));

    open(adams);
    EXPECT_EQ(find<QPushButton>("sign")->text(), "Signed");
    EXPECT_FALSE(shows("amend"));
}

TEST_F(VisitSigning, ADraftOutlivesTheDialogAndTheVisitExportsAsItStands)
{
    inNextDialog([this] {
        const QString saved = home.filePath("visit.hl7");
        pickFile(saved);
        entryOf("exportVisit", "exportVisit-hl7")->trigger();
        EXPECT_EQ(readAll(saved).count("\rOBR|"), 2);
        inNextDialog([this] { click("close"); });
        click("printVisit");
        find<QPlainTextEdit>("interpretation")->setPlainText("Half written");
        click("close");
    });
    click("visitReport");
    EXPECT_THAT(label("interpretation"), testing::Not(Says("Half written")));
    inNextDialog([this] {
        EXPECT_EQ(label("interpretation"), "Half written");
        inNextDialog([this] { click("accept"); });
        click("signVisit");
    });
    press(Qt::Key_G, Qt::ControlModifier | Qt::ShiftModifier);
    settle();
    const VisitFile visit = openVisit(clinic(), fenoId);
    EXPECT_EQ(shownInterpretation(visit).paragraphs, QStringList{"Half written"});
    EXPECT_FALSE(Interpretations(clinic(), TextScope::Visit).draft(visit.draftHolder()));
}

TEST_F(VisitSigning, TakingATestOutOfASignedVisitWarnsOfTheOthersSignature)
{
    const auto warns = [this](const char* entry) {
        bool isSaid = false;
        inNextDialog([&] {
            auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
            isSaid = std::ranges::any_of(dialog->findChildren<QLabel*>(), [](const QLabel* note) {
                return note->text().contains("lose their signature");
            });
            dialog->reject();
        });
        entryOf("testMenu", entry)->trigger();
        settle();
        return isSaid;
    };
    EXPECT_FALSE(warns("withdraw"));
    inNextDialog([this] {
        inNextDialog([this] { click("accept"); });
        click("signVisit");
    });
    click("visitReport");
    open(adams);
    for (const char* entry : {"withdraw", "reassign", "unassign"}) {
        EXPECT_TRUE(warns(entry)) << entry;
    }
}
