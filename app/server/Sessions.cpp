#include "app/server/Sessions.h"

#include "core/clinic/access/Secrets.h"

#include <QHostAddress>

namespace pulmo::server {

namespace {

bool isOver(const Session& session, const QDateTime& now)
{
    return session.used.secsTo(now) > Sessions::idleS || session.began.secsTo(now) > Sessions::longestS;
}

} // namespace

QString Sessions::begin(const SessionToken& sessionToken, const QString& passwordMark, const QDateTime& now)
{
    const std::scoped_lock lock(m_mutex);
    std::erase_if(m_sessions, [&](const auto& entry) { return isOver(entry.second, now); });
    QString cookie = newKey();
    m_sessions.emplace(hashOfKey(cookie), Session{sessionToken, passwordMark, newKey(), now, now});
    return cookie;
}

std::optional<Session> Sessions::use(const QString& cookie, const QDateTime& now)
{
    const std::scoped_lock lock(m_mutex);
    const auto found = m_sessions.find(hashOfKey(cookie));
    if (found == m_sessions.end() || isOver(found->second, now)) {
        return std::nullopt;
    }
    found->second.used = now;
    return found->second;
}

void Sessions::end(const QString& cookie)
{
    const std::scoped_lock lock(m_mutex);
    m_sessions.erase(hashOfKey(cookie));
}

bool Sessions::mayTry(const QString& peer, const QDateTime& now)
{
    // With IPv6 one household has a whole /64.
    const QHostAddress address(peer);
    bool isFour = false;
    address.toIPv4Address(&isFour);
    const QString origin = isFour ? peer : QHostAddress::parseSubnet(peer + "/64").first.toString();
    const std::scoped_lock lock(m_mutex);
    std::erase_if(m_tries, [&](const auto& entry) { return std::abs(entry.second.secsTo(now)) >= 60; });
    if (m_tries.count(origin) >= 10) {
        return false;
    }
    m_tries.emplace(origin, now);
    return true;
}

} // namespace pulmo::server
