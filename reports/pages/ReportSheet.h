#pragma once

#include "core/clinic/CaseFile.h"
#include "reports/pages/PageWriter.h"

namespace pulmo {

QString reportTitle(const Test& test);

/// What every report has: the clinic, the patient, labelled sections and the footer. It is written from the top down.
class ReportSheet {
protected:
    using Paragraph = PageWriter::Paragraph;

    static constexpr double gap = 8;
    static constexpr double labelWidth = 88;

    ReportSheet(const CaseFile& file, QPagedPaintDevice& device);

    void heading();
    void banners();
    void patient();
    /// Returns where it starts. `page` is empty on a report of one page.
    double footer(const QString& page = {});
    /// Above a footer that starts at `footerTop`. Returns where they start.
    double signatureLines(double footerTop);
    void section(const QString& label, const Paragraph& text, double leastHeight = 0);
    /// Newest first, so that a cut takes the oldest.
    QString commentText() const;

    const CaseFile& m_file;
    const Review& m_review;
    const Test& m_test;
    PageWriter m_page;
    QRectF m_area;
    double m_y;
};

void paintSpirometryReport(const CaseFile& file, QPagedPaintDevice& device);
void paintInterrupterReport(const CaseFile& file, QPagedPaintDevice& device);

} // namespace pulmo
