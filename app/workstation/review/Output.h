#pragma once

#include "core/records/OutgoingMessage.h"
#include "reports/pages/Report.h"

class QPrinter;
class QWidget;

namespace pulmo::ui {

/// Pages on their way to paper or a file.
struct Paperwork {
    /// The same test or tests in one template, or as signed.
    struct Layout {
        QString name;
        std::function<Paperwork()> make;
    };

    Printout printout;
    QString fileName;
    std::function<void(AuditAction)> release; ///< Audits it, or throws a Refusal.
    QByteArray storedPdf;                     ///< A signed report is saved byte for byte.
    QString caution;                          ///< Shown over the preview.
    std::vector<Layout> layouts;              ///< To choose from in the preview. The first is this one.
};

/// For the patient's physician, the signed report unless the test has changed since. Or else that signed `version`.
Paperwork paperworkOf(Clinic& clinic, const CaseFile& file, int version = 0);
Paperwork paperworkOf(Clinic& clinic, const QStringList& testIds);

/// Shows the pages, and from there prints them.
void previewAndPrint(QWidget* parent, const Paperwork& offered);
/// With no preview, on the usual printer. It asks only if there is none. Returns whether the pages were taken.
bool printAtOnce(QWidget* parent, const Paperwork& work);

/// Readies the printer that needs no asking, and returns false if there is none. That is the system's default printer,
/// which a test replaces by a file.
std::function<bool(QPrinter&)>& usualPrinter();

// Each asks where, and returns the path that it wrote, or nothing.
QString saveReport(QWidget* parent, const Paperwork& work);
QString saveResultsCsv(QWidget* parent, const CaseFile& file);
/// The scan or PDF that is kept with a typed result.
QString saveDocument(QWidget* parent, const CaseFile& file);
QString saveSpectraCsv(QWidget* parent, const CaseFile& file);

QString saveMessage(QWidget* parent, Clinic& clinic, const CaseFile& file, Channel channel);

} // namespace pulmo::ui
