#include "core/records/Strings.h"
#include "reports/pages/Report.h"
#include "reports/pages/Sheet.h"
#include "reports/tables/ClinicTables.h"
#include "reports/wording/MonitoringText.h"
#include "reports/wording/Names.h"

namespace pulmo {

namespace {

class AuditReport : Sheet {
public:
    AuditReport(PageWriter& page, const Settings& settings, const QString& title) : Sheet(page, settings, {title}) {}

    void paint(const std::vector<AuditLine>& lines, const AuditFilter& filter)
    {
        startPage();
        const AuditLine any = lines.empty() ? AuditLine() : lines.front();
        const QString selection = joinPresent(
            {filter.action ? nameOf(*filter.action) : QString(), filter.actor.isEmpty() ? QString() : any.who,
             filter.patientId.isEmpty() ? QString() : any.patient,
             filter.from.isValid() ? Text::tr("from %1").arg(formatDate(filter.from)) : QString(),
             filter.to.isValid() ? Text::tr("to %1").arg(formatDate(filter.to)) : QString(),
             std::ssize(lines) == filter.limit ? Text::tr("the newest %1 only").arg(filter.limit) : QString()},
            " · ");
        text(Text::tr("Selection"), {selection.isEmpty() ? Text::tr("All entries") : selection, 10});
        if (lines.empty()) {
            text(Text::tr("Entries"), {Text::tr("None.")});
        } else {
            wrappedTable(Text::tr("Newest first"), auditTable(lines), {0.07, 0.17, 0.18, 0.12, 0.17, 0.29});
        }
    }
};

} // namespace

Printout auditReport(Settings settings, std::vector<AuditLine> lines, const AuditFilter& filter)
{
    const InLanguage ofReport(settings.languageOfReports());
    const QString title = Text::tr("Audit trail");
    return {title, settings.paper,
            [settings = std::move(settings), lines = std::move(lines), title, filter](PageWriter& page) {
                AuditReport(page, settings, title).paint(lines, filter);
            }};
}

} // namespace pulmo
