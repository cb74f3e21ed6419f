#include "reports/pages/Report.h"

#include "reports/pages/ReportSheet.h"

#include <QBuffer>
#include <QPdfWriter>

namespace pulmo {

QPageLayout reportPageLayout(Paper paper)
{
    return {QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter), QPageLayout::Portrait, QMarginsF()};
}

void paintReport(const CaseFile& file, QPagedPaintDevice& device)
{
    file.review.test.requireResults();
    (file.review.test.isInterrupter() ? paintInterrupterReport : paintSpirometryReport)(file, device);
}

QByteArray reportPdf(const CaseFile& file)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout(reportPageLayout(file.settings.paper));
    writer.setResolution(96);
    writer.setTitle(reportTitle(file.review.test));
    writer.setCreator("PulmoDesk " PULMO_VERSION);
    paintReport(file, writer);
    return buffer.data();
}

} // namespace pulmo
