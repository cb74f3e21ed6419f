#include "app/cli/Command.h"
#include "app/cli/TestFlags.h"
#include "core/clinic/importing/Importer.h"
#include "core/records/notices/Notice.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestJson.h"
#include "reports/pages/Report.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/SoundText.h"

namespace pulmo::cli {

namespace {

Status runAcoustic(const Call& call)
{
    const QString pdf = reportPathOf(call);
    std::vector<Test> parts;
    for (const QString& path : call.operands(1)) {
        parts.push_back(readFile(path, {.kind = TestKind::Acoustic}).tests.at(0));
    }
    const CaseFile file{review(joinTests(std::move(parts)))};
    if (!pdf.isEmpty()) {
        writeOutputFile(pdf, reportPdf(file));
    }
    if (call.wantsJson()) {
        print(resultJson(file));
    } else {
        QStringList lines{describeSounds(file.review), soundTable(file.review).toPlainText()};
        lines << inWords(file.review.test.notes) << bannersOf(file).join(". ") + ". " + soundLimits() + '\n';
        print(lines.join('\n'));
    }
    return Done;
}

} // namespace

Command acousticCommand()
{
    return {"acoustic",
            "FILE...",
            Text::tr("Estimate FEV1/FVC from the sound of blows, which is experimental"),
            {{"pdf", Text::tr("Also write the report."), "OUT"}},
            runAcoustic};
}

} // namespace pulmo::cli
