#include "app/workstation/ArchiveWatch.h"

#include "core/clinic/backup/BackupSchedule.h"
#include "core/clinic/backup/Backups.h"
#include "core/clinic/monitoring/Monitor.h"
#include "reports/wording/clinic/UpkeepText.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QFileInfo>

namespace pulmo::ui {

ArchiveWatch::ArchiveWatch(Workspace& workspace)
    : m_workspace(workspace),
      m_thread(QThread::create([this, address = workspace.clinic().archiveAddress()] { watch(address); }))
{
    // Made before the screens, so that the mark is taken before they read.
    connect(&workspace, &Workspace::changed, this, &ArchiveWatch::noteOwnChange);
    connect(&workspace, &Workspace::backupScheduleChanged, this, [this] { m_hasNewSchedule = true; });
    noteOwnChange();
    m_thread->start();
}

ArchiveWatch::~ArchiveWatch()
{
    m_isStopping = true;
    m_wake.release();
    m_thread->wait();
}

void ArchiveWatch::noteOwnChange()
{
    try {
        m_seenMark = m_workspace.clinic().changeMark();
    } catch (const Error&) {
        m_seenMark.clear(); // The watching thread reports the cause.
    }
}

void ArchiveWatch::watch(const QString& address)
{
    using namespace std::chrono_literals;
    std::optional<Clinic> clinic;
    QString refreshedAt;
    QDeadlineTimer backupTurn(15s);
    while (!m_wake.tryAcquire(1, 500)) {
        QString mark;
        QString trouble;
        try {
            Clinic& open = clinic ? *clinic : clinic.emplace(address, Opening::Again);
            mark = open.changeMark();
            trouble = open.archiveTrouble();
            if (std::exchange(refreshedAt, mark) != mark) {
                Monitor(open).refresh([this](int /*done*/, int /*total*/) { return !m_isStopping; });
            }
            if (m_hasNewSchedule.exchange(false) || backupTurn.hasExpired()) {
                backUpIfDue(open);
                backupTurn.setRemainingTime(5min);
            }
        } catch (const std::exception& error) {
            trouble = tr("The archive does not answer, and is tried again by itself. %1")
                          .arg(QString::fromUtf8(error.what()));
        }
        QMetaObject::invokeMethod(this, [this, mark, trouble] { take(mark, trouble); });
    }
}

void ArchiveWatch::backUpIfDue(Clinic& clinic)
{
    const BackupSchedule schedule = BackupSchedule::of(clinic.archivePath());
    Backups backups(clinic);
    QString problem;
    try {
        const QDateTime last = backups.newestIn(schedule.folder);
        if (!schedule.folder.isEmpty() &&
            (!last.isValid() || std::abs(last.secsTo(QDateTime::currentDateTime())) >= 3600 * schedule.everyHours)) {
            if (!QFileInfo(schedule.folder).isDir()) {
                throw Error(tr("There is no folder %1.").arg(schedule.folder));
            }
            const BackupResult made = backups.write(schedule.folder, schedule.key,
                                                    [this](int /*done*/, int /*total*/) { return !m_isStopping; });
            if (!made.check.problems.isEmpty()) {
                throw Error(made.check.problems.front());
            }
            backups.prune(made.path, schedule.keep);
            problem = describeFutureBackups(made.datedInFuture);
        } else if (!schedule.folder.isEmpty()) {
            return; // What the last one found still stands.
        }
    } catch (const Error& error) {
        problem = tr("The scheduled backup failed. %1").arg(error.message());
    }
    QMetaObject::invokeMethod(this, [this, problem] {
        if (std::exchange(m_workspace.backupProblem, problem) != problem) {
            emit troubleChanged(m_trouble);
        }
    });
}

void ArchiveWatch::take(const QString& mark, const QString& trouble)
{
    if (std::exchange(m_trouble, trouble) != trouble) {
        emit troubleChanged(trouble);
    }
    // Never under a dialog or a menu, which was opened on what is shown now.
    if (trouble.isEmpty() && mark != m_seenMark && QApplication::activeModalWidget() == nullptr &&
        QApplication::activePopupWidget() == nullptr) {
        const QString before = m_seenMark;
        noteOwnChange();
        if (m_seenMark != before) {
            emit m_workspace.changedElsewhere();
        }
    }
}

} // namespace pulmo::ui
