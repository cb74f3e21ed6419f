#include "core/clinic/backup/Backups.h"

#include "core/archive/Copy.h"
#include "core/clinic/backup/WorkFolder.h"
#include "core/platform/Files.h"

#include <QCryptographicHash>
#include <QDir>

#include <cerrno>

namespace pulmo {

namespace {

const QString timeInName = "yyyyMMdd-HHmmss-zzz";

/// A full disk is reported under `shownAs`, since the work file's name means nothing to the user.
void writeCopy(Database& source, const QString& path, const QString& shownAs, const Progress& progress)
{
    try {
        writeSealedCopy(source, path, progress);
    } catch (const ArchiveUnwritable&) {
        throw cannotWrite(shownAs, ENOSPC);
    }
}

} // namespace

QString backupNamePrefix(const QString& archivePath)
{
    return "pulmodesk-" + QCryptographicHash::hash(archivePath.toUtf8(), QCryptographicHash::Sha256).toHex().left(6) +
           '-';
}

QString Backups::nameForNow()
{
    return backupNamePrefix(m_clinic.archivePath()) + QDateTime::currentDateTimeUtc().toString(timeInName) + ".backup";
}

Backups::InFolder Backups::backupsIn(const QString& folder)
{
    m_access.require(Right::Administer);
    const QFileInfoList all = QDir(folder).entryInfoList({backupNamePrefix(m_clinic.archivePath()) + "2*-*-*.backup"},
                                                         QDir::Files, QDir::Name | QDir::Reversed);
    const QString now = nameForNow();
    InFolder found;
    for (const QFileInfo& file : all) {
        QStringList& list = file.fileName() > now ? found.future : found.past;
        list << file.absoluteFilePath();
    }
    return found;
}

void Backups::updateCopies(const Grant& grant, const std::function<void(CopyStore)>& update)
{
    try {
        Transaction transaction = grant.archive().writeInPassing();
        update(CopyStore(grant.archive().database()));
        transaction.commit();
    } catch (const Error&) {
        // An archive on a full or read-only disk needs its backup most of all.
    }
}

BackupResult Backups::write(const QString& out, const std::optional<BackupKey>& key, const Progress& progress)
{
    const Grant grant = m_access.grant(Right::Administer);
    const QFileInfo target(QFileInfo(out).isDir() ? QDir(out).filePath(nameForNow()) : out);
    if (target.exists() && (target.size() > 0 || !target.isFile())) {
        throw Error(Text::tr("%1 exists, and was not overwritten. Choose another name, or a folder.").arg(out));
    }
    // A missing folder may be a drive that is not plugged in.
    if (!target.dir().exists()) {
        throw Error(Text::tr("There is no folder %1.").arg(target.absolutePath()));
    }
    Database& database = grant.archive().database();
    database.requireSound();
    BackupResult result{target.absoluteFilePath()};
    const WorkFolder work(key ? WorkFolder::placeFor(database.address()) : target.absolutePath());
    writeCopy(database, work.file("copy"), key ? WorkFolder::placeFor(database.address()) : result.path, progress);
    {
        Archive copy(work.file("copy"), Opening::Again);
        verifySeal(copy.database(), progress);
        result.check = wholeCheck(copy, progress);
    }
    if (key) {
        encryptFile(work.file("copy"), result.path, *key);
    } else {
        moveFile(work.file("copy"), result.path);
    }
    m_access.note({.action = AuditAction::Backup, .detail = key ? "encrypted" : ""});
    updateCopies(grant, [&](CopyStore copies) {
        copies.add({result.path, CopyKind::Backup, QDateTime::currentDateTime()});
    });
    result.datedInFuture = backupsIn(target.absolutePath()).future;
    result.datedInFuture.removeAll(result.path);
    return result;
}

RestoreResult Backups::preview(const QString& file, const QString& passphrase, const Progress& progress)
{
    m_access.require(Right::Administer);
    return previewRestore({m_clinic.archiveAddress(), file, passphrase}, progress);
}

bool Backups::wasRestored()
{
    const Grant grant = m_access.grant(Right::Administer);
    return !grant.archive().audit().search({.action = AuditAction::Restore, .limit = 1}).empty();
}

QDateTime Backups::last()
{
    const Grant grant = m_access.grant(Right::Administer);
    return grant.archive().audit().state().lastBackup;
}

int Backups::prune(const QString& newBackup, int keep)
{
    const Grant grant = m_access.grant(Right::Administer);
    QStringList others = backupsIn(QFileInfo(newBackup).absolutePath()).past;
    others.removeAll(QFileInfo(newBackup).absoluteFilePath());
    int removed = 0;
    for (const QString& path : others.mid(std::max(keep, 1) - 1)) {
        if (QFile::remove(path)) {
            updateCopies(grant, [&](CopyStore copies) { copies.remove(path); });
            ++removed;
        }
    }
    return removed;
}

QDateTime Backups::newestIn(const QString& folder)
{
    return QFileInfo(backupsIn(folder).past.value(0)).lastModified();
}

RestoreResult Backups::restore(const QString& file, const QString& passphrase, const Progress& progress)
{
    m_access.require(Right::Administer);
    return restoreBackup({m_clinic.archiveAddress(), file, passphrase, m_access.actor()}, progress);
}

ArchiveCheck Backups::moveTo(const QString& url, const Progress& progress)
{
    const Grant grant = m_access.grant(Right::Administer);
    Archive& source = grant.archive();
    if (source.database().isServer() || !Database::isUrl(url)) {
        throw Error(Text::tr(
            "An archive moves from a file to a postgresql:// address. For the way back, restore a backup to a file."));
    }
    Archive target(url, Opening::CreateIfMissing);
    Transaction transaction = m_access.write();
    m_access.record({AuditAction::Move});
    ArchiveCheck check = wholeCheck(source, progress);
    if (!check.problems.isEmpty()) {
        throw Error(Text::tr("The archive was not moved, since its check fails. %1").arg(check.problems.front()));
    }
    Transaction arrival = target.write();
    if (target.patients().count() > 0 || !target.tests().allIds().isEmpty() || !target.accounts().all().empty()) {
        throw Error(Text::tr("%1 holds an archive already. Nothing was changed.").arg(target.path()));
    }
    copyArchive(source.database(), target.database(), progress);
    CopyStore(target.database()).add({source.path(), CopyKind::MovedFrom, QDateTime::currentDateTime()});
    source.audit().markMoved(target.path());
    arrival.commit();
    transaction.commit();
    return check;
}

RestoreResult restoreArchive(const QString& address, const QString& file, const QString& passphrase,
                             const Progress& progress)
{
    return restoreBackup({address, file, passphrase}, progress);
}

} // namespace pulmo
