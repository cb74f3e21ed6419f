#include "app/workstation/review/Output.h"

#include "app/workstation/widgets/Widgets.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/exchange/Dispatch.h"
#include "reports/exports/OcclusionCsv.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestCsv.h"
#include "reports/pages/Report.h"

#include <QApplication>
#include <QDialog>
#include <QPainter>
#include <QPrintDialog>
#include <QPrintPreviewWidget>
#include <QPrinter>
#include <QPrinterInfo>
#include <QScreen>
#include <QStatusTipEvent>

#include <poppler-qt6.h>

namespace pulmo::ui {
namespace {

QString fileNameOf(const CaseFile& file)
{
    const Patient& person = file.person();
    return joinPresent({safeFileName(person.name().isEmpty() ? person.number() : person.name()),
                        familyOf(file.review.test).key(), file.review.test.takenAt.date.toString(Qt::ISODate)},
                       "-");
}

QString save(QWidget* parent, const CaseFile& file, const QString& title, const QString& suffix,
             QByteArray (*contentOf)(const CaseFile&), const QString& ending = {})
{
    const QString path = askExportPath(parent, title, fileNameOf(file) + ending, suffix);
    return !path.isEmpty() && guarded(parent, [&] { writeOutputFile(path, contentOf(file)); }) ? path : QString();
}

/// The report is laid out for an A4 or Letter sheet, whatever else the printer's dialog was set to.
void setUpPage(QPrinter& printer, Paper paper, const Printout& printout)
{
    printer.setFullPage(true);
    printer.setPageOrientation(reportPageLayout(paper, printout.isLandscape).orientation());
    printer.setPageSize(reportPageLayout(paper).pageSize());
}

/// As pictures, since a printer takes what is painted and no PDF.
void paintPdf(const QByteArray& pdf, PageWriter& page)
{
    constexpr double dotsPerInch = 300;
    const std::unique_ptr<Poppler::Document> document = Poppler::Document::loadFromData(pdf);
    if (!document) {
        throw Error(Text::tr("The signed report cannot be drawn. Save it as a PDF, and print that."));
    }
    document->setRenderHint(Poppler::Document::Antialiasing);
    document->setRenderHint(Poppler::Document::TextAntialiasing);
    for (int number = 0; number < document->numPages(); ++number) {
        if (number > 0) {
            page.newPage();
        }
        const QImage picture =
            document->page(number)->renderToImage(dotsPerInch, dotsPerInch).convertToFormat(QImage::Format_Grayscale8);
        QPainter& painter = page.canvas().painter();
        painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::LosslessImageRendering);
        painter.drawImage(QRectF({}, QSizeF(picture.size()).scaled(page.sheet().size(), Qt::KeepAspectRatio)), picture);
    }
}

void paintOn(QPrinter& printer, const Printout& printout)
{
    PageWriter page(printer);
    printout.paintOn(page);
}

/// Without `asks`, on the system's default printer.
bool print(QWidget* parent, const Paperwork& work, bool asks)
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(work.fileName);
    setUpPage(printer, work.printout.paper, work.printout);
    QPrintDialog dialog(&printer, parent);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (asks && dialog.exec() != QDialog::Accepted) {
        return false;
    }
    const QPageSize::PageSizeId chosen = printer.pageLayout().pageSize().id();
    Printout printout = work.printout;
    if (chosen == QPageSize::Letter) {
        printout.paper = Paper::Letter;
    } else if (chosen == QPageSize::A4) {
        printout.paper = Paper::A4;
    }
    setUpPage(printer, printout.paper, work.printout);
    return guarded(parent, [&] {
        work.release(AuditAction::Print);
        if (const QString path = printer.outputFileName(); !path.isEmpty()) {
            // Qt would write the file itself, and not notice a full disk.
            writeOutputFile(path, work.storedPdf.isEmpty() ? printout.toPdf() : work.storedPdf);
        } else {
            paintOn(printer, work.printout);
        }
        if (printer.printerState() == QPrinter::Error) {
            throw Error(Text::tr("The printer did not take the pages."));
        }
        QStatusTipEvent done(
            Text::tr("Sent to %1")
                .arg(printer.outputFileName().isEmpty() ? printer.printerName() : printer.outputFileName()));
        QApplication::sendEvent(parent->parentWidget(), &done);
    });
}

} // namespace

Paperwork paperworkOf(Clinic& clinic, const CaseFile& file, int version)
{
    const Test& test = file.review.test;
    version = version == 0 && file.care ? file.currentSignature().value_or(Signature()).version : version;
    const QString what = version > 0 ? QString("signed-report-%1").arg(version) : "report";
    Paperwork work{testReport(file), fileNameOf(file),
                   [&clinic, patientId = test.patientId, id = test.id, what](AuditAction how) {
                       clinic.release(how, patientId, id, what);
                   }};
    if (version > 0) {
        work.caution = version == file.currentSignature().value_or(Signature()).version
                           ? QString()
                           : Text::tr("This is signed version %1. The test has changed since.").arg(version);
        work.storedPdf = clinic.signedReport(test.id, version);
        work.fileName += QString("-signed-%1").arg(version);
        work.printout.paint = [pdf = work.storedPdf](PageWriter& page) { paintPdf(pdf, page); };
    }
    return work;
}

