#include "core/clinic/Backups.h"

#include "core/archive/Copy.h"
#include "core/archive/Schema.h"
#include "core/clinic/WorkFolder.h"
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

/// Returns whether it had a seal.
bool verifySeal(Database& backup, const Progress& progress)
{
    if (schemaVersionOf(backup) == 0) {
        throw Error(Text::tr("It is empty."));
    }
    const QString seal = sealOf(backup);
    if (!seal.isEmpty() && digestOf(backup, progress) != seal) {
        throw Error(Text::tr("It is not as it was written."));
    }
    return !seal.isEmpty();
}

ArchiveCheck wholeCheck(Archive& archive, const Progress& progress)
{
    bool stopped = false;
    ArchiveCheck check =
        checkArchive(archive, [&](int done, int total) { return !(stopped = progress && !progress(done, total)); });
    if (stopped) {
        throw Error(Text::tr("Stopped. Nothing was changed."));
    }
    return check;
}

/// Leaves a verified copy of today's format in the work folder.
ArchiveCheck stage(const QString& file, const QString& passphrase, const WorkFolder& work, const Progress& progress)
{
    try {
        const bool isEncrypted = isEncryptedBackup(file);
        if (isEncrypted) {
            decryptFile(file, work.file("plain"), BackupKey::forFile(file, passphrase));
        }
        Database backup(isEncrypted ? work.file("plain") : QFileInfo(file).absoluteFilePath(), Opening::Existing);
        const bool isSealed = verifySeal(backup, progress);
        writeSealedCopy(backup, work.file("staged"), progress);
        Archive staged(work.file("staged"), Opening::Again);
        ArchiveCheck check = wholeCheck(staged, progress);
        if (!isSealed && !check.problems.isEmpty()) {
            throw Error(check.problems.front());
        }
        return check;
    } catch (const DamagedArchive&) {
        throw Error(Text::tr("%1 is damaged, or is no backup. The archive was left as it is.").arg(file));
    } catch (const Error& error) {
        throw Error(Text::tr("%1 was not restored, and the archive was left as it is. %2").arg(file, error.message()));
    }
}

/// In one transaction, so that other computers see the old archive or the new, and none writes in between.
QString replaceContent(const QString& address, Database& staged, const AuditEntry& entry, const Progress& progress)
{
    Database target(address, Opening::CreateIfMissing);
    const bool isEmpty = schemaVersionOf(target) == 0;
    prepareArchive(target);
    target.requireSound();
    allowOrphans(target);
    Transaction transaction(target);
    transaction.takeTime();
    QString kept = isEmpty ? QString() : pathBeside(target, "before-restore");
    if (!isEmpty) {
        writeSealedCopy(target, kept, progress);
    }
    copyArchive(staged, target, progress);
    AuditStore(target).append(entry);
    transaction.commit();
    return kept;
}

RestoreResult restoreAs(const QString& address, const QString& file, const QString& passphrase, const QString& actor,
                        const Progress& progress)
{
    const WorkFolder work(WorkFolder::placeFor(address));
    RestoreResult result{.check = stage(file, passphrase, work, progress)};
    Archive staged(work.file("staged"), Opening::Again);
    const AuditEntry entry{.action = AuditAction::Restore,
                           .actor = actor.isEmpty() ? Guard(staged, {}).actor() : actor,
                           .at = QDateTime::currentDateTime()};
    try {
        result.keptAs = replaceContent(address, staged.database(), entry, progress);
    } catch (const DamagedArchive&) {
        if (Database::isUrl(address)) {
            throw;
        }
        result.keptAs =
            QString("%1.damaged-%2")
                .arg(QFileInfo(address).absoluteFilePath(), QDateTime::currentDateTimeUtc().toString(timeInName));
        for (const char* ending : {"", "-wal", "-shm", "-journal"}) {
            if (QFileInfo::exists(address + ending)) {
                moveFile(address + ending, result.keptAs + ending);
            }
        }
        replaceContent(address, staged.database(), entry, {});
    }
    return result;
}

} // namespace

/// Two archives that share a folder must not prune each other's.
QString Backups::namePrefix()
{
    return "pulmodesk-" +
           QCryptographicHash::hash(m_clinic.archivePath().toUtf8(), QCryptographicHash::Sha256).toHex().left(6) + '-';
}

