#pragma once

#include <QByteArray>
#include <QMap>
#include <QNetworkAccessManager>
#include <QSslConfiguration>
#include <QUrl>

#include <functional>

namespace pulmo {

struct HttpAnswer {
    int status = 0;
    QByteArray body;
    QMap<QByteArray, QByteArray> headers; ///< By their names in lower case.
};

/// Blocks, follows no redirect, and keeps its connection between calls.
class HttpClient {
public:
    /// With an `authority`, only certificates that it vouches for are trusted. Throws Error.
    explicit HttpClient(QUrl server, const QString& authority = {});

    /// Throws Error if no answer comes.
    HttpAnswer call(const QByteArray& method, const QString& path, const QMap<QByteArray, QByteArray>& headers = {},
                    const QByteArray& body = {}, const std::function<bool()>& mayGoOn = {});

private:
    QUrl m_server;
    QSslConfiguration m_tls = QSslConfiguration::defaultConfiguration();
    QNetworkAccessManager m_network;
};

} // namespace pulmo
