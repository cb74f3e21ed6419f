#include "app/cli/Command.h"
#include "reports/exports/CohortTable.h"

namespace pulmo::cli {

namespace {

Status runCohort(const Call& call)
{
    call.operands(0, 0);
    const QString out = call.requiredText("out");
    const CohortChoice choice{call.day("from"), call.day("to"),
                              call.has("pseudonyms") ? call.requiredText("pseudonyms") : QString()};
    OpenClinic clinic(call, Opening::Existing);
    const int rows = exportCohort(clinic, choice, out);
    if (call.wantsJson()) {
        print(QJsonObject{{"test_count", rows}, {"out", out}});
    } else {
        tell(Text::tr("Wrote %1. Tests: %2.").arg(out, QString::number(rows)));
    }
    return Done;
}

} // namespace

Command cohortCommand()
{
    return {"cohort",
            "--out FILE",
            Text::tr("Write all tests as one table, for research"),
            {{"out", Text::tr("Ending in .xlsx for a workbook. Any other is CSV."), "FILE"},
             {"from", Text::tr("The first day."), "DATE"},
             {"to", Text::tr("The last day."), "DATE"},
             {"pseudonyms", Text::tr("In place of names, IDs and dates. The same study gets the same ones each time."),
              "STUDY"}},
            runCohort};
}

} // namespace pulmo::cli
