#include "reports/pages/Report.h"

#include "reports/pages/ReportSheet.h"

#include <QBuffer>
#include <QPdfWriter>

namespace pulmo {

QPageLayout reportPageLayout(Paper paper)
{
    return {QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter), QPageLayout::Portrait, QMarginsF()};
}

QByteArray Printout::toPdf() const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout(reportPageLayout(paper));
    writer.setResolution(96);
    writer.setTitle(title);
    writer.setCreator("PulmoDesk " PULMO_VERSION);
    {
        PageWriter page(writer);
        paint(page);
    }
    return buffer.data();
}

Printout testReport(CaseFile file)
{
    file.review.test.requireResults();
    return {reportTitle(file.review.test), file.settings.paper, [file = std::move(file)](PageWriter& page) {
                (file.review.test.isInterrupter() ? paintInterrupterReport : paintSpirometryReport)(file, page);
            }};
}

Printout joined(std::vector<Printout> parts)
{
    return {Text::tr("Reports"), parts.at(0).paper, [parts = std::move(parts)](PageWriter& page) {
                for (const Printout& part : parts) {
                    if (&part != &parts.front()) {
                        page.newPage();
                    }
                    part.paint(page);
                }
            }};
}

} // namespace pulmo
