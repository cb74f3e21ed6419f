#include "app/cli/FlagUse.h"
#include "app/cli/Mapping.h"
#include "app/cli/TestFlags.h"
#include "core/clinic/lab/EcgTraining.h"
#include "core/ecg/Beats.h"
#include "core/records/Json.h"
#include "core/records/Language.h"
#include "core/records/notices/Notice.h"
#include "reports/ecg/IntervalText.h"
#include "reports/exports/OutputFile.h"
#include "reports/exports/ResearchJson.h"
#include "reports/pages/Report.h"
#include "reports/wording/EcgText.h"
#include "reports/wording/ModelText.h"

#include <QJsonArray>

namespace pulmo::cli {

namespace {

FlagUse flagsForRecords(const Call& call, QStringList records)
{
    ReadOptions options = readOptionsOf(call);
    options.kind = TestKind::Ecg;
    options.readDate = call.has("pdf");
    std::ranges::transform(records, records.begin(), ecgPathOf);
    return {call, options, records};
}

Test ecgNamed(FlagUse& flags, const QString& record)
{
    return flags.read(ecgPathOf(record)).tests.at(0);
}

/// By its ending, since a record's data files are named only in its header.
QString outputPathOf(const Call& call, const QString& flag)
{
    QString path = call.requiredText(flag);
    if (QFileInfo::exists(path) &&
        QStringList{"hea", "dat", "mat", "xyz", "atr", "edf", "bdf", "dcm", "scp", "xml", "csv", "tsv", "txt"}.contains(
            QFileInfo(path).suffix().toLower())) {
        throw UsageError(Text::tr("--%1 would overwrite %2, which may be a recording.").arg(flag, path));
    }
    return path;
}

Status printBeats(const Call& call)
{
    const QString record = call.operands(2, 2).last();
    const std::optional<int> lead = call.count("lead", {1, 256});
    FlagUse flags = flagsForRecords(call, {record});
    CaseFile file{review(ecgNamed(flags, record))};
    const Ecg& ecg = file.review.test.ecg();
    EcgReview& found = file.review.ecg;
    if (lead > std::ssize(ecg.channels)) {
        throw Error(
            Text::tr("%1 has no lead %2; it has %3.").arg(record).arg(lead.value_or(0)).arg(ecg.channels.size()));
    }
    if (lead) {
        found.beats = findBeats(ecg.channels[static_cast<std::size_t>(*lead - 1)].mv, ecg.rateHz);
        found.heartRate = heartRate(found.beats, ecg.rateHz);
    }
    for (const QString& note : traceCautionsOf(file.review) + inWords(file.review.test.notes)) {
        tell(QString("%1: %2").arg(record, note));
    }
    if (call.has("pdf")) {
        reportPathOf(call);
        writeOutputFile(outputPathOf(call, "pdf"), reportPdf(file));
    }
    TextTable table{{{Text::tr("Sample")}, {Text::tr("Time (s)")}}};
    for (const std::size_t beat : found.beats) {
        table.rows.push_back({{QString::number(beat)}, {decimal(static_cast<double>(beat) / ecg.rateHz, 'f', 3)}});
    }
    if (call.wantsJson()) {
        print(ecgJson(file.review));
    } else {
        print(describeEcg(file.review) + "\n\n" + table.toPlainText());
    }
    return Done;
}

Status measureRecords(const Call& call)
{
    const QStringList records = call.operands(2).mid(1);
    if (call.has("pdf") && records.size() > 1) {
        throw UsageError(Text::tr("--pdf takes one record."));
    }
    QJsonArray list;
    QStringList blocks;
    Status status = Done;
    FlagUse flags = flagsForRecords(call, records);
    for (const QString& record : records) {
        QJsonObject json;
        try {
            const CaseFile file{review(ecgNamed(flags, record))};
            const Review& read = file.review;
            const EcgMeasurement& measurement = measurementOf(read);
            const QStringList warnings =
                intervalCautionsOf(measurement, read.test) + traceCautionsOf(read) + inWords(read.test.notes);
            json = intervalsJson(measurement, read.test);
            json["heart_rate"] = toJson(read.ecg.heartRate);
            json["warnings"] = QJsonArray::fromStringList(warnings);
            blocks << QString("%1: %2\n\n").arg(record, describeEcg(read)) +
                          intervalTable(measurement.intervals, read.test).toPlainText() +
                          (warnings.isEmpty() ? QString() : '\n' + warnings.join('\n') + '\n');
            if (call.has("pdf")) {
                reportPathOf(call);
                writeOutputFile(outputPathOf(call, "pdf"), reportPdf(file));
            }
        } catch (const UsageError&) {
            throw;
        } catch (const Error& error) {
            tell(error.message());
            for (const auto& [parameter, measured] : withParameters({})) {
                json[toQString(parameter->key)] = QJsonValue();
            }
            json["error"] = error.message();
            status = Failed;
        }
        json["record"] = record;
        list.append(json);
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"records", list}});
    } else {
        print(blocks.join('\n'));
    }
    return status;
}

