#include "core/archive/tests/RunStore.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"
#include "core/archive/tests/SampleCodec.h"

namespace pulmo {
namespace {

void appendLimits(Fields& fields, const QString& channel, const std::optional<Range>& limits)
{
    fields.emplace_back(channel + "_low", limits ? limits->low : QVariant());
    fields.emplace_back(channel + "_high", limits ? limits->high : QVariant());
}

std::optional<Range> limitsFrom(const QSqlRecord& row, const QString& channel)
{
    const QVariant low = row.value(channel + "_low");
    return low.isNull() ? std::nullopt : std::optional(Range{low.toDouble(), row.value(channel + "_high").toDouble()});
}

} // namespace

std::optional<Run> loadRun(Database& database, const QString& trialId)
{
    const std::vector<QSqlRecord> rows = database.run("SELECT * FROM runs WHERE trial_id = ?", {trialId});
    if (rows.empty() || !isIntact(rows.front())) {
        return std::nullopt;
    }
    const QSqlRecord& row = rows.front();
    const auto channel = [&](const char* column) {
        return unpackSamples(row.value(column).toByteArray()).value_or(std::vector<double>());
    };
    const std::vector<double> valve = channel("valve");
    MouthSignals mouth{row.value("interval_s").toDouble(), channel("pressure"),         channel("flow"),
                       {valve.begin(), valve.end()},       limitsFrom(row, "pressure"), limitsFrom(row, "flow")};
    if (mouth.pressure.size() != mouth.size() || (!row.isNull("valve") && valve.size() != mouth.size())) {
        return std::nullopt;
    }
    Run run{std::make_shared<const MouthSignals>(std::move(mouth)),
            {},
            overridesFromJson(jsonFrom(row.value("overrides")))};
    if (!row.isNull("setup")) {
        run.setup = runSetupFromJson(jsonFrom(row.value("setup")));
    }
    return run;
}

void saveRun(Database& database, const QString& trialId, const Run& run)
{
    const QVariant overrides = sqlJson(toJson(run.overrides));
    if (!database.scalar("SELECT 1 FROM runs WHERE trial_id = ?", {trialId}).isNull()) {
        updateChecked(database, "runs", {{"overrides", overrides}}, "trial_id = ? AND overrides <> ?",
                      {trialId, overrides});
        return;
    }
    const MouthSignals& mouth = *run.mouth;
    Fields fields{{"trial_id", trialId},
                  {"interval_s", mouth.intervalS},
                  {"setup", run.setup ? sqlJson(toJson(*run.setup)) : QVariant()},
                  {"overrides", overrides},
                  {"pressure", packSamples(mouth.pressure)},
                  {"flow", packSamples(mouth.flow)},
                  {"valve", mouth.valve.empty() ? QVariant() : packSamples({mouth.valve.begin(), mouth.valve.end()})}};
    appendLimits(fields, "pressure", mouth.pressureLimits);
    appendLimits(fields, "flow", mouth.flowLimits);
    upsertChecked(database, "runs", fields);
}

} // namespace pulmo
