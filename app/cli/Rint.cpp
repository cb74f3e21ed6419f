#include "app/cli/TestFlags.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestJson.h"
#include "reports/pages/Report.h"
#include "reports/tables/OcclusionTables.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"

namespace pulmo::cli {
namespace {

QString rintText(const CaseFile& file)
{
    const Review& review = file.review;
    return joinPresent({joinPresent(bannersOf(file) << describeBody(review.test.body, review.test.ageYears), " · "),
                        occlusionTable(review).toPlainText().chopped(1),
                        rintTable(review).toPlainText() + rintTableKey(review), rintInterpretationOf(review).join('\n'),
                        (trialWarningsOf(review) + cautionsOf(file)).join('\n')},
                       "\n\n") +
           '\n';
}

Status runRint(const Call& call)
{
    const QStringList files = call.operands(1);
    const Demographics body = bodyOf(call);
    const std::optional<double> age = call.number("age", plausibleAgeYears);
    const RintReading reading = rintReadingOf(call);
    const Settings settings{.paper = call.key<Paper>("paper").value_or(Paper::A4)};
    const QString pdfPath = reportPathOf(call);
    ReadOptions options = readOptionsOf(call);
    options.kind = TestKind::Interrupter;
    options.readDate = !pdfPath.isEmpty();

    Test test = readOneTest(files, call, options);
    test.body = body;
    test.ageYears = age;
    test.rintReading = reading;
    const CaseFile file{.review = review(std::move(test)), .settings = settings};
    if (!pdfPath.isEmpty()) {
        writeOutputFile(pdfPath, reportPdf(file));
    }
    if (call.wantsJson()) {
        print(resultJson(file));
    } else {
        print(rintText(file));
    }
    return Done;
}

} // namespace

Command rintCommand()
{
    return {"rint", "FILE...", Text::tr("Analyse interrupter recordings as one test, storing nothing"),
            reportFlags() + QList<QCommandLineOption>{{"age", Text::tr("In years, with decimals."), "YEARS"}} +
                tableFlags() + interrupterFlags(),
            runRint};
}

} // namespace pulmo::cli
