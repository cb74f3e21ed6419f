#pragma once

#include "core/clinic/access/AuditTrail.h"
#include "reports/pages/PageWriter.h"

#include <QPageLayout>

namespace pulmo {

/// One or more pages. Painting needs a QApplication, and its thread.
struct Printout {
    QString title;
    Paper paper = Paper::A4;
    std::function<void(PageWriter&)> paint;

    bool isLandscape = false;
    Language language = currentLanguage();

    QByteArray toPdf() const;
    void paintOn(PageWriter& page) const;
};

/// Without margins of its own, since a page keeps its own.
QPageLayout reportPageLayout(Paper paper, bool isLandscape = false);

/// Throws Error for a test with no results.
Printout testReport(CaseFile file);
inline QByteArray reportPdf(const CaseFile& file)
{
    return testReport(file).toPdf();
}

/// The course of the patient whose test `file` is, from one day to another. Only for their physician.
Printout monitoringReport(CaseFile file, QDate from, QDate to);

Printout auditReport(Settings settings, std::vector<AuditLine> lines, const AuditFilter& filter);

/// Each from a new page.
Printout joined(std::vector<Printout> parts);

} // namespace pulmo
