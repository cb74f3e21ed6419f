#include "core/archive/studies/StudyStore.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"

#include <QJsonArray>

namespace pulmo {
namespace {

QJsonArray studyLabelsJson(const std::vector<StudyLabel>& labels)
{
    QJsonArray array;
    for (const StudyLabel& label : labels) {
        array.append(QJsonObject{{"id", label.id}, {"name", label.name}, {"stage", keyText(label.stage)}});
    }
    return array;
}

std::vector<StudyLabel> studyLabelsFrom(const QJsonArray& array)
{
    std::vector<StudyLabel> labels;
    for (const auto& label : array) {
        labels.push_back({label[u"id"].toString(), label[u"name"].toString(),
                          fromKeyText<Stage>(label[u"stage"].toString()).value_or(Stage::Pre)});
    }
    return labels;
}

QJsonObject studyDesignJson(const Study& study)
{
    QJsonArray protocol;
    for (const ProtocolStep& step : study.protocol) {
        protocol.append(QJsonObject{{"id", step.id},
                                    {"name", step.name},
                                    {"settings", toJson(step.settings)},
                                    {"reading", toJson(step.reading)}});
    }
    return {{"aim", study.aim},
            {"groups", studyLabelsJson(study.groups)},
            {"conditions", studyLabelsJson(study.conditions)},
            {"protocol", protocol}};
}

Study studyFrom(const QSqlRecord& row)
{
    const QJsonObject design = jsonFrom(row.value("design"));
    Study study{row.value("id").toString(), row.value("name").toString(), design["aim"].toString(),
                studyLabelsFrom(design["groups"].toArray()), studyLabelsFrom(design["conditions"].toArray())};
    const QJsonArray protocol = design["protocol"].toArray();
    for (const auto& step : protocol) {
        study.protocol.push_back({step[u"id"].toString(), step[u"name"].toString(),
                                  occlusionSettingsFromJson(step[u"settings"].toObject()),
                                  rintReadingFromJson(step[u"reading"].toObject())});
    }
    study.revision = row.value("revision").toInt();
    return study;
}

} // namespace

std::vector<QSqlRecord> StudyStore::intactRows(const QString& sql, const QVariantList& values)
{
    std::vector<QSqlRecord> rows = m_database.run(sql, values);
    if (!std::ranges::all_of(rows, isIntact)) {
        throw Error(Text::tr("A study is not as it was stored. Its tests are not affected. Check the archive."));
    }
    return rows;
}

std::vector<Study> StudyStore::all()
{
    std::vector<Study> studies;
    // Unchecked, so that one damaged study does not hide the others.
    for (const QSqlRecord& row : m_database.run("SELECT * FROM studies ORDER BY name")) {
        studies.push_back(studyFrom(row));
    }
    return studies;
}

Study StudyStore::byId(const QString& id)
{
    const std::vector<QSqlRecord> rows = intactRows("SELECT * FROM studies WHERE id = ?", {sqlText(id)});
    if (rows.empty()) {
        throw Error(Text::tr("That study is no longer in the archive."));
    }
    return studyFrom(rows.front());
}

void StudyStore::save(const Study& study)
{
    Fields fields{{"name", study.name}, {"design", sqlJson(studyDesignJson(study))}, {"revision", study.revision}};
    if (updateChecked(m_database, "studies", fields, "id = ?", {study.id}) == 0) {
        fields.insert(fields.begin(), {{"id", study.id}, {"last_number", 0}});
        insertChecked(m_database, "studies", fields);
    }
}

void StudyStore::remove(const QString& id)
{
    m_database.run("DELETE FROM study_results WHERE analysis_id = ? OR analysis_id IN (SELECT id FROM study_analyses "
                   "WHERE study_id = ?)",
                   {id, id});
    for (const char* table : {"study_analyses", "study_tests", "study_subjects"}) {
        m_database.run(QString("DELETE FROM %1 WHERE study_id = ?").arg(table), {id});
    }
    m_database.run("DELETE FROM studies WHERE id = ?", {id});
}

int StudyStore::takeNumber(const QString& studyId)
{
    const int number = m_database.scalar("SELECT last_number FROM studies WHERE id = ?", {studyId}).toInt() + 1;
    updateChecked(m_database, "studies", {{"last_number", number}}, "id = ?", {studyId});
    return number;
}

std::vector<Enrolment> StudyStore::enrolmentsWhere(const QString& column, const QString& value)
{
    std::vector<Enrolment> found;
    for (const QSqlRecord& row :
         intactRows(QString("SELECT * FROM study_subjects WHERE %1 = ? ORDER BY id").arg(column), {sqlText(value)})) {
        const auto text = [&](const char* name) { return row.value(name).toString(); };
        found.push_back({text("id"), text("study_id"), text("patient_id"), text("code"), text("group_id")});
    }
    return found;
}

std::vector<Enrolment> StudyStore::enrolments(const QString& studyId)
{
    return enrolmentsWhere("study_id", studyId);
}

std::vector<Enrolment> StudyStore::enrolmentsOf(const QString& patientId)
{
    return enrolmentsWhere("patient_id", patientId);
}

void StudyStore::saveEnrolment(const Enrolment& enrolment)
{
    upsertChecked(m_database, "study_subjects",
                  {{"id", enrolment.id},
                   {"study_id", enrolment.studyId},
                   {"patient_id", enrolment.patientId},
                   {"code", enrolment.code},
                   {"group_id", sqlTextOrNull(enrolment.groupId)}});
}

void StudyStore::removeSubject(const QString& studyId, const QString& patientId)
{
    m_database.run(
        "DELETE FROM study_tests WHERE study_id = ? AND test_id IN (SELECT id FROM tests WHERE patient_id = ?)",
        {studyId, patientId});
    m_database.run("DELETE FROM study_subjects WHERE study_id = ? AND patient_id = ?", {studyId, patientId});
}

std::vector<StudyTest> StudyStore::tests(const QString& studyId)
{
    std::vector<StudyTest> found;
    for (const QSqlRecord& row :
         intactRows("SELECT * FROM study_tests WHERE study_id = ? ORDER BY test_id, stage DESC", {studyId})) {
        found.push_back({row.value("test_id").toString(),
                         keyFrom<Stage>(row.value("stage")).value_or(Stage::Pre),
                         {studyId, row.value("condition_id").toString(), row.value("step_id").toString()}});
    }
    return found;
}

void StudyStore::saveTest(const StudyTest& test)
{
    upsertChecked(m_database, "study_tests",
                  {{"test_id", test.testId},
                   {"study_id", test.slot.studyId},
                   {"stage", keyText(test.stage)},
                   {"condition_id", test.slot.conditionId},
                   {"step_id", test.slot.stepId}});
}

void StudyStore::removeTest(const QString& studyId, const QString& testId, Stage stage)
{
    m_database.run("DELETE FROM study_tests WHERE study_id = ? AND test_id = ? AND stage = ?",
                   {studyId, testId, keyText(stage)});
}

std::vector<StudyAnalysis> StudyStore::analyses(const QString& studyId)
{
    std::vector<StudyAnalysis> found;
    for (const QSqlRecord& row : intactRows("SELECT * FROM study_analyses WHERE study_id = ? ORDER BY id", {studyId})) {
        found.push_back({row.value("id").toString(), row.value("name").toString(),
                         rintReadingFromJson(jsonFrom(row.value("reading"))),
                         Timestamp::fromIso(row.value("made_at").toString()), row.value("author").toString()});
    }
    return found;
}

void StudyStore::addAnalysis(const QString& studyId, const StudyAnalysis& analysis)
{
    insertChecked(m_database, "study_analyses",
                  {{"id", analysis.id},
                   {"study_id", studyId},
                   {"name", analysis.name},
                   {"reading", sqlJson(toJson(analysis.reading.value_or(RintReading())))},
                   {"made_at", analysis.madeAt.toIso()},
                   {"author", sqlText(analysis.author)}});
}

void StudyStore::removeAnalysis(const QString& id)
{
    m_database.run("DELETE FROM study_results WHERE analysis_id = ?", {id});
    m_database.run("DELETE FROM study_analyses WHERE id = ?", {id});
}

QHash<QString, StudyStore::CachedResults> StudyStore::results(const QString& analysisId)
{
    QHash<QString, CachedResults> found;
    m_database.each("SELECT * FROM study_results WHERE analysis_id = ?", {analysisId}, [&](const QSqlRecord& row) {
        if (isIntact(row)) {
            found.insert(row.value("test_id").toString(),
                         {row.value("stamp").toString(), row.value("results").toString().toUtf8()});
        }
    });
    return found;
}

void StudyStore::saveResults(const QString& analysisId, const QString& testId, const CachedResults& results)
{
    upsertChecked(m_database, "study_results",
                  {{"test_id", testId},
                   {"analysis_id", analysisId},
                   {"stamp", results.stamp},
                   {"results", QString::fromUtf8(results.json)}});
}

} // namespace pulmo