Paperwork paperworkOf(Clinic& clinic, const QStringList& testIds)
{
    constexpr int most = 40;
    if (testIds.isEmpty() || testIds.size() > most) {
        throw Error(Text::tr("Choose from 1 to %1 tests.").arg(most));
    }
    std::vector<Paperwork> parts;
    std::vector<Printout> printouts;
    for (const QString& id : testIds) {
        printouts.push_back(parts.emplace_back(paperworkOf(clinic, clinic.open(id))).printout);
    }
    return parts.size() == 1 ? parts.front()
                             : Paperwork{joined(printouts), "reports-" + QDate::currentDate().toString(Qt::ISODate),
                                         [parts](AuditAction how) {
                                             for (const Paperwork& part : parts) {
                                                 part.release(how);
                                             }
                                         }};
}

void previewAndPrint(QWidget* parent, const Paperwork& work)
{
    QPrinter sheet(QPrinter::HighResolution);
    sheet.setOutputFormat(QPrinter::PdfFormat);
    setUpPage(sheet, work.printout.paper, work.printout);

    QDialog dialog(parent);
    dialog.setObjectName("previewDialog");
    dialog.setWindowTitle(Text::tr("Print preview"));
    dialog.resize(QSize(880, 1200).boundedTo(parent->screen()->availableSize() * 0.9));
    auto* preview = new QPrintPreviewWidget(&sheet);
    preview->setAccessibleName(Text::tr("The report"));
    preview->setZoomMode(QPrintPreviewWidget::FitToWidth);
    QObject::connect(preview, &QPrintPreviewWidget::paintRequested, &dialog,
                     [&](QPrinter* printer) { guarded(&dialog, [&] { paintOn(*printer, work.printout); }); });

    auto* bar = new QHBoxLayout;
    const auto add = [&](const QString& text, const char* name, const std::function<void()>& action) {
        QPushButton* button = newButton(text, name);
        QObject::connect(button, &QPushButton::clicked, &dialog, action);
        bar->addWidget(button);
        return button;
    };
    add(Text::tr("&Whole page"), "wholePage", [&] { preview->fitInView(); });
    add(Text::tr("Page wi&dth"), "pageWidth", [&] { preview->fitToWidth(); });
    bar->addStretch();
    add(Text::tr("&Save as PDF…"), "savePdf", [&] { dialog.setVisible(saveReport(&dialog, work).isEmpty()); });
    const QString usual = QPrinterInfo::defaultPrinterName();
    QPushButton* printButton = add(usual.isEmpty() ? Text::tr("&Print…") : Text::tr("&Another printer…"), "print",
                                   [&] { dialog.setVisible(!print(&dialog, work, true)); });
    if (!usual.isEmpty()) {
        printButton = add(Text::tr("&Print on %1").arg(usual.left(24).replace('&', "&&")), "printNow",
                          [&] { dialog.setVisible(!print(&dialog, work, false)); });
    }
    add(Text::tr("Close"), "close", [&] { dialog.reject(); });
    auto* layout = new QVBoxLayout(&dialog);
    if (!work.caution.isEmpty()) {
        layout->addWidget(newLabel(work.caution, "notice"));
    }
    layout->addWidget(preview, 1);
    layout->addLayout(bar);
    printButton->setDefault(true);
    printButton->setFocus();
    dialog.exec();
}

QString saveReport(QWidget* parent, const Paperwork& work)
{
    const QString path = askSavePath(parent, Text::tr("Save the report"), work.fileName, "pdf");
    const auto write = [&] {
        work.release(AuditAction::Export);
        writeOutputFile(path, work.storedPdf.isEmpty() ? work.printout.toPdf() : work.storedPdf);
    };
    return !path.isEmpty() && guarded(parent, write) ? path : QString();
}

QString saveResultsCsv(QWidget* parent, const CaseFile& file)
{
    return save(parent, file, Text::tr("Export the results"), "csv", resultsCsv);
}

QString saveDocument(QWidget* parent, const CaseFile& file)
{
    const QString suffix = safeFileName(QFileInfo(file.review.test.files.at(0).name).suffix()).left(10);
    return save(
        parent, file, Text::tr("Save the attached report"), suffix,
        [](const CaseFile& shown) { return shown.review.test.files.at(0).bytes; }, "-original");
}

QString saveSpectraCsv(QWidget* parent, const CaseFile& file)
{
    return save(parent, file, Text::tr("Export the spectra"), "csv", spectraCsv, "-spectra");
}

QString saveMessage(QWidget* parent, Clinic& clinic, const CaseFile& file, Channel channel)
{
    const QString path = askSavePath(parent, Text::tr("Export the results"), fileNameOf(file),
                                     channel == Channel::Fhir ? "json" : keyText(channel));
    return !path.isEmpty() && guarded(parent, [&] { exportMessage(clinic, file, channel, path); }) ? path : QString();
}

} // namespace pulmo::ui
