#pragma once

#include "app/server/Http.h"

#include <QDeadlineTimer>
#include <QHostAddress>

#include <atomic>
#include <functional>
#include <list>
#include <mutex>
#include <thread>

struct MHD_Connection;
struct MHD_Daemon;

namespace pulmo::server {

struct Endpoint {
    QHostAddress address = QHostAddress::LocalHost;
    quint16 port = 8080;
    QByteArray certificate; ///< In PEM. Empty for plain HTTP.
    QByteArray privateKey;
    bool isBehindProxy = false;
};

/// HTTP within the limits of docs/server.md, by libmicrohttpd. Each connection has a thread, on which the handlers run.
class Listener {
public:
    struct Handlers {
        /// By the headers alone.
        std::function<qsizetype(const Request&)> bodyLimit;
        std::function<Response(const Request&)> answer;
    };

    /// Throws Error.
    Listener(Endpoint endpoint, Handlers handlers);
    /// Takes no new request, and lets those that are being worked on finish.
    ~Listener();
    Listener(const Listener&) = delete;
    Listener& operator=(const Listener&) = delete;

    quint16 port() const;

private:
    struct Connection {
        int socket = -1; ///< Our own descriptor, which stays valid whatever the library closes.
        QDeadlineTimer deadline;
        std::optional<Request> request;
        qsizetype limit = 0;
        bool isWorking = false;
    };

    void meet(MHD_Connection* link, void** context, bool isNew);
    /// Returns whether the connection may go on.
    bool take(MHD_Connection* link, const char* url, const char* method, QByteArrayView piece);
    bool begin(MHD_Connection* link, Connection& connection, const char* url, const char* method);
    bool send(MHD_Connection* link, Connection& connection, const Response& response);
    void finish(Connection& connection);
    void allow(Connection& connection, qsizetype bytes);
    void dropLateConnections();

    Endpoint m_endpoint;
    Handlers m_handlers;
    std::mutex m_mutex;
    std::list<Connection> m_connections;
    std::atomic<qsizetype> m_heldBytes = 0;
    std::atomic<int> m_working = 0;
    std::atomic<bool> m_isStopping = false;
    MHD_Daemon* m_daemon = nullptr;
    std::jthread m_watch;
};

} // namespace pulmo::server
