#include "core/archive/tests/RecordingStore.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"
#include "core/archive/tests/SampleCodec.h"

namespace pulmo {

std::optional<Recording> loadRecording(Database& database, const QString& trialId)
{
    const std::vector<QSqlRecord> rows = database.run("SELECT * FROM recordings WHERE trial_id = ?", {trialId});
    if (rows.empty() || !isIntact(rows.front())) {
        return std::nullopt;
    }
    const QSqlRecord& row = rows.front();
    const std::optional<Signal> signal = keyFrom<Signal>(row.value("signal"));
    std::optional<std::vector<double>> samples = unpackSamples(row.value("samples").toByteArray());
    if (!signal || !samples) {
        return std::nullopt;
    }
    Recording recording{.signal = *signal,
                        .samples = std::move(*samples),
                        .intervalS = row.value("interval_s").toDouble(),
                        .isBtps = row.value("is_btps").toBool()};
    if (!row.isNull("times")) {
        recording.timesS = unpackSamples(row.value("times").toByteArray()).value_or(std::vector<double>());
        if (recording.timesS.size() != recording.samples.size()) {
            return std::nullopt;
        }
    }
    if (!row.isNull("temperature_c")) {
        recording.ambient = {row.value("temperature_c").toDouble(), row.value("pressure_kpa").toDouble(),
                             row.value("humidity").toDouble()};
    }
    // Rows from before format 9 have no such temperature, which matters only where a correction is applied.
    if (!row.isNull("expired_gas_c") || (recording.ambient && !recording.isBtps)) {
        recording.expiredGasC = numberFrom(row.value("expired_gas_c"));
    }
    return recording;
}

void saveRecording(Database& database, const QString& trialId, const Recording& recording)
{
    const std::vector<QSqlRecord> stored =
        database.run("SELECT expired_gas_c FROM recordings WHERE trial_id = ?", {trialId});
    if (!stored.empty()) {
        if (numberFrom(stored.front().value(0)) != recording.expiredGasC) {
            updateChecked(database, "recordings", {{"expired_gas_c", sqlNumber(recording.expiredGasC)}}, "trial_id = ?",
                          {trialId});
        }
        return;
    }
    const std::optional<Ambient>& ambient = recording.ambient;
    insertChecked(database, "recordings",
                  {{"trial_id", trialId},
                   {"signal", keyText(recording.signal)},
                   {"interval_s", recording.intervalS},
                   {"is_btps", recording.isBtps ? 1 : 0},
                   {"temperature_c", ambient ? ambient->temperatureC : QVariant()},
                   {"pressure_kpa", ambient ? ambient->pressureKpa : QVariant()},
                   {"humidity", ambient ? ambient->humidity : QVariant()},
                   {"expired_gas_c", sqlNumber(recording.expiredGasC)},
                   {"times", recording.timesS.empty() ? QVariant() : packSamples(recording.timesS)},
                   {"samples", packSamples(recording.samples)}});
}

} // namespace pulmo
