#include "app/workstation/review/Output.h"

#include "app/workstation/common/Widgets.h"
#include "core/records/Error.h"
#include "core/records/Strings.h"
#include "reports/exports/OcclusionCsv.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestCsv.h"
#include "reports/pages/Report.h"

#include <QDialog>
#include <QPrintDialog>
#include <QPrintPreviewWidget>
#include <QPrinter>
#include <QScreen>

namespace pulmo::ui {
namespace {

QString fileNameOf(const CaseFile& file)
{
    const Patient& person = file.person();
    return joinPresent({safeFileName(person.name().isEmpty() ? person.number() : person.name()),
                        file.review.test.isInterrupter() ? "interrupter" : "spirometry",
                        file.review.test.takenAt.date.toString(Qt::ISODate)},
                       "-");
}

QString save(QWidget* parent, const CaseFile& file, const QString& title, const QString& suffix,
             QByteArray (*contentOf)(const CaseFile&), const QString& ending = {})
{
    const QString path = askSavePath(parent, title, fileNameOf(file) + ending, suffix);
    return !path.isEmpty() && guarded(parent, [&] { writeOutputFile(path, contentOf(file)); }) ? path : QString();
}

/// The report is laid out for an upright A4 or Letter sheet, whatever else the printer's dialog was set to.
void setUpPage(QPrinter& printer, Paper paper)
{
    printer.setFullPage(true);
    printer.setPageOrientation(QPageLayout::Portrait);
    printer.setPageSize(reportPageLayout(paper).pageSize());
}

bool print(QWidget* parent, const CaseFile& file)
{
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(fileNameOf(file));
    setUpPage(printer, file.settings.paper);
    QPrintDialog dialog(&printer, parent);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    const QPageSize::PageSizeId chosen = printer.pageLayout().pageSize().id();
    setUpPage(printer, chosen == QPageSize::Letter ? Paper::Letter
                       : chosen == QPageSize::A4   ? Paper::A4
                                                   : file.settings.paper);
    return guarded(parent, [&] { paintReport(file, printer); });
}

} // namespace

void previewAndPrint(QWidget* parent, const CaseFile& file)
{
    QPrinter sheet(QPrinter::HighResolution);
    sheet.setOutputFormat(QPrinter::PdfFormat);
    setUpPage(sheet, file.settings.paper);

    QDialog dialog(parent);
    dialog.setObjectName("previewDialog");
    dialog.setWindowTitle(Text::tr("Print preview"));
    dialog.resize(QSize(880, 1200).boundedTo(parent->screen()->availableSize() * 0.9));
    auto* preview = new QPrintPreviewWidget(&sheet);
    preview->setAccessibleName(Text::tr("The report"));
    preview->setZoomMode(QPrintPreviewWidget::FitToWidth);
    QObject::connect(preview, &QPrintPreviewWidget::paintRequested, &dialog,
                     [&](QPrinter* printer) { guarded(&dialog, [&] { paintReport(file, *printer); }); });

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
    add(Text::tr("&Save as PDF…"), "savePdf", [&] { dialog.setVisible(saveReport(&dialog, file).isEmpty()); });
    QPushButton* printButton = add(Text::tr("&Print…"), "print", [&] { dialog.setVisible(!print(&dialog, file)); });
    add(Text::tr("Close"), "close", [&] { dialog.reject(); });
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(preview, 1);
    layout->addLayout(bar);
    printButton->setDefault(true);
    dialog.exec();
}

QString saveReport(QWidget* parent, const CaseFile& file)
{
    return save(parent, file, Text::tr("Save the report"), "pdf", reportPdf);
}

QString saveResultsCsv(QWidget* parent, const CaseFile& file)
{
    return save(parent, file, Text::tr("Export the results"), "csv", resultsCsv);
}

QString saveSpectraCsv(QWidget* parent, const CaseFile& file)
{
    return save(parent, file, Text::tr("Export the spectra"), "csv", spectraCsv, "-spectra");
}

} // namespace pulmo::ui
