#pragma once

#include "app/server/Inbox.h"
#include "app/server/Listener.h"
#include "app/server/PhoneBridge.h"
#include "app/server/Portal.h"

namespace pulmo::server {

/// Home units' uploads, the portal and the phones' broker, on one archive. It draws on the application's thread, whose
/// event loop must run.
class Server {
public:
    /// Throws Error, also for an address that others can reach with neither TLS nor a proxy.
    Server(const QString& archiveAddress, const Endpoint& endpoint, const std::optional<BrokerLogin>& broker);
    /// Finishes the requests in hand.
    ~Server();
    Server(const Server&) = delete;
    Server& operator=(const Server&) = delete;

    const QString& url() const { return m_url; }

private:
    struct Route {
        QByteArray method;
        QString pattern;
        std::function<Response(const Request&)> answer;
    };

    std::vector<Route> routes();
    qsizetype bodyLimit(const Request& request);
    Response answer(const Request& request);
    Response health();

    Inbox m_inbox;
    Portal m_portal;
    std::vector<Route> m_routes = routes();
    std::optional<PhoneBridge> m_phones;
    std::optional<Listener> m_listener;
    QString m_url;
};

} // namespace pulmo::server
