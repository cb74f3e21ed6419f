#include "app/server/Listener.h"

#include <QThread>

#include <microhttpd.h>
#include <netinet/in.h>
#include <sys/socket.h>
#include <unistd.h>

namespace pulmo::server {

namespace {

constexpr unsigned mostConnections = 256;
constexpr unsigned mostFromOneAddress = 128;
constexpr int patienceS = 10;
constexpr qsizetype slowestBytesPerS = 8000;
constexpr qsizetype mostHeldBytes = 48 << 20;

int listeningSocket(const Endpoint& endpoint)
{
    const bool isSix = endpoint.address.protocol() == QAbstractSocket::IPv6Protocol;
    const sockaddr_in four{AF_INET, htons(endpoint.port), {htonl(endpoint.address.toIPv4Address())}};
    sockaddr_in6 six{AF_INET6, htons(endpoint.port)};
    std::copy_n(endpoint.address.toIPv6Address().c, 16, six.sin6_addr.s6_addr);
    const int descriptor = socket(isSix ? AF_INET6 : AF_INET, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    const int yes = 1;
    setsockopt(descriptor, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes);
    if (bind(descriptor, isSix ? reinterpret_cast<const sockaddr*>(&six) : reinterpret_cast<const sockaddr*>(&four),
             isSix ? sizeof six : sizeof four) != 0 ||
        listen(descriptor, mostConnections) != 0) {
        const QString cause = qt_error_string();
        close(descriptor);
        throw Error(Text::tr("The server cannot listen on %1, port %2: %3.")
                        .arg(endpoint.address.toString(), QString::number(endpoint.port), cause));
    }
    return descriptor;
}

Response refusalWith(int status, const QString& message)
{
    return Response::json(status, {{"error", message}});
}

void* contextOf(MHD_Connection* link)
{
    return MHD_get_connection_info(link, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context;
}

} // namespace

Listener::Listener(Endpoint endpoint, Handlers handlers)
    : m_endpoint(std::move(endpoint)), m_handlers(std::move(handlers))
{
    const MHD_AccessHandlerCallback onRequest = [](void* self, MHD_Connection* link, const char* url,
                                                   const char* method, const char* /*version*/, const char* data,
                                                   std::size_t* size, void** context) {
        *context = self; // The library reports the end of a request only if this is set.
        try {
            return static_cast<Listener*>(self)->take(link, url, method,
                                                      {data, static_cast<qsizetype>(std::exchange(*size, 0))})
                       ? MHD_YES
                       : MHD_NO;
        } catch (const std::exception&) {
            return MHD_NO;
        }
    };
    const MHD_NotifyConnectionCallback onConnection = [](void* self, MHD_Connection* link, void** context,
                                                         MHD_ConnectionNotificationCode code) {
        static_cast<Listener*>(self)->meet(link, context, code == MHD_CONNECTION_NOTIFY_STARTED);
    };
    const MHD_RequestCompletedCallback onEnd = [](void* self, MHD_Connection* link, void** /*context*/,
                                                  MHD_RequestTerminationCode /*code*/) {
        static_cast<Listener*>(self)->finish(*static_cast<Connection*>(contextOf(link)));
    };
    const bool hasTls = !m_endpoint.certificate.isEmpty();
    m_daemon = MHD_start_daemon(
        MHD_USE_THREAD_PER_CONNECTION | MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_ITC | (hasTls ? MHD_USE_TLS : 0), 0,
        nullptr, nullptr, onRequest, this, MHD_OPTION_LISTEN_SOCKET, listeningSocket(m_endpoint),
        MHD_OPTION_CONNECTION_LIMIT, mostConnections, MHD_OPTION_PER_IP_CONNECTION_LIMIT,
        m_endpoint.isBehindProxy ? mostConnections : mostFromOneAddress, MHD_OPTION_CONNECTION_MEMORY_LIMIT,
        std::size_t{32 << 10}, MHD_OPTION_NOTIFY_CONNECTION, onConnection, this, MHD_OPTION_NOTIFY_COMPLETED, onEnd,
        this, hasTls ? MHD_OPTION_HTTPS_MEM_CERT : MHD_OPTION_END, m_endpoint.certificate.constData(),
        MHD_OPTION_HTTPS_MEM_KEY, m_endpoint.privateKey.constData(), MHD_OPTION_HTTPS_PRIORITIES,
        "NORMAL:-VERS-TLS1.0:-VERS-TLS1.1", MHD_OPTION_END);
    if (m_daemon == nullptr) {
        throw Error(hasTls ? Text::tr("The server did not start. The certificate and the private key must be a pair, "
                                      "in PEM, with no passphrase.")
                           : Text::tr("The server did not start."));
    }
    m_watch = std::jthread([this](const std::stop_token& stop) {
        for (; !stop.stop_requested(); QThread::msleep(200)) {
            dropLateConnections();
        }
    });
}

Listener::~Listener()
{
    m_isStopping = true;
    for (const QDeadlineTimer patience(1000 * qint64{patienceS}); m_working > 0 && !patience.hasExpired();) {
        QThread::msleep(10);
    }
    MHD_stop_daemon(m_daemon);
}

quint16 Listener::port() const
{
    sockaddr_in6 bound{}; // The port stands at the same place in both families.
    socklen_t size = sizeof bound;
    getsockname(MHD_get_daemon_info(m_daemon, MHD_DAEMON_INFO_LISTEN_FD)->listen_fd,
                reinterpret_cast<sockaddr*>(&bound), &size);
    return ntohs(bound.sin6_port);
}

// The library's own timeout only sees silence, and not a byte a second.
void Listener::dropLateConnections()
{
    const std::scoped_lock lock(m_mutex);
    for (const Connection& connection : m_connections) {
        if (connection.deadline.hasExpired()) {
            shutdown(connection.socket, SHUT_RDWR);
        }
    }
}

void Listener::allow(Connection& connection, qsizetype bytes)
{
    const std::scoped_lock lock(m_mutex);
    connection.deadline = bytes < 0 ? QDeadlineTimer(QDeadlineTimer::Forever)
                                    : QDeadlineTimer(1000 * (patienceS + bytes / slowestBytesPerS));
}

void Listener::meet(MHD_Connection* link, void** context, bool isNew)
{
    const std::scoped_lock lock(m_mutex);
    if (isNew) {
        *context = &m_connections.emplace_back(
            Connection{dup(MHD_get_connection_info(link, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd),
                       QDeadlineTimer(1000 * qint64{patienceS})});
        return;
    }
    close(static_cast<Connection*>(*context)->socket);
    m_connections.remove_if([&](const Connection& connection) { return &connection == *context; });
}

void Listener::finish(Connection& connection)
{
    m_heldBytes -= connection.request ? connection.request->body.size() : 0;
    m_working -= std::exchange(connection.isWorking, false) ? 1 : 0;
    connection.request.reset();
    allow(connection, 0);
}

bool Listener::begin(MHD_Connection* link, Connection& connection, const char* url, const char* method)
{
    Request& request =
        connection.request.emplace(Request{method, QString::fromUtf8(url).split('/', Qt::SkipEmptyParts)});
    MHD_get_connection_values(
        link, MHD_HEADER_KIND,
        [](void* headers, MHD_ValueKind /*kind*/, const char* name, const char* value) {
            static_cast<Request*>(headers)->headers[QByteArray(name).toLower()] = value;
            return MHD_YES;
        },
        &request);
    // A proxy appends the address that it saw. Those before it are the client's own claim.
    const QHostAddress forwarded(
        QString::fromLatin1(request.headers.value("x-forwarded-for").split(',').last().trimmed()));
    request.peer = (m_endpoint.isBehindProxy && !forwarded.isNull()
                        ? forwarded
                        : QHostAddress(MHD_get_connection_info(link, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr))
                       .toString();
    connection.limit = m_handlers.bodyLimit(request);
    const qulonglong stated = request.headers.value("content-length").toULongLong();
    if (stated > static_cast<qulonglong>(connection.limit)) {
        return send(link, connection,
                    refusalWith(413, Text::tr("The body is over the limit of %1 bytes.").arg(connection.limit)));
    }
    allow(connection, 0);
    return true;
}

bool Listener::take(MHD_Connection* link, const char* url, const char* method, QByteArrayView piece)
{
    Connection& connection = *static_cast<Connection*>(contextOf(link));
    if (!connection.request) {
        return begin(link, connection, url, method);
    }
    Request& request = *connection.request;
    if (!piece.isEmpty()) {
        request.body += piece;
        const bool hasRoom = (m_heldBytes += piece.size()) <= mostHeldBytes || request.body.size() <= 16 << 10;
        // Time is earned by the bytes that have come, and not by those that are promised.
        const std::scoped_lock lock(m_mutex);
        connection.deadline += 1000 * piece.size() / slowestBytesPerS;
        connection.deadline = std::min(connection.deadline, QDeadlineTimer(2000 * qint64{patienceS}));
        return hasRoom && request.body.size() <= connection.limit;
    }
    connection.isWorking = true;
    ++m_working;
    allow(connection, -1);
    return send(link, connection,
                m_isStopping ? refusalWith(503, Text::tr("The server is stopping.")) : m_handlers.answer(request));
}

bool Listener::send(MHD_Connection* link, Connection& connection, const Response& response)
{
    allow(connection, response.body.size());
    MHD_Response* reply =
        MHD_create_response_from_buffer(static_cast<std::size_t>(response.body.size()),
                                        const_cast<char*>(response.body.constData()), MHD_RESPMEM_MUST_COPY);
    auto headers = response.headers;
    headers.insert(
        headers.end(),
        {{"Content-Type", response.type},
         {"Cache-Control", "no-store"},
         {"X-Content-Type-Options", "nosniff"},
         {"Referrer-Policy", "same-origin"},
         {"Cross-Origin-Resource-Policy", "same-origin"},
         {"Permissions-Policy", "microphone=(self), camera=(), geolocation=()"},
         {"Content-Security-Policy", "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
                                     "connect-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'"},
         {"Strict-Transport-Security",
          m_endpoint.certificate.isEmpty() && !m_endpoint.isBehindProxy ? "" : "max-age=31536000"}});
    for (const auto& [name, value] : headers) {
        if (!value.isEmpty()) {
            MHD_add_response_header(reply, name.constData(), value.constData());
        }
    }
    const bool isQueued = MHD_queue_response(link, static_cast<unsigned>(response.status), reply) == MHD_YES;
    MHD_destroy_response(reply);
    return isQueued;
}

} // namespace pulmo::server
