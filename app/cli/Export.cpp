#include "app/cli/Command.h"
#include "core/clinic/reporting/ReportCase.h"
#include "reports/exchange/Dispatch.h"
#include "reports/exports/OcclusionCsv.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/TestCsv.h"
#include "reports/exports/TestJson.h"
#include "reports/kinds/Presentation.h"
#include "reports/pages/Report.h"
#include "reports/visit/VisitDispatch.h"

#include <QJsonDocument>

namespace pulmo::cli {
namespace {

QByteArray curveOf(const CaseFile& file, int number, bool asFile)
{
    const Test& test = file.review.test;
    if (number > std::ssize(test.trials)) {
        throw Error(Text::tr("The test has no trial %1; it has %2.").arg(number).arg(test.trials.size()));
    }
    const Trial& trial = test.trials[static_cast<std::size_t>(number - 1)];
    if (asFile != (trial.sound() != nullptr)) {
        throw Error(Text::tr("A sound is exported with --format file, and any other trial with --format csv."));
    }
    return asFile ? trial.as<SoundBytes>() : recordingCsv(trial, test.takenAt, file.isSimulated());
}

QByteArray fileOf(const Test& test)
{
    if (test.files.empty()) {
        throw Error(Text::tr(
            "Only a test from a home unit, or a typed result with its report attached, has a file of its own."));
    }
    return test.files.front().bytes;
}

FhirBundleType bundleTypeOf(const Call& call)
{
    return call.has("batch") ? FhirBundleType::Batch : FhirBundleType::Transaction;
}

void exportVisit(const Call& call, Clinic& clinic, const QString& format)
{
    VisitFile visit = openVisit(clinic, call.requiredText("test"));
    Settings& settings = visit.tests.front().settings;
    settings.paper = call.key<Paper>("paper").value_or(settings.paper);
    if (call.has("language")) {
        settings.reportLanguage = currentLanguage();
    }
    if (const std::optional<Channel> channel = fromKeyText<Channel>(format)) {
        exportMessage(clinic, visit.tests, *channel, call.requiredText("out"), visitPdf(clinic, visit),
                      bundleTypeOf(call));
        return;
    }
    releaseVisit(clinic, visit, AuditAction::Export);
    writeOutputFile(call.requiredText("out"), visitPdf(clinic, visit));
}

Status runExport(const Call& call)
{
    call.operands(0, 0);
    const QString id = call.requiredText("test");
    const QString out = call.requiredText("out");
    call.requiredText("format");
    const QString format = call.choice("format", {"pdf", "csv", "json", "hl7", "fhir", "gdt", "file"});
    const std::optional<int> trial = call.count("trial", {1, 10000});
    const std::optional<Paper> paper = call.key<Paper>("paper");
    if ((trial || call.has("spectra")) &&
        ((format != "csv" && (format != "file" || !trial)) || (trial && call.has("spectra")))) {
        throw UsageError(Text::tr("One of --trial and --spectra goes with --format csv."));
    }
    if (call.has("template") && (format != "pdf" || call.has("signed"))) {
        throw UsageError(Text::tr("--template goes with --format pdf, and not with --signed."));
    }
    const bool suitsVisit = format == "pdf" || fromKeyText<Channel>(format);
    if (call.has("visit") && (!suitsVisit || call.has("template") || call.has("signed"))) {
        throw UsageError(
            Text::tr("--visit goes with --format pdf, hl7, fhir or gdt, and not with --template or --signed."));
    }
    if (call.has("batch") && format != "fhir") {
        throw UsageError(Text::tr("--batch goes with --format fhir."));
    }
    OpenClinic clinic(call, Opening::Existing);
    CaseFile file = clinic.open(id);
    int version = call.count("signed", {1, 10000}).value_or(file.currentSignature().value_or(Signature()).version);
    if (call.has("template")) {
        if (!followsTemplate(file.review.test)) {
            throw Error(Text::tr("Only a spirometry report has templates."));
        }
        chooseTemplate(clinic, file, call.requiredText("template"));
        version = 0;
    }
    file.settings.paper = paper.value_or(file.settings.paper);
    if (call.has("spectra") && !file.review.test.has<Run>()) {
        throw Error(Text::tr("Only an interrupter test has spectra."));
    }
    if (call.has("language")) {
        file.settings.reportLanguage = currentLanguage();
    }
    if (call.has("visit")) {
        exportVisit(call, clinic, format);
    } else if (const std::optional<Channel> channel = fromKeyText<Channel>(format)) {
        exportMessage(clinic, std::vector{file}, *channel, out, {}, bundleTypeOf(call));
    } else {
        clinic.release(AuditAction::Export, file.review.test.patientId, file.review.test.id, format);
        const auto exported = [&]() -> QByteArray {
            if (format == "file") {
                const bool isSound = trial || file.review.test.has<SoundBytes>();
                return isSound ? curveOf(file, trial.value_or(1), true) : fileOf(file.review.test);
            }
            if (format == "pdf") {
                return version > 0 ? clinic.signedReport(file.review.test.id, version) : reportPdf(file);
            }
            if (format == "json") {
                return QJsonDocument(resultJson(file)).toJson();
            }
            if (trial) {
                return curveOf(file, *trial, false);
            }
            return call.has("spectra") ? spectraCsv(file) : resultsCsv(file);
        };
        writeOutputFile(out, exported());
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"test_id", file.review.test.id}, {"format", format}, {"out", out}});
    } else {
        tell(Text::tr("Wrote %1").arg(out));
    }
    return Done;
}

} // namespace

Command exportCommand()
{
    return {
        "export",
        "--test ID --format F --out FILE",
        Text::tr("Write one test's report or results to a file"),
        {{"test", Text::tr("The test's UUID, from pulmo list tests."), "ID"},
         {"format", Text::tr("pdf, csv, json, hl7, fhir, gdt; or file, for what a home unit sent, or a trial's sound."),
          "F"},
         {"out", Text::tr("The file to write."), "FILE"},
         {"visit", Text::tr("All the tests of that test's visit, as one report or message.")},
         {"batch", Text::tr("With fhir: a batch in place of a transaction, for a Medplum server.")},
         {"trial", Text::tr("With csv: this trial's samples, counted from 1, in place of the results."), "N"},
         {"spectra", Text::tr("With csv: an interrupter test's impedance and pressure spectra.")},
         {"signed",
          Text::tr("With pdf: this signed version. Default: the signed one, unless the test has changed since."), "N"},
         {"template",
          Text::tr("With pdf: standard, extended, child, patient, or one of the clinic's own. A signed test gives a "
                   "copy that says so."),
          "NAME"},
         {"paper", Text::tr("a4 or letter. Default: the clinic's setting."), "SIZE"}},
        runExport};
}

} // namespace pulmo::cli
