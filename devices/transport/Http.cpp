#include "devices/transport/Http.h"

#include "core/records/Error.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <QHostAddress>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QTimer>

#include <memory>

namespace pulmo {

HttpClient::HttpClient(QUrl server, const QString& authority) : m_server(std::move(server))
{
    const bool isLocal = QHostAddress(m_server.host()).isLoopback() || m_server.host() == "localhost";
    if (m_server.host().isEmpty() || (m_server.scheme() != "https" && (m_server.scheme() != "http" || !isLocal))) {
        throw Error(Text::tr("The server's address must start with https://, or with http:// on this computer."));
    }
    if (isLocal) {
        m_network.setProxy(QNetworkProxy::NoProxy);
    }
    if (!authority.isEmpty()) {
        m_tls.setCaCertificates(QSslCertificate::fromPath(authority));
        if (m_tls.caCertificates().isEmpty()) {
            throw Error(Text::tr("%1 holds no certificate.").arg(authority));
        }
    }
}

HttpAnswer HttpClient::call(const QByteArray& method, const QString& path, const QMap<QByteArray, QByteArray>& headers,
                            const QByteArray& body, const std::function<bool()>& mayGoOn)
{
    QNetworkRequest request(m_server.resolved(QUrl(path)));
    request.setTransferTimeout(30'000);
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    request.setAttribute(QNetworkRequest::CookieLoadControlAttribute, QNetworkRequest::Manual);
    if (m_server.scheme() == "https") {
        request.setSslConfiguration(m_tls);
    }
    for (auto header = headers.begin(); header != headers.end(); ++header) {
        request.setRawHeader(header.key(), header.value());
    }
    const std::unique_ptr<QNetworkReply> reply(m_network.sendCustomRequest(request, method, body));
    QEventLoop waiting;
    QObject::connect(reply.get(), &QNetworkReply::finished, &waiting, &QEventLoop::quit);
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, reply.get(), [&, deadline = QDeadlineTimer(90'000)] {
        constexpr qint64 longestAnswer = 16 << 20;
        if (deadline.hasExpired() || reply->bytesAvailable() > longestAnswer || (mayGoOn && !mayGoOn())) {
            reply->abort();
        }
    });
    watch.start(100);
    waiting.exec();
    HttpAnswer answer{reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt(),
                      reply->isOpen() ? reply->readAll() : QByteArray()};
    if (answer.status == 0 || (answer.status < 300 && reply->error() != QNetworkReply::NoError)) {
        throw Error(Text::tr("The server did not answer: %1.").arg(reply->errorString()));
    }
    for (const auto& [name, value] : reply->rawHeaderPairs()) {
        answer.headers[name.toLower()] = value;
    }
    return answer;
}

} // namespace pulmo
