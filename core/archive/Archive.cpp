#include "core/archive/Archive.h"

#include "core/archive/CheckedRows.h"
#include "core/archive/Schema.h"
#include "core/platform/Files.h"
#include "core/records/Error.h"

#include <QFileInfo>
#include <QScopeGuard>

namespace pulmo {
namespace {

/// A new file appears with its tables or not at all, so that an empty one is a sign of damage and not of a kill.
QString createdIfMissing(const QString& path)
{
    if (!Database::isUrl(path) && !QFileInfo::exists(path) && !path.isEmpty()) {
        const QString draft = path + ".new-" + newId().right(8);
        const auto tidy = qScopeGuard([&] { QFile::remove(draft); });
        {
            Database database(draft, Opening::CreateIfMissing);
            migrate(database, static_cast<int>(schemaMigrations().size()));
        }
        try {
            moveFile(draft, path, IfPresent::Refuse);
        } catch (const Error&) {
            // Another program may have been quicker, which is as good.
            if (!QFileInfo::exists(path)) {
                throw;
            }
        }
    }
    return path;
}

QString keyOf(RemarkKind kind)
{
    return kind == RemarkKind::Comment ? "comment" : "change";
}

} // namespace

Archive::Archive(const QString& path, Opening opening)
    : m_database(opening == Opening::CreateIfMissing ? createdIfMissing(path) : path, opening)
{
    prepareArchive(m_database, opening);
}

std::vector<Remark> Archive::remarks(const QString& testId, RemarkKind kind)
{
    std::vector<Remark> remarks;
    for (const QSqlRecord& row : m_database.run("SELECT written_at, author, text, author_id, code FROM remarks WHERE "
                                                "test_id = ? AND kind = ? ORDER BY position",
                                                {testId, keyOf(kind)})) {
        remarks.push_back({Timestamp::fromIso(row.value(0).toString()), row.value(1).toString(),
                           row.value(2).toString(), row.value(3).toString(), row.value(4).toString()});
    }
    return remarks;
}

void Archive::addRemark(const QString& testId, RemarkKind kind, const Remark& remark)
{
    const QVariant position = m_database.scalar(
        "SELECT COALESCE(MAX(position) + 1, 0) FROM remarks WHERE test_id = ? AND kind = ?", {testId, keyOf(kind)});
    insertChecked(m_database, "remarks",
                  {{"test_id", testId},
                   {"kind", keyOf(kind)},
                   {"position", position},
                   {"written_at", remark.at.toIso()},
                   {"author", sqlText(remark.author)},
                   {"text", remark.text},
                   {"author_id", sqlTextOrNull(remark.authorId)},
                   {"code", sqlTextOrNull(remark.code)}});
}

int Archive::removeRemark(const QString& testId, RemarkKind kind, const Remark& remark)
{
    return static_cast<int>(
        m_database
            .run(
                "DELETE FROM remarks WHERE test_id = ? AND kind = ? AND written_at = ? AND text = ? RETURNING position",
                {testId, keyOf(kind), remark.at.toIso(), remark.text})
            .size());
}

QMap<QString, QString> Archive::settings()
{
    QMap<QString, QString> settings;
    for (const QSqlRecord& row : m_database.run("SELECT name, value FROM settings")) {
        settings.insert(row.value(0).toString(), row.value(1).toString());
    }
    return settings;
}

void Archive::saveSettings(const QMap<QString, QString>& settings)
{
    Transaction transaction(m_database);
    for (auto setting = settings.begin(); setting != settings.end(); ++setting) {
        m_database.upsert("settings", {{"name", setting.key()}, {"value", sqlText(setting.value())}});
    }
    transaction.commit();
}

Transaction Archive::writeInPassing()
{
    if (!m_database.scalar("SELECT seal FROM archive_state WHERE id = ?", {1}).isNull()) {
        throw Error(Text::tr("This is a backup."));
    }
    return write();
}

bool Archive::dropOldPages()
{
    return m_database.truncateLog();
}

QStringList Archive::structuralProblems()
{
    QStringList problems;
    if (m_database.isServer()) {
        return problems; // The server keeps its own structure and references.
    }
    for (const QSqlRecord& row : m_database.run("PRAGMA integrity_check")) {
        if (row.value(0) != "ok") {
            problems << Text::tr("The file is damaged: %1").arg(row.value(0).toString());
        }
    }
    for (const QSqlRecord& row : m_database.run("PRAGMA foreign_key_check")) {
        problems << Text::tr("A row of %1 points to a missing row of %2.")
                        .arg(row.value("table").toString(), row.value("parent").toString());
    }
    return problems;
}

} // namespace pulmo
