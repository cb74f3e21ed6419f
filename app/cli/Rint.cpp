#include "app/cli/TestFlags.h"
#include "core/records/notices/Notice.h"
#include "reports/exports/BreathingJson.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestJson.h"
#include "reports/pages/OcclusionSheet.h"
#include "reports/pages/Report.h"
#include "reports/tables/BreathingTables.h"
#include "reports/tables/MethodsTables.h"
#include "reports/tables/OcclusionTables.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/Names.h"
#include "reports/wording/OcclusionText.h"
#include "reports/wording/occlusion/BreathingText.h"
#include "reports/wording/occlusion/MethodsText.h"

#include <QJsonArray>

namespace pulmo::cli {
namespace {

QString furtherMethodsText(const Review& review)
{
    const TextTable methods = methodsTable(review);
    if (methods.rows.empty()) {
        return {};
    }
    return methods.toPlainText() + methodsKey(review) + "\n\n" + modelsTable(review).toPlainText() + modelsKey();
}

QString rintText(const CaseFile& file)
{
    const Review& review = file.review;
    return joinPresent({joinPresent(bannersOf(file) << describeBody(review.test.body, review.test.ageYears), " · "),
                        occlusionTable(review).toPlainText().chopped(1),
                        rintTable(review).toPlainText() + rintTableKey(review), furtherMethodsText(review),
                        rintInterpretationOf(review).join('\n'),
                        (trialWarningsOf(review) + cautionsOf(file)).join('\n')},
                       "\n\n") +
           '\n';
}

/// The files as one test, which is not analysed yet.
CaseFile readRecordings(const Call& call, RunContent content)
{
    const QStringList files = call.operands(1);
    const Demographics body = bodyOf(call);
    const std::optional<double> age = call.number("age", plausibleAgeYears);
    const RintReading reading = rintReadingOf(call);
    const Settings settings{.paper = call.key<Paper>("paper").value_or(Paper::A4)};
    const QString pdfPath = reportPathOf(call);
    ReadOptions options = readOptionsOf(call);
    options.kind = TestKind::Interrupter;
    options.runContent = content;
    options.readDate = !pdfPath.isEmpty();

    Test test = readOneTest(files, call, options);
    test.body = body;
    test.ageYears = age;
    test.rintReading = reading;
    return {.review = {.test = std::move(test)}, .settings = settings};
}

Status runRint(const Call& call)
{
    CaseFile file = readRecordings(call, RunContent::Interruptions);
    file.review = review(std::move(file.review.test));
    if (const QString pdfPath = reportPathOf(call); !pdfPath.isEmpty()) {
        writeOutputFile(pdfPath, reportPdf(file));
    }
    if (call.wantsJson()) {
        print(resultJson(file));
    } else {
        print(rintText(file));
    }
    return Done;
}

/// Adds what is said of any test, and prints the one form or the other.
void printBreathing(const Call& call, const CaseFile& file, QJsonObject json, const QStringList& paragraphs)
{
    const Test& test = file.review.test;
    const QStringList notes = inWords(test.notes);
    if (call.wantsJson()) {
        json["warnings"] = QJsonArray::fromStringList(json["warnings"].toVariant().toStringList() + notes);
        json["simulated"] = file.isSimulated();
        print(json);
        return;
    }
    const QString heading = joinPresent(bannersOf(file) << describeBody(test.body, test.ageYears), " · ");
    print(QString(joinPresent(QStringList(heading) + paragraphs + QStringList(notes.join('\n')), "\n\n") + '\n'));
}

Status runTidal(const Call& call)
{
    const CaseFile file = readRecordings(call, RunContent::Flow);
    const Test& test = file.review.test;
    const std::vector<TidalReview> stages = reviewTidal(test);
    if (std::ranges::all_of(stages, [](const TidalReview& stage) { return stage.total == 0; })) {
        throw Error(Text::tr("No whole breath was found. Check the column of flow and its unit."));
    }
    if (const QString pdfPath = reportPathOf(call); !pdfPath.isEmpty()) {
        writeOutputFile(pdfPath, breathingReport(file, Technique::Tidal).toPdf());
    }
    printBreathing(call, file, tidalJson(test, stages),
                   {tidalTable(stages).toPlainText() + tidalKey(), tidalResultOf(test, stages).join('\n'),
                    tidalCautionsOf(stages).join('\n'),
                    describeThresholds(test.rintReading.thresholds, Technique::Tidal)});
    return Done;
}

Status runMechanics(const Call& call)
{
    const CaseFile file = readRecordings(call, RunContent::Breathing);
    const Test& test = file.review.test;
    const std::vector<MechanicsReview> stages = reviewMechanics(test);
    if (std::ranges::all_of(stages, [](const MechanicsReview& stage) { return stage.occlusions.empty(); })) {
        throw Error(whyNoMechanics());
    }
    if (const QString pdfPath = reportPathOf(call); !pdfPath.isEmpty()) {
        writeOutputFile(pdfPath, breathingReport(file, Technique::Mechanics).toPdf());
    }
    printBreathing(call, file, mechanicsJson(test, stages),
                   {holdTable(stages).toPlainText() + mechanicsKey(), mechanicsResultOf(test, stages).join('\n'),
                    mechanicsCautionsOf(test, stages).join('\n'),
                    describeThresholds(test.rintReading.thresholds, Technique::Mechanics)});
    return Done;
}

QList<QCommandLineOption> recordingFlags()
{
    return reportFlags() + QList<QCommandLineOption>{{"age", Text::tr("In years, with decimals."), "YEARS"}} +
           tableFlags() + interrupterFlags();
}

} // namespace

Command rintCommand()
{
    return {"rint", "FILE...", Text::tr("Analyse interrupter recordings as one test, storing nothing"),
            recordingFlags(), runRint};
}

Command tidalCommand()
{
    return {"tidal", "FILE...", Text::tr("Analyse tidal breathing in recordings of flow, storing nothing"),
            recordingFlags(), runTidal};
}

Command mechanicsCommand()
{
    return {"mechanics", "FILE...",
            Text::tr("Find passive mechanics by single and multiple occlusion, storing nothing"), recordingFlags(),
            runMechanics};
}

} // namespace pulmo::cli
