#include "core/archive/studies/UnfinishedRunStore.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"
#include "core/archive/tests/SampleCodec.h"
#include "core/records/Json.h"

#include <QJsonArray>

namespace pulmo {
namespace {

constexpr std::size_t numbersInASample = 3;

QJsonValue converterLimitsJson(const std::optional<Range>& limits)
{
    return limits ? QJsonValue(QJsonArray{limits->low, limits->high}) : QJsonValue();
}

std::optional<Range> converterLimitsFrom(const QJsonValue& json)
{
    return json.isArray() ? std::optional(Range{json[0].toDouble(), json[1].toDouble()}) : std::nullopt;
}

QJsonObject runHeadingJson(const UnfinishedRun& run)
{
    const Test& test = run.test;
    const Trial& trial = test.trials.at(0);
    const StudySlot& slot = run.place.slot;
    return {{"test_id", run.place.testId},
            {"study_id", slot.studyId},
            {"condition_id", slot.conditionId},
            {"step_id", slot.stepId},
            {"taken_at", test.takenAt.toIso()},
            {"device_model", test.deviceModel},
            {"device_serial", test.deviceSerial},
            {"simulated", test.simulated},
            {"notes", QJsonArray::fromStringList(test.notes)},
            {"height_cm", toJson(test.body.heightCm)},
            {"age_years", toJson(test.ageYears)},
            {"reading", toJson(test.rintReading)},
            {"drug", test.bronchodilator.drug},
            {"dose", test.bronchodilator.dose},
            {"drug_given_at", test.bronchodilator.givenAt.toString(Qt::ISODate)},
            {"stage", keyText(trial.stage)},
            {"source", trial.source},
            {"setup", toJson(trial.as<Run>().setup.value_or(RunSetup()))},
            {"interval_s", trial.mouth().intervalS},
            {"pressure_limits", converterLimitsJson(trial.mouth().pressureLimits)},
            {"flow_limits", converterLimitsJson(trial.mouth().flowLimits)}};
}

UnfinishedRun unfinishedRunFrom(const QSqlRecord& row)
{
    const QJsonObject json = jsonFrom(row.value("heading"));
    const auto text = [&](const char* key) { return json[key].toString(); };
    const auto number = [&](const char* key) {
        return json[key].isDouble() ? std::optional(json[key].toDouble()) : std::nullopt;
    };
    UnfinishedRun run;
    run.place = {row.value("id").toString(), row.value("patient_id").toString(), text("test_id")};
    run.place.slot = {text("study_id"), text("condition_id"), text("step_id")};
    run.computer = row.value("computer").toString();
    run.touchedMs = row.value("touched_ms").toLongLong();
    Test& test = run.test;
    test.kind = TestKind::Interrupter;
    test.takenAt = Timestamp::fromIso(text("taken_at"));
    test.deviceModel = text("device_model");
    test.deviceSerial = text("device_serial");
    test.simulated = json["simulated"].toBool();
    test.notes = json["notes"].toVariant().toStringList();
    test.body.heightCm = number("height_cm");
    test.ageYears = number("age_years");
    test.rintReading = rintReadingFromJson(json["reading"].toObject());
    test.bronchodilator = {text("drug"), text("dose"), QTime::fromString(text("drug_given_at"), Qt::ISODate)};
    const MouthSignals empty{.intervalS = json["interval_s"].toDouble(),
                             .pressureLimits = converterLimitsFrom(json["pressure_limits"]),
                             .flowLimits = converterLimitsFrom(json["flow_limits"])};
    Trial& trial = test.trials.emplace_back();
    trial.stage = fromKeyText<Stage>(text("stage")).value_or(Stage::Pre);
    trial.takenAt = test.takenAt;
    trial.source = text("source");
    trial.payload = Run{std::make_shared<const MouthSignals>(empty), runSetupFromJson(json["setup"].toObject())};
    return run;
}

} // namespace

std::vector<UnfinishedRun> UnfinishedRunStore::all()
{
    std::vector<UnfinishedRun> runs;
    m_database.each("SELECT * FROM unfinished_runs ORDER BY id", {},
                    [&](const QSqlRecord& row) { runs.push_back(unfinishedRunFrom(row)); });
    return runs;
}

std::optional<UnfinishedRun> UnfinishedRunStore::outline(const QString& runId)
{
    const std::vector<QSqlRecord> rows = m_database.run("SELECT * FROM unfinished_runs WHERE id = ?", {sqlText(runId)});
    return rows.empty() ? std::nullopt : std::optional(unfinishedRunFrom(rows.front()));
}

void UnfinishedRunStore::loadSamples(UnfinishedRun& run)
{
    const QString& id = run.place.runId;
    if (!std::ranges::all_of(m_database.run("SELECT * FROM unfinished_runs WHERE id = ?", {id}), isIntact)) {
        throw Error(Text::tr("The saved run is damaged, so it is not certain whose it is. It cannot be stored."));
    }
    Trial& trial = run.test.trials.at(0);
    MouthSignals mouth = trial.mouth();
    const std::size_t most = mouth.samplesIn(Experiment::longestS);
    m_database.each("SELECT first_sample, samples FROM unfinished_run_parts WHERE run_id = ? ORDER BY first_sample",
                    {id}, [&](const QSqlRecord& row) {
                        const std::size_t first = row.value(0).toULongLong();
                        const std::optional<std::vector<double>> numbers = unpackSamples(row.value(1).toByteArray());
                        if (!numbers || first < mouth.size() || first > most) {
                            return;
                        }
                        while (mouth.size() < first) {
                            mouth.append({});
                        }
                        for (std::size_t i = 0; i + numbersInASample <= numbers->size(); i += numbersInASample) {
                            mouth.append({(*numbers)[i], (*numbers)[i + 1], (*numbers)[i + 2] != 0});
                        }
                    });
    trial.run()->mouth = std::make_shared<const MouthSignals>(std::move(mouth));
}

void UnfinishedRunStore::add(const UnfinishedRun& run, std::size_t firstSample)
{
    const QString& id = run.place.runId;
    Fields fields{{"touched_ms", run.touchedMs}, {"heading", sqlJson(runHeadingJson(run))}};
    if (firstSample == 0) {
        fields.insert(
            fields.begin(),
            {{"id", id}, {"patient_id", sqlTextOrNull(run.place.patientId)}, {"computer", sqlText(run.computer)}});
        insertChecked(m_database, "unfinished_runs", fields);
    } else if (updateChecked(m_database, "unfinished_runs", fields, "id = ?", {id}) == 0) {
        throw Error(Text::tr("What was saved of it has been removed."));
    }
    const MouthSignals& mouth = run.test.trials.at(0).mouth();
    std::vector<double> numbers;
    for (std::size_t i = 0; i < mouth.size(); ++i) {
        const MouthSample sample = mouth.at(i);
        numbers.insert(numbers.end(), {sample.pressure, sample.flow, sample.closed ? 1.0 : 0.0});
    }
    m_database.insert(
        "unfinished_run_parts",
        {{"run_id", id}, {"first_sample", static_cast<qint64>(firstSample)}, {"samples", packSamples(numbers)}});
}

void UnfinishedRunStore::touch(const QString& runId, qint64 nowMs)
{
    updateChecked(m_database, "unfinished_runs", {{"touched_ms", nowMs}}, "id = ?", {runId});
}

void UnfinishedRunStore::remove(const QString& runId)
{
    m_database.run("DELETE FROM unfinished_run_parts WHERE run_id = ?", {runId});
    m_database.run("DELETE FROM unfinished_runs WHERE id = ?", {runId});
}

} // namespace pulmo
