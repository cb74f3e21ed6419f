#include "core/archive/stores/SourceStore.h"

#include "core/archive/Columns.h"

namespace pulmo {

QStringList SourceStore::marksOf(const QString& testId)
{
    return firstColumn(m_database.run("SELECT mark FROM source_marks WHERE test_id = ?", {testId}));
}

void SourceStore::addMarks(const QString& testId, const QStringList& marks)
{
    for (const QString& mark : marks) {
        m_database.run("INSERT INTO source_marks (test_id, mark) VALUES (?, ?) ON CONFLICT DO NOTHING", {testId, mark});
    }
}

QStringList SourceStore::idsMarked(const QString& mark)
{
    return firstColumn(m_database.run("SELECT test_id FROM source_marks WHERE mark = ?", {mark}));
}

QStringList SourceStore::idsByIdentityStart(const QString& start)
{
    // A range uses the index, but on a server its order is that of a language, which ignores punctuation.
    if (m_database.isServer()) {
        return firstColumn(m_database.run("SELECT id FROM tests WHERE starts_with(identity, ?)", {start}));
    }
    return firstColumn(
        m_database.run("SELECT id FROM tests WHERE identity >= ? AND identity < ?", {start, start + QChar(0x7f)}));
}

} // namespace pulmo
