#include "core/clinic/backup/Restoring.h"

#include "core/archive/Copy.h"
#include "core/archive/Schema.h"
#include "core/clinic/access/Secrets.h"
#include "core/clinic/backup/CarryOver.h"
#include "core/clinic/backup/WorkFolder.h"
#include "core/platform/Files.h"

#include <QFileInfo>

namespace pulmo {

namespace {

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

/// One restore: the backup is verified, brought up to date in a working copy, and only then put in the archive's place.
class Restoration {
public:
    Restoration(const RestoreRequest& request, const Progress& progress)
        : m_request(request), m_progress(progress),
          m_work(WorkFolder::placeFor(request.address)), m_result{.check = stage(request.file, request.passphrase,
                                                                                 m_work, progress)},
          m_staged(m_work.file("staged"), Opening::Again)
    {
    }

    RestoreResult preview()
    {
        carryOver(readPresent());
        return m_result;
    }

    RestoreResult run()
    {
        try {
            replaceContent(CopyKind::BeforeRestore);
        } catch (const DamagedArchive&) {
            if (Database::isUrl(m_request.address)) {
                throw;
            }
            carryOver(readPresent());
            setDamagedFileAside();
            m_progress = {}; // It is too late to stop.
            replaceContent(CopyKind::Damaged);
        }
        return m_result;
    }

private:
    /// Nothing if there is no archive.
    std::optional<Inventory> readPresent()
    {
        if (!Database::isUrl(m_request.address) && QFileInfo(m_request.address).size() == 0) {
            return std::nullopt;
        }
        try {
            Database present(m_request.address, Opening::Existing);
            if (present.isServer() && schemaVersionOf(present) == 0) {
                return std::nullopt;
            }
            return Inventory::since(m_staged.database(), present);
        } catch (const DamagedArchive&) {
            return Inventory::unreadable();
        }
    }

    void carryOver(const std::optional<Inventory>& present)
    {
        if (std::exchange(m_isCarriedOver, true)) {
            return;
        }
        Clinic copy(m_staged.path(), Opening::Again);
        const Inventory known = present.value_or(Inventory());
        const QString actor = m_request.actor.isEmpty() ? copy.access().actor() : m_request.actor;
        m_result.effects = CarryOver(copy, known, actor).run();
        if (!present) {
            m_result.effects.notCarriedOver << Text::tr(
                "There was no archive here to compare the backup with. If anyone was erased, or any key revoked, "
                "account deactivated or unit returned since the backup was made, do that again.");
        }
        if (!m_result.effects.carriedOver.isEmpty()) {
            m_result.check = wholeCheck(m_staged, m_progress);
        }
    }

    void setDamagedFileAside()
    {
        const QString path = QFileInfo(m_request.address).absoluteFilePath();
        m_result.keptAs = path + ".damaged-" + QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmss-zzz");
        for (const char* ending : {"", "-wal", "-shm", "-journal"}) {
            if (QFileInfo::exists(path + ending)) {
                moveFile(path + ending, m_result.keptAs + ending);
            }
        }
    }

    /// In one transaction, so that other computers see the old archive or the new, and none writes in between.
    void replaceContent(CopyKind keptKind)
    {
        Database target(m_request.address, Opening::CreateIfMissing);
        const bool isEmpty = schemaVersionOf(target) == 0;
        prepareArchive(target);
        target.requireSound();
        allowOrphans(target);
        Transaction transaction(target);
        transaction.takeTime();
        if (isEmpty) {
            carryOver(std::nullopt);
        } else {
            m_result.keptAs = pathBeside(target, "before-restore");
            writeSealedCopy(target, m_result.keptAs, m_progress);
            carryOver(Inventory::since(m_staged.database(), target));
        }
        copyArchive(m_staged.database(), target, m_progress);
        const QFileInfo source(m_request.file);
        CopyStore copies(target);
        if (std::ranges::count(copies.all(), source.absoluteFilePath(), &ArchiveCopy::place) == 0) {
            copies.add({source.absoluteFilePath(), CopyKind::Backup, source.lastModified()});
        }
        if (!m_result.keptAs.isEmpty()) {
            copies.add({m_result.keptAs, keptKind, QDateTime::currentDateTime()});
        }
        transaction.commit();
    }

    const RestoreRequest& m_request;
    Progress m_progress;
    WorkFolder m_work;
    RestoreResult m_result;
    Archive m_staged;
    bool m_isCarriedOver = false;
};

} // namespace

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

std::optional<ArchiveCheck> checkOlderBackup(const QString& address)
{
    if (Database::isUrl(address)) {
        return std::nullopt;
    }
    Database backup(address, Opening::Existing);
    if (schemaVersionOf(backup) == std::ssize(schemaMigrations()) || sealOf(backup).isEmpty()) {
        return std::nullopt;
    }
    // Not beside the backup, whose disk may be read-only.
    const WorkFolder work(WorkFolder::placeFor(dataFolder() + "/archive.sqlite"));
    writeSealedCopy(backup, work.file("copy"));
    Archive copy(work.file("copy"), Opening::Again);
    ArchiveCheck check = checkArchive(copy, {});
    if (digestOf(backup) != sealOf(backup)) {
        check.problems.prepend(Text::tr("It is not as it was written."));
    }
    return check;
}

RestoreResult previewRestore(const RestoreRequest& request, const Progress& progress)
{
    return Restoration(request, progress).preview();
}

RestoreResult restoreBackup(const RestoreRequest& request, const Progress& progress)
{
    return Restoration(request, progress).run();
}

} // namespace pulmo
