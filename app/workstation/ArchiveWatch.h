#pragma once

#include "app/workstation/common/Workspace.h"

#include <QSemaphore>
#include <QThread>

#include <atomic>
#include <memory>

namespace pulmo::ui {

/// On a thread of its own, as the system account: notices what other computers change, keeps the alerts worked out,
/// and makes the scheduled backups.
class ArchiveWatch : public QObject {
    Q_OBJECT

public:
    explicit ArchiveWatch(Workspace& workspace);
    ~ArchiveWatch() override;

signals:
    /// Empty once the archive answers again.
    void troubleChanged(const QString& trouble);

private:
    void watch(const QString& address);
    void backUpIfDue(Clinic& clinic);
    void take(const QString& mark, const QString& trouble);
    void noteOwnChange();

    Workspace& m_workspace;
    QString m_seenMark;
    QString m_trouble;
    std::atomic<bool> m_isStopping = false;
    std::atomic<bool> m_hasNewSchedule = false;
    QSemaphore m_wake;
    std::unique_ptr<QThread> m_thread;
};

} // namespace pulmo::ui
