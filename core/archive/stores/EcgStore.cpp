#include "core/archive/stores/EcgStore.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"
#include "core/archive/tests/SampleCodec.h"

namespace pulmo {

EcgRecording loadEcg(Database& database, const QString& trialId)
{
    Ecg ecg;
    bool isDamaged = false;
    database.each("SELECT * FROM ecg_channels WHERE trial_id = ? ORDER BY position", {trialId},
                  [&](const QSqlRecord& row) {
                      isDamaged = isDamaged || !isIntact(row);
                      ecg.rateHz = row.value("rate_hz").toDouble();
                      ecg.channels.push_back(
                          {row.value("name").toString().toStdString(), keyFrom<Lead>(row.value("standard_lead")),
                           unpackSamples(row.value("samples").toByteArray()).value_or(std::vector<double>())});
                  });
    return isDamaged || ecg.channels.empty() ? EcgRecording()
                                             : EcgRecording{std::make_shared<const Ecg>(std::move(ecg))};
}

void saveEcg(Database& database, const QString& trialId, const Ecg& ecg)
{
    if (!database.scalar("SELECT 1 FROM ecg_channels WHERE trial_id = ?", {trialId}).isNull()) {
        return;
    }
    int position = 0;
    for (const EcgChannel& channel : ecg.channels) {
        insertChecked(database, "ecg_channels",
                      {{"trial_id", trialId},
                       {"position", position++},
                       {"name", sqlText(toQString(channel.name))},
                       {"standard_lead", sqlKey(channel.lead)},
                       {"rate_hz", ecg.rateHz},
                       {"samples", packSamples(channel.mv)}});
    }
}

std::vector<EcgGroup> EcgStore::groups()
{
    std::vector<EcgGroup> all;
    m_database.each("SELECT id, name FROM ecg_groups ORDER BY name", {}, [&](const QSqlRecord& row) {
        all.push_back({row.value(0).toString(), row.value(1).toString()});
    });
    return all;
}

void EcgStore::saveGroup(const EcgGroup& group)
{
    m_database.upsert("ecg_groups", {{"id", group.id}, {"name", group.name}});
}

void EcgStore::removeGroup(const QString& id)
{
    m_database.run("DELETE FROM ecg_cases WHERE group_id = ?", {id});
    m_database.run("DELETE FROM ecg_groups WHERE id = ?", {id});
}

std::vector<EcgListing> EcgStore::listings(const Scope& scope)
{
    QVariantList values;
    const QString covered = scope.sql("t.patient_id", values);
    std::vector<EcgListing> all;
    m_database.each(
        "SELECT t.id, t.patient_id, group_id, taken_at, simulated FROM tests t LEFT JOIN ecg_cases ON test_id = t.id "
        "WHERE kind = 'ecg' AND withdrawn = 0 AND t.patient_id IS NOT NULL AND " +
            covered + " ORDER BY taken_at, t.id",
        values, [&](const QSqlRecord& row) {
            all.push_back({row.value(0).toString(), row.value(1).toString(), row.value(2).toString(),
                           Timestamp::fromIso(row.value(3).toString()), row.value(4).toBool()});
        });
    return all;
}

void EcgStore::label(const QString& testId, const QString& groupId)
{
    m_database.run("DELETE FROM ecg_cases WHERE test_id = ?", {testId});
    if (!groupId.isEmpty()) {
        insertChecked(m_database, "ecg_cases", {{"test_id", testId}, {"group_id", groupId}});
    }
}

bool EcgStore::hasLabelledCase(const QString& patientId)
{
    return !m_database.scalar("SELECT 1 FROM tests JOIN ecg_cases ON test_id = id WHERE patient_id = ?", {patientId})
                .isNull();
}

std::vector<ModelEntry> EcgStore::models()
{
    std::vector<ModelEntry> all;
    m_database.each("SELECT version, method, trained_at, author, group_names, cases, simulated FROM ecg_models ORDER "
                    "BY version DESC",
                    {}, [&](const QSqlRecord& row) {
                        all.push_back({row.value(0).toInt(),
                                       keyFrom<EcgMethod>(row.value(1)).value_or(EcgMethod::Joint),
                                       Timestamp::fromIso(row.value(2).toString()), row.value(3).toString(),
                                       row.value(4).toString(), row.value(5).toInt(), row.value(6).toBool()});
                    });
    return all;
}

int EcgStore::addModel(const TrainedModel& model, const QString& author)
{
    const int version = m_database.scalar("SELECT MAX(version) FROM ecg_models").toInt() + 1;
    const QByteArray content = qCompress(model.toFile());
    QStringList names;
    for (const std::string& name : model.model.groupNames) {
        names << toQString(name);
    }
    m_database.insert("ecg_models", {{"version", version},
                                     {"method", keyText(model.model.method)},
                                     {"trained_at", sqlText(model.trainedAt.toIso())},
                                     {"author", sqlText(author)},
                                     {"group_names", sqlText(names.join(", "))},
                                     {"cases", static_cast<int>(model.validation.cases.size())},
                                     {"simulated", model.simulated ? 1 : 0},
                                     {"sha256", sha256Of(content)},
                                     {"content", content}});
    return version;
}

QByteArray EcgStore::modelFile(int version)
{
    const std::optional<QSqlRecord> row =
        firstOf(m_database.run("SELECT content, sha256 FROM ecg_models WHERE version = ?", {version}));
    if (!row || sha256Of(row->value(0).toByteArray()) != row->value(1).toString()) {
        throw Error(Text::tr("ECG model %1 is missing, or not as it was stored.").arg(version));
    }
    return qUncompress(row->value(0).toByteArray());
}

} // namespace pulmo
