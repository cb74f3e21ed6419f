#include "reports/pages/Report.h"

#include "core/clinic/reporting/ReportCase.h"
#include "reports/kinds/Presentation.h"
#include "reports/pages/ReportSheet.h"

#include <QBuffer>
#include <QPdfWriter>

namespace pulmo {

QPageLayout reportPageLayout(Paper paper, bool isLandscape)
{
    return {QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter),
            isLandscape ? QPageLayout::Landscape : QPageLayout::Portrait, QMarginsF()};
}

void Printout::paintOn(PageWriter& page) const
{
    const InLanguage ofPage(language);
    page.startReport(isLandscape);
    paint(page);
}

QByteArray Printout::toPdf() const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout(reportPageLayout(paper, isLandscape));
    writer.setResolution(96);
    writer.setTitle(title);
    writer.setCreator("PulmoDesk " PULMO_VERSION);
    {
        PageWriter page(writer);
        paintOn(page);
    }
    return buffer.data();
}

Printout testReport(CaseFile file)
{
    requireResults(file.review.test);
    const InLanguage ofReport(file.settings.languageOfReports());
    const Presentation& kind = presentationOf(file.review.test);
    return {kind.reportTitle(file.review.test), file.settings.paper,
            [file = std::move(file), &kind](PageWriter& page) {
                kind.paint(file, page);
                if (file.review.test.reportedModel && !templateFor(file).isForPatient()) {
                    paintModelReport(file, page);
                }
            },
            kind.isLandscape()};
}

Printout joined(std::vector<Printout> parts)
{
    return {Text::tr("Reports"), parts.at(0).paper, [parts = std::move(parts)](PageWriter& page) {
                for (const Printout& part : parts) {
                    if (&part != &parts.front()) {
                        page.newPage();
                    }
                    part.paintOn(page);
                }
            }};
}

} // namespace pulmo
