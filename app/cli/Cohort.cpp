#include "app/cli/Command.h"
#include "reports/exports/CohortTable.h"
#include "reports/exports/OutputFile.h"

namespace pulmo::cli {

namespace {

QStringList cohortKinds()
{
    QStringList keys;
    for (const KindDefinition* kind : allKinds()) {
        keys << kind->kind().key();
    }
    return keys;
}

Status runCohort(const Call& call)
{
    call.operands(0, 0);
    CohortChoice choice{call.day("from"), call.day("to"),
                        call.has("pseudonyms") ? call.requiredText("pseudonyms") : QString()};
    if (const QString kind = call.choice("kind", cohortKinds()); !kind.isEmpty()) {
        choice.kind = TestKind(kind);
    }
    const TableRows rows = call.key<TableRows>("rows").value_or(TableRows::Tests);
    if (rows == TableRows::Occlusions && !(choice.kind && hasOcclusionRows(*choice.kind))) {
        throw UsageError(Text::tr("--rows occlusions needs --kind interrupter."));
    }
    const bool isPrinted = choice.kind && !call.has("out");
    const QString out = isPrinted ? QString() : call.requiredText("out");
    OpenClinic clinic(call, Opening::Existing);
    if (isPrinted && call.wantsJson()) {
        print(cohortJson(clinic, choice, rows));
        return Done;
    }
    const CohortFile file = cohortFile(clinic, choice, rows, out);
    if (isPrinted) {
        // The byte order mark is for spreadsheets, and not for a pipe.
        print(file.bytes.mid(3));
        return Done;
    }
    writeOutputFile(out, file.bytes);
    if (call.wantsJson()) {
        print(QJsonObject{{"test_count", file.tests}, {"row_count", file.rows}, {"out", out}});
    } else {
        tell(Text::tr("Wrote %1. Tests: %2.").arg(out, QString::number(file.tests)));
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
             {"kind",
              Text::tr("Only the tests and columns of this kind: %1. Without --out, the table is printed as CSV.")
                  .arg(cohortKinds().join(", ")),
              "KIND"},
             {"rows", Text::tr("A row for each of the tests, or of an interrupter test's occlusions. Default: tests."),
              "tests|occlusions"},
             {"from", Text::tr("The first day."), "DATE"},
             {"to", Text::tr("The last day."), "DATE"},
             {"pseudonyms", Text::tr("In place of names, IDs and dates. The same study gets the same ones each time."),
              "STUDY"}},
            runCohort};
}

} // namespace pulmo::cli
