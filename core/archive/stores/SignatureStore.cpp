#include "core/archive/stores/SignatureStore.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"
#include "core/records/Json.h"

namespace pulmo {

std::vector<Signature> SignatureStore::of(const QString& testId, const QString& patientId)
{
    std::vector<Signature> signatures;
    for (const QSqlRecord& row :
         m_database.run("SELECT version, revision, signed_at, signer, account_id, analysis_version, summary, statement "
                        "FROM signatures WHERE test_id = ? AND patient_id = ? ORDER BY version",
                        {testId, patientId})) {
        signatures.push_back({row.value(0).toInt(), row.value(1).toInt(), Timestamp::fromIso(row.value(2).toString()),
                              row.value(3).toString(), row.value(4).toString()});
        if (!row.isNull("summary")) {
            signatures.back().values = {row.value("analysis_version").toInt(),
                                        summaryFromJson(jsonFrom(row.value("summary"))),
                                        row.value("statement").toString().toUtf8()};
        }
    }
    return signatures;
}

int SignatureStore::nextVersion(const QString& testId)
{
    return m_database.scalar("SELECT MAX(version) FROM signatures WHERE test_id = ?", {testId}).toInt() + 1;
}

void SignatureStore::add(const Test& test, const Signature& signature, const QByteArray& pdf)
{
    Fields fields{{"test_id", test.id},
                  {"version", signature.version},
                  {"patient_id", test.patientId},
                  {"revision", signature.revision},
                  {"signed_at", signature.at.toIso()},
                  {"signer", signature.signer},
                  {"account_id", signature.accountId},
                  {"sha256", sha256Of(pdf)},
                  {"pdf", pdf}};
    if (const std::optional<SignedValues>& values = signature.values) {
        fields.insert(fields.end(), {{"analysis_version", values->analysisVersion},
                                     {"summary", sqlJson(toJson(values->summary))},
                                     {"statement", sqlTextOrNull(QString::fromUtf8(values->statement))}});
    }
    insertChecked(m_database, "signatures", fields);
}

QByteArray SignatureStore::report(const QString& testId, int version)
{
    const std::optional<QSqlRecord> row =
        firstOf(m_database.run("SELECT * FROM signatures WHERE test_id = ? AND version = ?", {testId, version}));
    if (!row || !isIntact(*row) || sha256Of(row->value("pdf").toByteArray()) != row->value("sha256").toString()) {
        throw Error(Text::tr("Signed version %1 of test %2 is not as it was stored.").arg(version).arg(testId));
    }
    return row->value("pdf").toByteArray();
}

std::vector<std::pair<QString, int>> SignatureStore::versions(const QString& patientId)
{
    std::vector<std::pair<QString, int>> found;
    for (const QSqlRecord& row :
         patientId.isEmpty()
             ? m_database.run("SELECT test_id, version FROM signatures")
             : m_database.run("SELECT test_id, version FROM signatures WHERE patient_id = ?", {patientId})) {
        found.emplace_back(row.value(0).toString(), row.value(1).toInt());
    }
    return found;
}

} // namespace pulmo
