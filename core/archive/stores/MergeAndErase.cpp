#include "core/archive/Archive.h"
#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"
#include "core/archive/stores/PatientRows.h"

namespace pulmo {

namespace {

void eraseTests(Database& database, const QString& condition, const QString& value)
{
    const QString tests = "SELECT id FROM tests WHERE " + condition;
    for (const char* table : {"recordings", "runs", "ecg_channels", "sounds"}) {
        database.run(
            QString("DELETE FROM %1 WHERE trial_id IN (SELECT id FROM trials WHERE test_id IN (%2))").arg(table, tests),
            {value});
    }
    for (const char* table : {"trials", "test_files", "summaries", "remarks", "signatures", "interpretation_drafts",
                              "ecg_cases", "outbox", "source_marks", "study_tests", "study_results", "order_tests"}) {
        database.run(QString("DELETE FROM %1 WHERE test_id IN (%2)").arg(table, tests), {value});
    }
    database.run("DELETE FROM tests WHERE " + condition, {value});
}

} // namespace

void removePatientRows(Database& database, const QString& id)
{
    database.run(
        "DELETE FROM unfinished_run_parts WHERE run_id IN (SELECT id FROM unfinished_runs WHERE patient_id = ?)", {id});
    database.run("DELETE FROM order_tests WHERE order_id IN (SELECT id FROM orders WHERE patient_id = ?)", {id});
    for (const char* table : {"patient_identifiers", "device_patients", "patient_physicians", "merged_patients",
                              "signatures", "care_plans", "care_notes", "visits", "pending_alerts", "outbox",
                              "practice_orders", "study_subjects", "orders", "confirmed_numbers", "unfinished_runs"}) {
        database.run(QString("DELETE FROM %1 WHERE patient_id = ?").arg(table), {id});
    }
    database.run("DELETE FROM patients WHERE id = ?", {id});
}

void PatientStore::erase(const QString& id)
{
    eraseTests(m_database, "patient_id = ?", id);
    // A draft about them may lie with a test that has since gone to someone else.
    m_database.run("DELETE FROM interpretation_drafts WHERE patient_id IN (SELECT id FROM merged_patients WHERE "
                   "patient_id = ? UNION SELECT ?)",
                   {id, id});
    m_database.run("UPDATE audit SET note = NULL, note_salt = NULL WHERE patient_id IN (SELECT id FROM merged_patients "
                   "WHERE patient_id = ? UNION SELECT ?)",
                   {id, id});
    // The reason for a merge that was undone stands under the other patient.
    m_database.run("UPDATE audit SET note = NULL, note_salt = NULL WHERE action = 'merge' AND detail = ?", {id});
    m_database.run("DELETE FROM device_keys WHERE serial IN (SELECT serial FROM device_patients JOIN devices USING "
                   "(serial) WHERE patient_id = ? AND kind = 'phone')",
                   {id});
    // A member of staff who was also a patient keeps their account.
    m_database.run("DELETE FROM patient_physicians WHERE account_id IN (SELECT id FROM accounts WHERE patient_id = ? "
                   "AND is_physician = 0)",
                   {id});
    m_database.run("DELETE FROM accounts WHERE patient_id = ? AND is_physician + is_lab + is_technical = 0", {id});
    m_database.run("UPDATE accounts SET patient_id = NULL WHERE patient_id = ?", {id});
    removePatientRows(m_database, id);
}

QStringList TestStore::idsMentioning(const QString& text)
{
    return firstColumn(m_database.run("SELECT test_id FROM remarks WHERE text LIKE ? ESCAPE '!' UNION SELECT id FROM "
                                      "tests WHERE notes LIKE ? ESCAPE '!' "
                                      "OR unassigned_reason LIKE ? ESCAPE '!' OR claimed_patient LIKE ? ESCAPE '!'",
                                      QVariantList(4, sqlContaining(text))));
}

void TestStore::redact(const QString& testId, const QString& text, const QString& replacement)
{
    for (const QSqlRecord& row :
         m_database.run("SELECT kind, position, text FROM remarks WHERE test_id = ?", {testId})) {
        if (QString line = row.value("text").toString(); line.contains(text)) {
            updateChecked(m_database, "remarks", {{"text", line.replace(text, replacement)}},
                          "test_id = ? AND kind = ? AND position = ?",
                          {testId, row.value("kind"), row.value("position")});
        }
    }
    for (const QString column : {"notes", "unassigned_reason"}) {
        QString cell = m_database.scalar(QString("SELECT %1 FROM tests WHERE id = ?").arg(column), {testId}).toString();
        if (cell.contains(text)) {
            updateChecked(m_database, "tests", {{column, cell.replace(text, replacement)}}, "id = ?", {testId});
        }
    }
}

void TestStore::forgetClaim(const QString& testId)
{
    updateChecked(m_database, "tests", {{"claimed_patient", QVariant()}}, "id = ?", {testId});
}

void TestStore::erase(const QString& testId)
{
    eraseTests(m_database, "id = ?", testId);
}

} // namespace pulmo
