#include "app/workstation/review/PagePreview.h"
#include "app/workstation/settings/TemplatePreview.h"
#include "core/clinic/demo/Demo.h"
#include "core/clinic/demo/SampleCase.h"
#include "core/clinic/reporting/ReportTemplate.h"
#include "tests/gui/WindowFixture.h"
#include "tests/support/Programs.h"

#include <QTest>
#include <QtWidgets>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class ReportTemplates : public WindowFixture {
protected:
    QListWidgetItem* itemOf(const QString& list, const QString& text) const
    {
        return find<QListWidget>(list)->findItems(text, Qt::MatchStartsWith).at(0);
    }

    QString previewText() const
    {
        const Printout& shown = static_cast<ui::PagePreview*>(find("pagePreview"))->printout();
        return shown.paint ? pdfText(file("preview.pdf", shown.toPdf())) : QString();
    }

    QString sampleText() const
    {
        const QByteArray& pdf = static_cast<ui::TemplatePreview*>(find("templatePreview"))->pdf();
        return pdf.isEmpty() ? QString() : pdfText(file("sample.pdf", pdf));
    }

    /// In greys, at 300 dots an inch.
    static QImage pictureOf(const QString& pdf)
    {
        return QImage::fromData(run("pdftoppm", {"-gray", "-r", "300", "-singlefile", pdf}).out);
    }

    /// The dots of `original` that are much darker than anything within one dot of them in `copy`.
    static int inkMissingFrom(const QImage& copy, const QImage& original)
    {
        int missing = 0;
        for (int y = 1; y + 1 < original.height(); ++y) {
            for (int x = 1; x + 1 < original.width(); ++x) {
                int darkest = 255;
                for (int near = 0; near < 9; ++near) {
                    darkest = std::min(darkest, qGray(copy.pixel(x - 1 + near % 3, y - 1 + near / 3)));
                }
                missing += darkest - qGray(original.pixel(x, y)) > 128 ? 1 : 0;
            }
        }
        return missing;
    }

    static QRect inkOf(const QImage& picture)
    {
        QImage ink = picture.convertToFormat(QImage::Format_Mono, Qt::ThresholdDither);
        return QRegion(QBitmap::fromImage(std::move(ink))).boundingRect();
    }
};

} // namespace

TEST_F(ReportTemplates, AClinicMakesItsOwnAndPrintsWithIt)
{
    startEmpty();
    Clinic other(Clinic::defaultArchivePath(), Opening::Again);
    addDemoPatients(other, {1, 2});
    QImage logo(90, 30, QImage::Format_RGB32);
    logo.fill(Qt::darkBlue);
    ASSERT_TRUE(logo.save(home.filePath("logo.png")));
    restart();
    goTo("settings");
    inNextDialog([&] {
        EXPECT_TRUE(QTest::qWaitFor([&] { return sampleText().contains("Flow (L/s)"); }, 30'000));
        click("copyTemplate");
        type("templateName", "Child");
        click("accept");
        EXPECT_THAT(label("error"), Says("already"));
        type("templateName", "For referrers");
        itemOf("templateBlocks", "Curves")->setCheckState(Qt::Unchecked);
        EXPECT_FALSE(itemOf("templateBlocks", "Notes and cautions")->flags().testFlag(Qt::ItemIsUserCheckable));
        find<QListWidget>("templateBlocks")->setCurrentItem(itemOf("templateBlocks", "Table of results"));
        click("blockUp");
        itemOf("templateIndices", "PEF")->setCheckState(Qt::Checked);
        EXPECT_TRUE(QTest::qWaitFor([&] { return sampleText().contains("PEF (L/s)"); }, 30'000));
        EXPECT_THAT(sampleText(), testing::Not(Says("Flow (L/s)")));
        pickFile(home.filePath("logo.png"));
        find<QPushButton>("chooseLogo")->click();
        QTest::qWait(150); // So that the dialog closes while its page is being drawn.
        click("accept");
    });
    click("editTemplates");
    EXPECT_EQ(QImage::fromData(other.settings().logo).size(), logo.size());
    EXPECT_EQ(findTemplate(other.settings(), "For referrers").blocks.front(), ReportBlock::Results);
    type("clinicName", "Chest Clinic");
    goTo("patients");
    EXPECT_EQ(templatesOf(other.settings()).size(), 5U) << "the other settings leave the templates alone";

    inNextDialog([&] {
        EXPECT_THAT(previewText(), Says("Flow (L/s)"));
        choose("reportTemplate", "For referrers");
        click("savePdf");
    });
    pickFile(home.filePath("own.pdf"));
    press(Qt::Key_P);
    EXPECT_THAT(pdfText(home.filePath("own.pdf")),
                testing::AllOf(Says("Abbott"), Says("PEF (L/s)"), testing::Not(Says("Flow (L/s)"))));
}

TEST_F(ReportTemplates, AStoredReportGoesToThePrinterAsVectorsAndLooksTheSame)
{
    // A page on its side is turned when it goes on an upright sheet, as in a batch.
    for (const bool isLandscape : {false, true}) {
        SCOPED_TRACE(isLandscape);
        Printout report = testReport(sampleCase(false));
        report.isLandscape = isLandscape;
        const QByteArray stored = report.toPdf();
        const QString printed = home.filePath("printed.pdf");
        QPrinter printer(QPrinter::HighResolution);
        printer.setOutputFileName(printed);
        ui::setUpPage(printer, Paper::A4, {});
        report.paint = [&](PageWriter& page) { ui::paintStoredPdf(stored, page); };
        ui::paintOn(printer, report);
        EXPECT_EQ(run("pdfimages", {"-list", printed}).out.count('\n'), 2) << "no image under the list's heading";

        QImage before = pictureOf(file("stored.pdf", stored));
        QImage after = pictureOf(printed).transformed(QTransform().rotate(isLandscape ? 90 : 0));
        const QRect was = inkOf(before);
        const QRect is = inkOf(after);
        EXPECT_LT((was.topLeft() - is.topLeft()).manhattanLength(), 6) << "half a millimetre";
        EXPECT_LT((was.bottomRight() - is.bottomRight()).manhattanLength(), 6);
        // Coarser, since poppler snaps letters to pixels and outlines not.
        before = before.copy(was).scaled(was.size() / 4, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        after = after.copy(is).scaled(before.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        QImage blank = before;
        blank.fill(Qt::white);
        EXPECT_GT(inkMissingFrom(blank, before), 3000);
        EXPECT_EQ(inkMissingFrom(after, before), 0);
        EXPECT_EQ(inkMissingFrom(before, after), 0);
    }
}