QFileInfoList Backups::backupsIn(const QString& folder)
{
    m_clinic.m_guard.require(Right::Administer);
    return QDir(folder).entryInfoList({namePrefix() + "20*-*-*.backup"}, QDir::Files, QDir::Name | QDir::Reversed);
}

BackupResult Backups::write(const QString& out, const std::optional<BackupKey>& key, const Progress& progress)
{
    m_clinic.m_guard.require(Right::Administer);
    const QFileInfo target(
        QFileInfo(out).isDir()
            ? QDir(out).filePath(namePrefix() + QDateTime::currentDateTimeUtc().toString(timeInName) + ".backup")
            : out);
    if (target.exists() && (target.size() > 0 || !target.isFile())) {
        throw Error(Text::tr("%1 exists, and was not overwritten. Choose another name, or a folder.").arg(out));
    }
    // A missing folder may be a drive that is not plugged in.
    if (!target.dir().exists()) {
        throw Error(Text::tr("There is no folder %1.").arg(target.absolutePath()));
    }
    Database& database = m_clinic.m_archive.database();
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
    m_clinic.m_guard.note({.action = AuditAction::Backup, .detail = key ? "encrypted" : ""});
    return result;
}

BackupContent Backups::inspect(const QString& file, const QString& passphrase, const Progress& progress)
{
    m_clinic.m_guard.require(Right::Administer);
    const WorkFolder work(WorkFolder::placeFor(m_clinic.archiveAddress()));
    BackupContent content{.tests = stage(file, passphrase, work, progress).tests};
    Archive staged(work.file("staged"), Opening::Again);
    for (const AuditEntry& entry : staged.audit().search({.limit = 1})) {
        content.lastEntryAt = entry.at;
    }
    try {
        const QStringList held = m_clinic.m_archive.tests().allIds();
        content.testsLost = static_cast<int>(
            std::count_if(held.begin(), held.end(), [&](const QString& id) { return !staged.tests().exists(id); }));
    } catch (const DamagedArchive&) {
        // The count stays missing, and the restore is what mends it.
    }
    return content;
}

bool Backups::wasRestored()
{
    m_clinic.m_guard.require(Right::Administer);
    return !m_clinic.m_archive.audit().search({.action = AuditAction::Restore, .limit = 1}).empty();
}

QDateTime Backups::last()
{
    m_clinic.m_guard.require(Right::Administer);
    return m_clinic.m_archive.audit().state().lastBackup;
}

int Backups::prune(const QString& folder, int keep)
{
    const QFileInfoList old = backupsIn(folder).mid(std::max(keep, 1));
    return static_cast<int>(
        std::count_if(old.begin(), old.end(), [](const QFileInfo& file) { return QFile::remove(file.filePath()); }));
}

QDateTime Backups::newestIn(const QString& folder)
{
    return backupsIn(folder).value(0).lastModified();
}

RestoreResult Backups::restore(const QString& file, const QString& passphrase, const Progress& progress)
{
    m_clinic.m_guard.require(Right::Administer);
    return restoreAs(m_clinic.archiveAddress(), file, passphrase, m_clinic.m_guard.actor(), progress);
}

ArchiveCheck Backups::moveTo(const QString& url, const Progress& progress)
{
    m_clinic.m_guard.require(Right::Administer);
    Archive& source = m_clinic.m_archive;
    if (source.database().isServer() || !Database::isUrl(url)) {
        throw Error(Text::tr(
            "An archive moves from a file to a postgresql:// address. For the way back, restore a backup to a file."));
    }
    Archive target(url, Opening::CreateIfMissing);
    Transaction transaction = m_clinic.m_guard.write();
    m_clinic.m_guard.record({AuditAction::Move});
    ArchiveCheck check = wholeCheck(source, progress);
    if (!check.problems.isEmpty()) {
        throw Error(Text::tr("The archive was not moved, since its check fails. %1").arg(check.problems.front()));
    }
    Transaction arrival = target.write();
    if (target.patients().count() > 0 || !target.tests().allIds().isEmpty() || !target.accounts().all().empty()) {
        throw Error(Text::tr("%1 holds an archive already. Nothing was changed.").arg(target.path()));
    }
    copyArchive(source.database(), target.database(), progress);
    source.audit().markMoved(target.path());
    arrival.commit();
    transaction.commit();
    return check;
}

RestoreResult restoreArchive(const QString& address, const QString& file, const QString& passphrase,
                             const Progress& progress)
{
    return restoreAs(address, file, passphrase, {}, progress);
}

} // namespace pulmo
