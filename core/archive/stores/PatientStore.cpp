#include "core/archive/Archive.h"
#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"

#include <QRegularExpression>

namespace pulmo {
namespace {

/// Starts with the name, so that it also gives the order of a list.
QString searchKeyOf(const Patient& patient)
{
    QStringList parts{patient.familyName, patient.givenName};
    for (const Identifier& identifier : patient.identifiers) {
        parts << identifier.value;
    }
    parts << patient.birthDate.toString(Qt::ISODate) << patient.birthDate.toString("dd.MM.yyyy");
    return fold(joinPresent(parts, " "));
}

/// Further conditions on a patient's row. Appends their values.
QString holdingWords(const QString& words, QVariantList& values)
{
    static const QRegularExpression gaps(R"([\s,]+)");
    constexpr int mostWords = 10;
    QString conditions;
    for (const QString& word : fold(words).split(gaps, Qt::SkipEmptyParts).mid(0, mostWords)) {
        conditions += " AND search_key LIKE ? ESCAPE '!'";
        values << sqlContaining(word);
    }
    return conditions;
}

} // namespace

std::vector<Patient> PatientStore::select(const QString& condition, const QVariantList& values)
{
    std::vector<Patient> patients;
    for (const QSqlRecord& row :
         m_database.run("SELECT p.*, i.issuer, i.value FROM (SELECT * FROM patients WHERE " + condition +
                            ") p LEFT JOIN patient_identifiers i ON i.patient_id = p.id "
                            "ORDER BY p.search_key, p.id, i.position",
                        values)) {
        const QString id = row.value("id").toString();
        if (patients.empty() || patients.back().id != id) {
            patients.push_back({.id = id,
                                .familyName = row.value("family_name").toString(),
                                .givenName = row.value("given_name").toString(),
                                .birthDate = QDate::fromString(row.value("birth_date").toString(), Qt::ISODate),
                                .body = bodyFrom(row),
                                .diagnosis = row.value("diagnosis").toString(),
                                .simulated = row.value("simulated").toBool(),
                                .revision = row.value("revision").toInt(),
                                .isBiologicalControl = row.value("biological_control").toBool()});
            patients.back().contact = {row.value("phone").toString(), row.value("email").toString(),
                                       row.value("address").toString()};
        }
        if (!row.isNull("value")) {
            patients.back().identifiers.append({row.value("issuer").toString(), row.value("value").toString()});
        }
    }
    return patients;
}

std::vector<Patient> PatientStore::search(const QString& words, int limit, const Scope& scope)
{
    QVariantList values;
    QString condition = "1 = 1" + holdingWords(words, values);
    condition += " AND " + scope.sql("patients.id", values);
    return select(condition + " ORDER BY search_key LIMIT ?", values << limit);
}

std::vector<Patient> PatientStore::bornOn(QDate day, const QString& words, int limit)
{
    QVariantList values{day.toString(Qt::ISODate)};
    const QString condition = "birth_date = ?" + holdingWords(words, values);
    return select(condition + " ORDER BY search_key LIMIT ?", values << limit);
}

std::optional<Patient> PatientStore::byId(const QString& id)
{
    return firstOf(select("id = ?", {id}));
}

std::vector<Patient> PatientStore::byIdentifier(const QString& value)
{
    return select("id IN (SELECT patient_id FROM patient_identifiers WHERE folded_value = ?)",
                  {value.trimmed().toCaseFolded()});
}

std::vector<Patient> PatientStore::find(const QString& idOrIdentifier)
{
    if (std::optional<Patient> patient = byId(currentId(idOrIdentifier.trimmed().toLower()))) {
        return {std::move(*patient)};
    }
    return byIdentifier(idOrIdentifier);
}

bool PatientStore::isWithin(const QString& id, const Scope& scope)
{
    QVariantList values{id};
    const QString covered = scope.sql("p.id", values);
    return !m_database.scalar("SELECT 1 FROM patients p WHERE p.id = ? AND " + covered, values).isNull();
}

int PatientStore::count(const Scope& scope)
{
    QVariantList values;
    const QString covered = scope.sql("p.id", values);
    return m_database.scalar("SELECT COUNT(*) FROM patients p WHERE " + covered, values).toInt();
}

bool PatientStore::areAllSimulated()
{
    return count() > 0 && m_database.run("SELECT 1 FROM patients WHERE simulated = 0 LIMIT 1").empty() &&
           m_database.run("SELECT 1 FROM tests WHERE simulated = 0 LIMIT 1").empty();
}

void PatientStore::requireIntact(const QString& id)
{
    for (const char* select :
         {"SELECT * FROM patients WHERE id = ?", "SELECT * FROM patient_identifiers WHERE patient_id = ?"}) {
        if (!std::ranges::all_of(m_database.run(select, {id}), isIntact)) {
            throw Error(Text::tr("The details of patient %1 are not as they were stored. Restore a backup.").arg(id));
        }
    }
}

void PatientStore::save(const Patient& patient)
{
    Transaction transaction(m_database);
    // Saving would give a damaged value a good checksum.
    requireIntact(patient.id);
    Fields fields{{"id", patient.id},
                  {"family_name", sqlText(patient.familyName)},
                  {"given_name", sqlText(patient.givenName)},
                  {"birth_date", sqlTextOrNull(patient.birthDate.toString(Qt::ISODate))},
                  {"diagnosis", sqlText(patient.diagnosis)},
                  {"simulated", patient.simulated ? 1 : 0},
                  {"revision", patient.revision},
                  {"phone", sqlTextOrNull(patient.contact.phone)},
                  {"email", sqlTextOrNull(patient.contact.email)},
                  {"address", sqlTextOrNull(patient.contact.address)},
                  {"biological_control", patient.isBiologicalControl ? 1 : 0},
                  {"search_key", sqlText((patient.isStudySubject() ? "~ " : "") + searchKeyOf(patient))}};
    appendBody(fields, patient.body);
    upsertChecked(m_database, "patients", fields);
    m_database.run("DELETE FROM patient_identifiers WHERE patient_id = ?", {patient.id});
    int position = 0;
    for (const Identifier& identifier : patient.identifiers) {
        insertChecked(m_database, "patient_identifiers",
                      {{"patient_id", patient.id},
                       {"position", position++},
                       {"issuer", sqlText(identifier.issuer)},
                       {"value", identifier.value},
                       {"folded_value", identifier.value.toCaseFolded()}});
    }
    transaction.commit();
}

} // namespace pulmo
