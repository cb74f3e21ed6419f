#pragma once

#include "app/workstation/common/Workspace.h"
#include "devices/record_system/OrderListener.h"
#include "devices/spirometers/NddExchange.h"

#include <QSemaphore>

namespace pulmo::ui {

/// On threads of their own, as the system account: the listener for orders, and the look into ndd's folder.
class OrderWatch : public QObject {
    Q_OBJECT

public:
    explicit OrderWatch(Workspace& workspace);
    ~OrderWatch() override;

    /// In words. Empty while it is turned off.
    const QString& listenerState() const { return m_state; }
    /// The last message or connection that it turned away.
    const QString& lastRefusal() const { return m_refusal; }

signals:
    void listenerChanged();
    void nddAnswered(const pulmo::NddNews& news);

private:
    ListenerReports reportsToGuiThread();

    Workspace& m_workspace;
    QString m_state;
    QString m_refusal;
    QSemaphore m_stop;
    std::unique_ptr<QThread> m_thread;
};

/// It names nobody, since a patient may be another physician's. Empty if nothing changed.
QString describeIntake(const std::vector<IntakeOutcome>& outcomes);

} // namespace pulmo::ui
