#pragma once

#include "reports/pages/Report.h"

#include <QPrintPreviewWidget>
#include <QPrinter>

namespace pulmo::ui {

/// The report is laid out for an A4 or Letter sheet, whatever else the printer's dialog was set to.
void setUpPage(QPrinter& printer, Paper paper, const Printout& printout);
void paintOn(QPrinter& printer, const Printout& printout);
/// Draws a stored PDF's own lines and letters, since a printer takes what is painted and no PDF.
void paintStoredPdf(const QByteArray& pdf, PageWriter& page);

/// Pages as they would print.
class PagePreview : public QWidget {
public:
    PagePreview();
    ~PagePreview() override;

    void present(Printout printout);
    const Printout& printout() const { return m_printout; }
    QPrintPreviewWidget& view() { return *m_view; }

private:
    Printout m_printout;
    QPrinter m_sheet{QPrinter::HighResolution};
    QPrintPreviewWidget* m_view;
};

} // namespace pulmo::ui
