#include "app/workstation/review/PagePreview.h"

#include "app/workstation/widgets/Widgets.h"
#include "core/records/Error.h"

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
