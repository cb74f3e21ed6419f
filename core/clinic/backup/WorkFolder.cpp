#include "core/clinic/backup/WorkFolder.h"

#include "core/archive/Copy.h"
#include "core/platform/Files.h"

#include <QDir>

namespace pulmo {

WorkFolder::WorkFolder(const QString& within) : m_folder(within + "/.pulmodesk-work-XXXXXX"), m_lock(file("lock"))
{
    // First, since what was left may be what fills the disk.
    sweep(within);
    if (!m_folder.isValid()) {
        throw Error(Text::tr("The folder %1 cannot be written. %2").arg(within, m_folder.errorString()));
    }
    if (!m_lock.tryLock()) {
        throw Error(Text::tr("The folder %1 cannot be written. %2").arg(within, whyUnwritable(m_folder.path()) + '.'));
    }
}

QString WorkFolder::placeFor(const QString& archiveAddress)
{
    QString folder = Database::isUrl(archiveAddress) ? dataFolder() : QFileInfo(archiveAddress).absolutePath();
    QDir().mkpath(folder);
    return folder;
}

void WorkFolder::sweep(const QString& within)
{
    for (const QFileInfo& folder :
         QDir(within).entryInfoList({".pulmodesk-work-*"}, QDir::Dirs | QDir::Hidden | QDir::NoSymLinks)) {
        QLockFile lock(folder.filePath() + "/lock");
        lock.setStaleLockTime(0); // Only its owner's end frees it, however long the work takes.
        if (QFileInfo::exists(lock.fileName()) && lock.tryLock()) {
            QDir(folder.filePath()).removeRecursively();
        }
    }
}

} // namespace pulmo
