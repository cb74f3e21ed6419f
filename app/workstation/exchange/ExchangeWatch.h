#pragma once

#include "app/workstation/common/Workspace.h"
#include "devices/record_system/Folders.h"

#include <QSemaphore>
#include <QThread>

#include <atomic>
#include <memory>

namespace pulmo::ui {

/// On threads of their own, as the system account: one looks into the folders, and one delivers the outbox.
class ExchangeWatch : public QObject {
    Q_OBJECT

public:
    explicit ExchangeWatch(Workspace& workspace);
    ~ExchangeWatch() override;

    /// The patient whom the practice system last sent, once.
    std::optional<PracticeCall> takeCall() { return std::exchange(m_call, std::nullopt); }

signals:
    /// About twice a second, while a receiver or a folder is set up.
    void looked();

private:
    void start(const QString& address, std::function<void(Clinic&)> round);
    void take(const Arrivals& arrivals, const QStringList& problems);

    Workspace& m_workspace;
    std::optional<PracticeCall> m_call;
    std::atomic<bool> m_isStopping = false;
    QSemaphore m_wake;
    std::vector<std::unique_ptr<QThread>> m_threads;
};

} // namespace pulmo::ui