Status trainModel(const Call& call)
{
    const QString labels = call.operands(2, 2).last();
    const QString out = outputPathOf(call, "out");
    const EcgMethod method = call.key<EcgMethod>("method").value_or(EcgMethod::Joint);
    if (QFileInfo(out) == QFileInfo(labels) && QFileInfo::exists(out)) {
        throw UsageError(Text::tr("The model would replace its labels."));
    }
    std::vector<LabelledRecord> records;
    try {
        records = readLabels(labels);
    } catch (const InputError& error) {
        throw Error(error.describe(labels));
    }
    QStringList paths;
    for (const LabelledRecord& record : records) {
        paths << record.path;
    }
    FlagUse flags = flagsForRecords(call, paths);
    std::vector<TrainingCase> cases;
    cases.reserve(records.size());
    for (const LabelledRecord& record : records) {
        cases.push_back({record.name, record.group, record.patient, [&] { return ecgNamed(flags, record.path); }});
    }
    const TrainingOutcome outcome = trainOn(cases, method);
    for (const QString& line : outcome.leftOut) {
        tell(Text::tr("Left out: %1").arg(line));
    }
    const TrainedModel& trained = outcome.trained;
    writeOutputFile(out, trained.toFile());
    QJsonObject json = validationJson(trained);
    json["out"] = out;
    json["left_out"] = QJsonArray::fromStringList(outcome.leftOut);
    if (call.wantsJson()) {
        print(json);
    } else {
        print(
            joinPresent({researchAid() + ".\n" + describeValidation(trained) + '\n', matrixTable(trained).toPlainText(),
                         method == EcgMethod::Paper ? leadModelTable(trained).toPlainText() : QString()},
                        "\n"));
    }
    return outcome.unreadable == 0 ? Done : Failed;
}

Status classifyRecords(const Call& call)
{
    const QStringList records = call.operands(2).mid(1);
    const QString path = call.requiredText("model");
    TrainedModel trained;
    try {
        trained = TrainedModel::fromFile(loadFile(path, modelSizeLimit));
    } catch (const Error& error) {
        throw Error(QString("%1: %2").arg(path, error.message()));
    }
    QJsonArray list;
    QStringList blocks{researchAid() + ". " + describeValidation(trained) + '\n'};
    Status status = Done;
    FlagUse flags = flagsForRecords(call, records);
    for (const QString& record : records) {
        QJsonObject json{{"group", QJsonValue()}, {"posteriors", QJsonValue()}};
        try {
            const Review read = review(ecgNamed(flags, record));
            const EcgVerdict verdict = classifyWith(trained, read.ecg.features, read.test.simulated);
            const QStringList warnings =
                leadCautionsOf(read) + inWords(read.test.notes) +
                (verdict.isFar || verdict.cannotTell ? QStringList{describeVerdict(trained, verdict)} : QStringList());
            json = verdictJson(trained, verdict);
            json["warnings"] = QJsonArray::fromStringList(warnings);
            blocks << joinPresent({record + ':', describeVerdict(trained, verdict), leadCautionsOf(read).join(' ')},
                                  " ") +
                          '\n' + (verdict.cannotTell ? QString() : verdictTable(trained, verdict).toPlainText());
        } catch (const Error& error) {
            tell(error.message());
            json["error"] = error.message();
            status = Failed;
        }
        json["record"] = record;
        list.append(json);
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"records", list}, {"model", validationJson(trained)}});
    } else {
        print(blocks.join('\n'));
    }
    return status;
}

Status runEcg(const Call& call)
{
    const QString job = call.job({"beats", "measure", "train", "classify"});
    call.allow({"lead"}, job == "beats");
    call.allow({"pdf"}, job == "beats" || job == "measure");
    call.allow({"out", "method"}, job == "train");
    call.allow({"sheet"}, job != "train");
    call.allow({"model"}, job == "classify");
    if (job == "beats") {
        return printBeats(call);
    }
    if (job == "measure") {
        return measureRecords(call);
    }
    if (job == "train") {
        return trainModel(call);
    }
    return classifyRecords(call);
}

} // namespace

Command ecgCommand()
{
    return {"ecg",
            "beats RECORD|measure RECORD...|train LABELS|classify RECORD...",
            Text::tr(
                "Find an ECG's R peaks, measure its intervals, or train and use a classifier, which is a research aid"),
            {{"lead", Text::tr("beats: this signal alone, counted from 1. Default: all together."), "N"},
             {"pdf", Text::tr("beats, measure: also write the printed page."), "OUT"},
             {"out", Text::tr("train: the model to write."), "MODEL"},
             {"method", Text::tr("train: joint (default) or paper."), "NAME"},
             {"model", Text::tr("classify: the model to use."), "MODEL"},
             {"rate", Text::tr("Of a table with no column of time."), "HZ"},
             {"unit", Text::tr("Of a table that states none: mV or uV."), "UNIT"},
             {"time-unit", Text::tr("s or ms."), "UNIT"},
             {"date-order", Text::tr("dmy or mdy."), "ORDER"},
             sheetFlag(),
             mappingFlag()},
            runEcg};
}

} // namespace pulmo::cli
