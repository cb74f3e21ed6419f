#include "core/archive/tests/DraftStore.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"

namespace pulmo {

std::optional<DraftStore::Draft> DraftStore::of(const QString& testId, const QString& accountId)
{
    const std::optional<QSqlRecord> row =
        firstOf(m_database.run("SELECT * FROM interpretation_drafts WHERE test_id = ? AND account_id = ? AND scope = ?",
                               {testId, accountId, keyText(m_scope)}));
    if (!row) {
        return std::nullopt;
    }
    if (!isIntact(*row)) {
        throw Error(Text::tr("Your draft of the interpretation is not as it was stored. Write it again."));
    }
    return Draft{row->value("patient_id").toString(), {row->value("text").toString(), row->value("basis").toString()}};
}

bool DraftStore::exists(const QString& testId, const QString& accountId)
{
    return !m_database
                .scalar("SELECT 1 FROM interpretation_drafts WHERE test_id = ? AND account_id = ? AND scope = ?",
                        {testId, accountId, keyText(m_scope)})
                .isNull();
}

void DraftStore::save(const QString& testId, const QString& accountId, const Draft& draft)
{
    upsertChecked(m_database, "interpretation_drafts",
                  {{"test_id", testId},
                   {"account_id", accountId},
                   {"scope", keyText(m_scope)},
                   {"patient_id", draft.patientId},
                   {"text", sqlText(draft.text.text)},
                   {"basis", sqlText(draft.text.basis)}});
}

void DraftStore::remove(const QString& testId, const QString& accountId)
{
    m_database.run("DELETE FROM interpretation_drafts WHERE test_id = ? AND account_id = ? AND scope = ?",
                   {testId, accountId, keyText(m_scope)});
}

} // namespace pulmo
