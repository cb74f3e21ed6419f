#pragma once

#include "core/clinic/Clinic.h"

#include <QDateTime>

#include <mutex>

namespace pulmo::server {

struct Session {
    SessionToken sessionToken;
    QString passwordMark;
    QString csrfToken;
    QDateTime began;
    QDateTime used;
};

/// Who is signed in at the portal. Held in memory only, so a restart signs everybody out. Any thread may call it.
class Sessions {
public:
    static constexpr int idleS = 20 * 60;
    static constexpr int longestS = 12 * 3600;

    /// Returns the cookie's value.
    QString begin(const SessionToken& sessionToken, const QString& passwordMark,
                  const QDateTime& now = QDateTime::currentDateTimeUtc());
    std::optional<Session> use(const QString& cookie, const QDateTime& now = QDateTime::currentDateTimeUtc());
    void end(const QString& cookie);
    /// Counts a try at signing in. False after ten from that address within a minute.
    bool mayTry(const QString& peer, const QDateTime& now = QDateTime::currentDateTimeUtc());

private:
    std::mutex m_mutex;
    std::map<QString, Session> m_sessions; ///< By the hash of the cookie.
    std::multimap<QString, QDateTime> m_tries;
};

} // namespace pulmo::server
