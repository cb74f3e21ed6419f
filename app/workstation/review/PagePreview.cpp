#include "app/workstation/review/PagePreview.h"

#include "app/workstation/widgets/Widgets.h"
#include "core/records/Error.h"

#include <QPainter>

#include <poppler-qt6.h>

#include <cmath>

namespace pulmo::ui {

void setUpPage(QPrinter& printer, Paper paper, const Printout& printout)
{
    printer.setFullPage(true);
    printer.setPageOrientation(reportPageLayout(paper, printout.isLandscape).orientation());
    printer.setPageSize(reportPageLayout(paper).pageSize());
}

void paintOn(QPrinter& printer, const Printout& printout)
{
    PageWriter page(printer);
    printout.paintOn(page);
}

void paintStoredPdf(const QByteArray& pdf, PageWriter& page)
{
    const std::unique_ptr<Poppler::Document> document = Poppler::Document::loadFromData(pdf);
    const QString failure = Text::tr("The signed report cannot be drawn. Save it as a PDF, and print that.");
    if (!document) {
        throw Error(failure);
    }
    document->setRenderBackend(Poppler::Document::QPainterBackend);
    document->setRenderHint(Poppler::Document::Antialiasing);
    document->setRenderHint(Poppler::Document::TextAntialiasing);
    // Poppler replaces the painter's transform, so it is told the page's scale and turn.
    QPainter& painter = page.canvas().painter();
    const QTransform toDevice = painter.transform();
    const double dotsPerUnit = std::hypot(toDevice.m11(), toDevice.m12());
    const auto turn = toDevice.isRotating() ? Poppler::Page::Rotate270 : Poppler::Page::Rotate0;
    for (int number = 0; number < document->numPages(); ++number) {
        if (number > 0) {
            page.newPage();
        }
        const std::unique_ptr<Poppler::Page> stored = document->page(number);
        if (!stored) {
            throw Error(failure);
        }
        const QSizeF inches = stored->pageSizeF() / 72;
        const double dotsPerInch =
            dotsPerUnit * inches.scaled(page.sheet().size(), Qt::KeepAspectRatio).width() / inches.width();
        painter.resetTransform();
        const bool isDrawn = stored->renderToPainter(&painter, dotsPerInch, dotsPerInch, -1, -1, -1, -1, turn);
        painter.setTransform(toDevice);
        if (!isDrawn) {
            throw Error(failure);
        }
    }
}

PagePreview::PagePreview() : m_view(new QPrintPreviewWidget(&m_sheet))
{
    setObjectName("pagePreview");
    m_sheet.setOutputFormat(QPrinter::PdfFormat);
    m_view->setAccessibleName(Text::tr("The report"));
    m_view->setZoomMode(QPrintPreviewWidget::FitToWidth);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_view);
    connect(m_view, &QPrintPreviewWidget::paintRequested, this, [this](QPrinter* printer) {
        if (m_printout.paint) {
            guarded(this, [&] { paintOn(*printer, m_printout); });
        }
    });
}

PagePreview::~PagePreview()
{
    // Before the printer that it draws from.
    delete m_view;
}

void PagePreview::present(Printout printout)
{
    m_printout = std::move(printout);
    setUpPage(m_sheet, m_printout.paper, m_printout);
    m_view->updatePreview();
}

} // namespace pulmo::ui
