#include "core/archive/Archive.h"
#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"
#include "core/archive/tests/PayloadStore.h"
#include "core/records/Error.h"
#include "core/records/Json.h"

namespace pulmo {
namespace {

/// NULL for a value that holds nothing.
template <typename Value>
QVariant sqlJsonOrNull(const Value& value)
{
    return value == Value() ? QVariant() : sqlJson(toJson(value));
}

Error damaged(const QString& testId, const QString& cause)
{
    return Error(Text::tr("Test %1 is damaged in the archive: %2. Other tests are not affected.").arg(testId, cause));
}

QVariant sqlFlags(const std::set<TestFlag>& flags)
{
    QStringList keys;
    for (const TestFlag flag : flags) {
        keys << keyText(flag);
    }
    return sqlTextOrNull(keys.join(' '));
}

std::set<TestFlag> flagsFrom(const QVariant& cell)
{
    std::set<TestFlag> flags;
    for (const QString& key : cell.toString().split(' ', Qt::SkipEmptyParts)) {
        if (const std::optional<TestFlag> flag = fromKeyText<TestFlag>(key)) {
            flags.insert(*flag);
        }
    }
    return flags;
}

Fields fieldsOf(const Test& test)
{
    const std::optional<int>& wait = test.bronchodilator.waitMinutes;
    Fields fields{{"id", test.id},
                  {"patient_id", sqlTextOrNull(test.patientId)},
                  {"kind", test.kind.key()},
                  {"identity", sqlTextOrNull(test.identity)},
                  {"taken_at", test.takenAt.toIso()},
                  {"device_model", sqlText(test.deviceModel)},
                  {"device_serial", sqlText(test.deviceSerial)},
                  {"age_years", sqlNumber(test.ageYears)},
                  {"reference_set", test.reading.referenceSet},
                  {"second_set", sqlTextOrNull(test.reading.secondSet)},
                  {"rules", keyText(test.reading.rules)},
                  {"oscillometry_set", sqlTextOrNull(test.reading.oscillometrySet)},
                  {"rint_reading",
                   traitsOf(test).readBy == ReadBy::RintSettings ? sqlJson(toJson(test.rintReading)) : QVariant()},
                  {"drug", sqlText(test.bronchodilator.drug)},
                  {"dose", sqlText(test.bronchodilator.dose)},
                  {"drug_given_at", sqlTextOrNull(test.bronchodilator.givenAt.toString(Qt::ISODate))},
                  {"drug_wait_min", wait ? QVariant(*wait) : QVariant()},
                  {"device_pre", sqlJsonOrNull(test.device.pre)},
                  {"device_post", sqlJsonOrNull(test.device.post)},
                  {"claimed_patient", sqlJsonOrNull(test.claimed)},
                  {"unassigned_reason", sqlTextOrNull(test.unassignedReason)},
                  {"notes", sqlTextOrNull(test.notes.join('\n'))},
                  {"simulated", test.simulated ? 1 : 0},
                  {"withdrawn", test.withdrawn ? 1 : 0},
                  {"reported_model", test.reportedModel ? sqlJson(toJson(*test.reportedModel)) : QVariant()},
                  {"at_home", test.atHome ? 1 : 0},
                  {"reviewed", test.reviewed ? 1 : 0},
                  {"revision", test.revision},
                  {"flags", sqlFlags(test.flags)},
                  {"protocol", sqlTextOrNull(QString::fromUtf8(test.protocol))},
                  {"moved_bounds", sqlJsonOrNull(test.movedBounds)},
                  {"trial_count", static_cast<int>(test.trials.size())}};
    appendBody(fields, test.body);
    return fields;
}

Test testFrom(const QSqlRecord& row)
{
    const auto text = [&](const char* column) { return row.value(column).toString(); };
    const QVariant wait = row.value("drug_wait_min");
    return {.id = text("id"),
            .patientId = text("patient_id"),
            .kind = TestKind(text("kind")),
            .identity = text("identity"),
            .takenAt = Timestamp::fromIso(text("taken_at")),
            .deviceModel = text("device_model"),
            .deviceSerial = text("device_serial"),
            .body = bodyFrom(row),
            .ageYears = numberFrom(row.value("age_years")),
            .reading = {text("reference_set"), text("second_set"),
                        keyFrom<Rules>(row.value("rules")).value_or(Rules::Ats2019), text("oscillometry_set")},
            .rintReading = rintReadingFromJson(jsonFrom(row.value("rint_reading"))),
            .bronchodilator = {text("drug"), text("dose"), QTime::fromString(text("drug_given_at"), Qt::ISODate),
                               wait.isNull() ? std::nullopt : std::optional(wait.toInt())},
            .device = {deviceResultFromJson(jsonFrom(row.value("device_pre"))),
                       deviceResultFromJson(jsonFrom(row.value("device_post")))},
            .claimed = patientFromJson(jsonFrom(row.value("claimed_patient"))),
            .unassignedReason = text("unassigned_reason"),
            .notes = text("notes").split('\n', Qt::SkipEmptyParts),
            .simulated = row.value("simulated").toBool(),
            .withdrawn = row.value("withdrawn").toBool(),
            .atHome = row.value("at_home").toBool(),
            .reviewed = row.value("reviewed").toBool(),
            .revision = row.value("revision").toInt(),
            .reportedModel = modelChoiceFromJson(jsonFrom(row.value("reported_model"))),
            .flags = flagsFrom(row.value("flags")),
            .protocol = text("protocol").toUtf8(),
            .movedBounds = movedBoundsFromJson(jsonFrom(row.value("moved_bounds")))};
}

Trial trialFrom(const QSqlRecord& row)
{
    Trial trial{.id = row.value("id").toString(),
                .stage = keyFrom<Stage>(row.value("stage")).value_or(Stage::Pre),
                .takenAt = Timestamp::fromIso(row.value("taken_at").toString()),
                .source = row.value("source").toString(),
                .device = deviceResultFromJson(jsonFrom(row.value("device_result"))),
                .manoeuvre = keyFrom<Manoeuvre>(row.value("manoeuvre")).value_or(Manoeuvre::Forced)};
    if (const QVariant step = row.value("step"); !step.isNull()) {
        trial.step = step.toInt();
    }
    const std::optional<Verdict> fev1 = keyFrom<Verdict>(row.value("override_fev1"));
    const std::optional<Verdict> fvc = keyFrom<Verdict>(row.value("override_fvc"));
    if (fev1 && fvc) {
        trial.override = {{*fev1, *fvc}, row.value("override_reason").toString()};
    }
    return trial;
}

void saveTrial(Database& database, const QString& testId, int position, const Trial& trial)
{
    const std::optional<Override>& override = trial.override;
    upsertChecked(database, "trials",
                  {{"id", trial.id},
                   {"test_id", testId},
                   {"position", position},
                   {"stage", keyText(trial.stage)},
                   {"manoeuvre", keyText(trial.manoeuvre)},
                   {"step", trial.step ? QVariant(*trial.step) : QVariant()},
                   {"taken_at", sqlTextOrNull(trial.takenAt.toIso())},
                   {"source", sqlText(trial.source)},
                   {"content_hash", trial.contentHash()},
                   {"device_result", sqlJsonOrNull(trial.device)},
                   {"override_fev1", override ? keyText(override->verdicts.fev1) : QVariant()},
                   {"override_fvc", override ? keyText(override->verdicts.fvc) : QVariant()},
                   {"override_reason", override ? override->reason : QVariant()}});
    savePayload(database, trial);
}

} // namespace

Test TestStore::load(const QString& id)
{
    const Transaction snapshot(m_database, Transaction::Mode::Read);
    const std::vector<QSqlRecord> rows = m_database.run("SELECT * FROM tests WHERE id = ?", {id});
    if (rows.empty()) {
        throw Error(Text::tr("The archive has no test %1.").arg(id));
    }
    Test test = testFrom(rows.front());
    if (findKind(test.kind) == nullptr) {
        throw Error(
            Text::tr(
                "Test %1 is of the kind \"%2\", which this version of PulmoDesk does not know. It was left untouched.")
                .arg(id, test.kind.key().left(40)));
    }
    if (!isIntact(rows.front())) {
        throw damaged(id, Text::tr("a value of it is not as it was stored"));
    }
    for (const QSqlRecord& row : m_database.run("SELECT * FROM trials WHERE test_id = ? ORDER BY position", {id})) {
        test.trials.push_back(trialFrom(row));
        test.trials.back().payload = loadPayload(m_database, test.trials.back().id);
        if (!isIntact(row) || test.trials.back().contentHash() != row.value("content_hash").toString()) {
            throw damaged(id, Text::tr("trial %1 is not as it was stored").arg(test.trials.size()));
        }
    }
    for (const QSqlRecord& row : m_database.run("SELECT * FROM test_files WHERE test_id = ? ORDER BY role", {id})) {
        test.files.push_back({keyFrom<FileRole>(row.value("role")).value_or(FileRole::Source),
                              row.value("name").toString(), row.value("bytes").toByteArray()});
        if (sha256Of(test.files.back().bytes) != row.value("sha256").toString()) {
            throw damaged(id, Text::tr("the device's own record is not as it was stored"));
        }
    }
    if (const int expected = rows.front().value("trial_count").toInt(); std::ssize(test.trials) != expected) {
        throw damaged(id, Text::tr("it has %1 of its %2 trials").arg(test.trials.size()).arg(expected));
    }
    return test;
}

std::vector<StoredEntry> TestStore::select(const QString& condition, const QVariantList& values)
{
    std::vector<StoredEntry> entries;
    m_database.each(
        "SELECT tests.*, summary FROM tests LEFT JOIN summaries ON test_id = id AND analysis_version = ? WHERE " +
            condition + " ORDER BY taken_at DESC, id",
        QVariantList{analysisVersion} + values, [&](const QSqlRecord& row) {
            StoredEntry& entry = entries.emplace_back(StoredEntry{testFrom(row)});
            if (findKind(entry.test.kind) == nullptr) {
                entry.summary = Summary();
            } else if (const QJsonObject summary = jsonFrom(row.value("summary")); !summary.isEmpty()) {
                entry.summary = summaryFromJson(summary);
            }
        });
    return entries;
}

std::vector<StoredEntry> TestStore::ofPatient(const QString& patientId)
{
    return patientId.isEmpty() ? select("patient_id IS NULL", {}) : select("patient_id = ?", {patientId});
}

std::vector<TestEntry> TestStore::briefsOf(const QString& patientId)
{
    std::vector<TestEntry> entries;
    bool isStale = false;
    m_database.each("SELECT sex, height_cm, weight_kg, ethnicity, id, kind, taken_at, age_years, reference_set, "
                    "second_set, oscillometry_set, simulated, withdrawn, at_home, flags, summary "
                    "FROM tests LEFT JOIN summaries ON test_id = id AND analysis_version = ? WHERE patient_id = ? "
                    "ORDER BY taken_at, id",
                    {analysisVersion, patientId}, [&](const QSqlRecord& row) {
                        int column = 4;
                        const auto next = [&] { return row.value(column++); };
                        Test& test = entries.emplace_back().test;
                        test.body = bodyFrom(row);
                        test.id = next().toString();
                        test.kind = TestKind(next().toString());
                        test.takenAt = Timestamp::fromIso(next().toString());
                        test.ageYears = numberFrom(next());
                        test.reading = {next().toString(), next().toString()};
                        test.reading.oscillometrySet = next().toString();
                        test.simulated = next().toBool();
                        test.withdrawn = next().toBool();
                        test.atHome = next().toBool();
                        test.flags = flagsFrom(next());
                        const QJsonObject summary = jsonFrom(next());
                        isStale = isStale || summary.isEmpty() || findKind(test.kind) == nullptr;
                        entries.back().summary = summaryFromJson(summary);
                    });
    entries.resize(isStale ? 0 : entries.size());
    return entries;
}

StoredEntry TestStore::entry(const QString& id)
{
    std::vector<StoredEntry> found = select("id = ?", {id});
    if (found.empty()) {
        throw Error(Text::tr("The archive has no test %1.").arg(id));
    }
    return std::move(found.front());
}

std::vector<StoredEntry> TestStore::around(const QString& patientId, QDate date)
{
    return select("patient_id = ? AND taken_at >= ? AND taken_at < ?",
                  {patientId, date.addDays(-1).toString(Qt::ISODate), date.addDays(2).toString(Qt::ISODate)});
}

std::vector<StoredEntry> TestStore::dosedSince(QDate day)
{
    return select("drug_wait_min IS NOT NULL AND taken_at >= ?", {day.toString(Qt::ISODate)});
}

std::vector<StoredEntry> TestStore::unfinished()
{
    return select("protocol IS NOT NULL AND flags LIKE '%unfinished%' AND withdrawn = 0", {});
}

QString TestStore::latestId(const QString& patientId)
{
    return m_database
        .scalar("SELECT id FROM tests WHERE patient_id = ? ORDER BY taken_at DESC, id LIMIT 1", {patientId})
        .toString();
}

QDate TestStore::latestDay(const QString& patientId, const TestKind& kind)
{
    return Timestamp::fromIso(
               m_database
                   .scalar("SELECT MAX(taken_at) FROM tests WHERE patient_id = ? AND kind = ? AND withdrawn = 0",
                           {patientId, kind.key()})
                   .toString())
        .date;
}

std::vector<Unreviewed> TestStore::unreviewed(const Scope& scope, int limit, int& total)
{
    const QString waiting = "FROM tests WHERE reviewed = 0 AND withdrawn = 0 AND patient_id IS NOT NULL AND patient_id "
                            "NOT IN (SELECT id FROM patients WHERE biological_control = 1) AND at_home = ";
    QVariantList values;
    const QString covered = scope.sql("t.patient_id", values);
    std::vector<std::pair<Unreviewed, QString>> found;
    total = 0;
    m_database.each(QString("SELECT * FROM (SELECT patient_id, 0 AS at_home, 1 AS tests, id, taken_at %1 0 UNION ALL "
                            "SELECT patient_id, 1, COUNT(*), '', MAX(taken_at) %1 1 GROUP BY patient_id) t WHERE %2 "
                            "ORDER BY at_home, taken_at DESC")
                        .arg(waiting, covered),
                    values, [&](const QSqlRecord& row) {
                        total += row.value(2).toInt();
                        if (std::ssize(found) < limit) {
                            found.push_back({{row.value(0).toString(), row.value(1).toBool(), row.value(2).toInt(),
                                              row.value(3).toString()},
                                             row.value(4).toString()});
                        }
                    });
    std::vector<Unreviewed> listed;
    for (auto& [tests, latest] : found) {
        if (tests.atHome) {
            tests.testId =
                m_database
                    .scalar("SELECT id " + waiting + "1 AND patient_id = ? AND taken_at = ?", {tests.patientId, latest})
                    .toString();
        }
        listed.push_back(std::move(tests));
    }
    return listed;
}

QStringList TestStore::allIds()
{
    return firstColumn(m_database.run("SELECT id FROM tests"));
}

int TestStore::unassignedCount()
{
    return m_database.scalar("SELECT COUNT(*) FROM tests WHERE patient_id IS NULL AND withdrawn = 0").toInt();
}

QString TestStore::idByIdentity(const QString& identity)
{
    return m_database.scalar("SELECT id FROM tests WHERE identity = ?", {identity}).toString();
}

QStringList TestStore::idsByTrialHash(const QString& contentHash)
{
    return firstColumn(m_database.run("SELECT DISTINCT test_id FROM trials WHERE content_hash = ?", {contentHash}));
}

void TestStore::save(const Test& test, const Summary& summary)
{
    Transaction transaction(m_database);
    upsertChecked(m_database, "tests", fieldsOf(test));
    int position = 0;
    for (const Trial& trial : test.trials) {
        saveTrial(m_database, test.id, position++, trial);
    }
    for (const TestFile& file : test.files) {
        m_database.run(
            "INSERT INTO test_files (test_id, role, name, sha256, bytes) VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
            {test.id, keyText(file.role), sqlText(file.name), sha256Of(file.bytes), file.bytes});
    }
    saveSummary(test.id, summary);
    transaction.commit();
}

void TestStore::saveSummary(const QString& testId, const Summary& summary)
{
    upsertChecked(m_database, "summaries",
                  {{"test_id", testId}, {"analysis_version", analysisVersion}, {"summary", sqlJson(toJson(summary))}});
}

void TestStore::setReviewed(const QString& testId)
{
    updateChecked(m_database, "tests", {{"reviewed", 1}}, "id = ?", {testId});
}

} // namespace pulmo
