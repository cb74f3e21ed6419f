#pragma once

#include "devices/record_system/fhir/AccessTokens.h"
#include "devices/transport/Http.h"

#include <QJsonArray>
#include <QJsonObject>

namespace pulmo {

/// The requests that delivery needs. Each throws ServerRefusal with the server's own reason, or Error if it may pass.
class FhirServer {
public:
    FhirServer(const ExchangeSettings& settings, std::function<bool()> mayGoOn);

    /// The resources of the first page. `query` is encoded already.
    std::vector<QJsonObject> search(const QString& type, const QByteArray& query);
    /// Unless the query finds one. The answer may be empty.
    QJsonObject createOnce(const QJsonObject& resource, const QByteArray& query);
    void transact(const QJsonArray& entries);

private:
    /// `type` is the `Bundle.type` that the answer must have, if any.
    QJsonObject call(const QByteArray& method, const QString& path, QMap<QByteArray, QByteArray> headers,
                     const QJsonObject& body, const QString& type);

    ExchangeSettings m_settings;
    std::function<bool()> m_mayGoOn;
    HttpClient m_http;
    QString m_base; ///< Without a last slash.
};

} // namespace pulmo
