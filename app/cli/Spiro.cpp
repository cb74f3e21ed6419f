#include "app/cli/TestFlags.h"
#include "core/clinic/reporting/ReportTemplate.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestJson.h"
#include "reports/pages/Report.h"
#include "reports/tables/ResultTables.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/ModelText.h"
#include "reports/wording/Names.h"
#include "reports/wording/QualityText.h"

namespace pulmo::cli {
namespace {

/// A person who names a set on the command line wants its values, so a group that it lacks is an error.
void checkGroup(const Test& test)
{
    for (const QString& key : {test.reading.referenceSet, test.reading.secondSet}) {
        const ReferenceSet* set = findReferenceSet(key.toStdString());
        if (set == nullptr || set->groupGap(test.body.group) == MissingReason::None) {
            continue;
        }
        QStringList groups;
        for (const Group group : set->description().groups) {
            groups << keyText(group);
        }
        throw UsageError(
            Text::tr("%1 needs --ethnicity to be one of its groups: %2.").arg(nameOf(*set), groups.join(", ")));
    }
}

QString plainText(const CaseFile& file)
{
    const Review& review = file.review;
    QStringList blocks{joinPresent(bannersOf(file) << describeBody(review.test.body, review.test.ageYears), " · "),
                       resultTable(file).text.toPlainText() +
                           joinPresent({describeReference(review), describeBtps(review.test)}, "\n")};
    if (!review.trials.empty()) {
        blocks << trialTable(review).toPlainText().chopped(1);
    }
    blocks << describeQuality(review).join('\n') << interpretationOf(review).join('\n') << cautionsOf(file).join('\n');
    for (const Stage stage : bothStages) {
        if (const std::optional<ModelChoice>& choice = review.test.reportedModel; choice && review.stages[stage]) {
            const ModelReview model = reviewModel(review, stage, *choice);
            const QString fit =
                model.analysis.model.hasFit() ? modelTable(model.analysis).toPlainText().chopped(1) : QString();
            const QString patterns = model.analysis.patterns ? patternTable(model.analysis).toPlainText() : QString();
            blocks << Text::tr("Model (%1). %2").arg(researchAid(), describeModel(review, model)) << fit
                   << patterns + describePatterns(model);
        }
    }
    return joinPresent(blocks, "\n\n") + '\n';
}

QStringList shippedTemplateKeys()
{
    QStringList keys;
    for (const ReportTemplate& layout : shippedTemplates()) {
        keys << layout.key;
    }
    return keys;
}

Status runSpiro(const Call& call)
{
    const QStringList files = call.operands(call.has("slow") || call.has("mvv") ? 0 : 1);
    const Demographics body = bodyOf(call);
    const std::optional<double> age = call.number("age", plausibleAgeYears);
    InterpretationSettings reading = readingOf(call, {});
    reading.rules = call.key<Rules>("rules").value_or(reading.rules);
    Settings settings{.paper = call.key<Paper>("paper").value_or(Paper::A4),
                      .flowNames = call.has("mef") ? FlowNames::Mef : FlowNames::Fef};
    settings.reportTemplate = call.choice("template", shippedTemplateKeys());
    if (call.has("template") && !call.has("pdf")) {
        throw UsageError(Text::tr("--template goes with --pdf."));
    }
    const QString pdfPath = reportPathOf(call);
    ReadOptions options = readOptionsOf(call);
    options.kind = TestKind::Spirometry;
    options.readDate = !pdfPath.isEmpty();

    Test test = readOneTest(files, call, options);
    test.body = body.filledFrom(test.body);
    test.ageYears = age ? age : test.ageYears;
    test.reading = reading;
    checkGroup(test);
    if (call.has("model") || call.has("model-mode") || call.has("model-error")) {
        test.reportedModel = {call.key<ModelMode>("model-mode").value_or(ModelMode::Measured),
                              call.number("model-error", {0.1, 20}).value_or(100 * ModelChoice().error) / 100};
    }
    CaseFile file{.review = review(std::move(test)), .settings = settings};
    file.review.concernsCopd = call.has("copd");
    if (!pdfPath.isEmpty()) {
        writeOutputFile(pdfPath, reportPdf(file));
    }
    if (call.wantsJson()) {
        print(resultJson(file));
    } else {
        print(plainText(file));
    }
    return Done;
}

} // namespace

Command spiroCommand()
{
    return {"spiro", "FILE...", Text::tr("Analyse the files as one test, storing nothing"),
            reportFlags() +
                QList<QCommandLineOption>{
                    {"template", shippedTemplateKeys().join(", ") + '.', "NAME"},
                    {"mef", Text::tr("Show FEF25, 50 and 75 as MEF75, 50 and 25.")},
                    {"copd", Text::tr("COPD is the diagnosis or the question, so print a GOLD grade.")},
                    {"model", Text::tr("Also fit the six-parameter model, a research aid.")},
                    {"model-mode", allKeys<ModelMode>().join(", ") + '.', "MODE"},
                    {"model-error", Text::tr("The measurement error behind its SDs. Default: 3."), "PERCENT"},
                    {"age", Text::tr("In years, with decimals."), "YEARS"}} +
                tableFlags() + spirometryFlags(),
            runSpiro};
}

} // namespace pulmo::cli
