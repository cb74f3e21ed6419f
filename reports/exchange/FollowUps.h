#pragma once

#include "core/clinic/exchange/Outbox.h"

#include <QDeadlineTimer>

namespace pulmo {

/// Queues the corrections and withdrawals of results that have been sent. It compares each test with its messages,
/// so no operation has to announce a change, and none is lost in a crash.
class FollowUps {
public:
    /// With the system account's access. Returns how many messages it queued. An unsigned test's report is drawn,
    /// which needs the application's thread to be free. A test that fails holds up no other, and is tried again.
    int queueDue(Clinic& clinic, const std::function<bool()>& mayGoOn);
    /// Those of the last call.
    const QStringList& problems() const { return m_problems; }

private:
    QString m_changeMark;
    QDeadlineTimer m_nextTry{QDeadlineTimer::Forever};
    QStringList m_problems;
};

} // namespace pulmo
