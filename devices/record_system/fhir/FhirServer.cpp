#include "devices/record_system/fhir/FhirServer.h"

#include "core/records/Strings.h"

#include <QJsonDocument>
#include <QRegularExpression>

namespace pulmo {

namespace {

QStringList errorsIn(const QJsonObject& outcome)
{
    QStringList errors;
    for (const auto& item : outcome["issue"].toArray()) {
        const QJsonValue issue = item;
        if (issue["severity"] != "error" && issue["severity"] != "fatal") {
            continue;
        }
        QStringList words{issue["details"]["text"].toString(issue["details"]["coding"][0]["display"].toString()),
                          issue["diagnostics"].toString()};
        words.removeDuplicates();
        const QString reason = joinPresent(words, ": ");
        const QString place = issue["expression"][0].toString();
        errors << joinPresent(
            {reason.isEmpty() ? issue["code"].toString("error") : reason, place.isEmpty() ? place : '(' + place + ')'},
            " ");
    }
    return errors;
}

/// A server that has no transactions takes one entry by entry, and reports each.
QStringList faultsIn(const QJsonObject& answer)
{
    QStringList faults = errorsIn(answer);
    for (const auto& entry : answer["entry"].toArray()) {
        const QJsonObject response = entry.toObject().value("response").toObject();
        if (const QString status = response["status"].toString("200"); !status.startsWith('2')) {
            faults << joinPresent(QStringList{status} + errorsIn(response["outcome"].toObject()), " ");
        }
    }
    faults.removeDuplicates();
    return faults;
}

} // namespace

FhirServer::FhirServer(const ExchangeSettings& settings, std::function<bool()> mayGoOn)
    : m_settings(settings), m_mayGoOn(std::move(mayGoOn)), m_http(QUrl(settings.fhirUrl), settings.fhirAuthority),
      m_base(QUrl(settings.fhirUrl).toString(QUrl::StripTrailingSlash | QUrl::RemoveQuery | QUrl::RemoveFragment))
{
    m_base.remove(QRegularExpression("/$"));
}

QJsonObject FhirServer::call(const QByteArray& method, const QString& path, QMap<QByteArray, QByteArray> headers,
                             const QJsonObject& body, const QString& type)
{
    constexpr qsizetype mostFaults = 3;
    headers["Accept"] = "application/fhir+json";
    // A cached answer could miss a patient who was created a moment ago.
    headers["Cache-Control"] = "no-cache";
    QByteArray bytes;
    if (!body.isEmpty()) {
        headers["Content-Type"] = "application/fhir+json; charset=utf-8";
        bytes = QJsonDocument(body).toJson(QJsonDocument::Compact);
    }
    QByteArray token;
    const auto ask = [&] {
        token = accessToken(m_settings, m_mayGoOn);
        if (!token.isEmpty()) {
            headers["Authorization"] = "Bearer " + token;
        }
        return m_http.call(method, path, headers, bytes, m_mayGoOn);
    };
    HttpAnswer answer = ask();
    if (answer.status == 401 && !m_settings.fhirTokenUrl.isEmpty()) {
        forgetAccessToken();
        answer = ask();
    }
    QJsonObject document = QJsonDocument::fromJson(answer.body).object();
    const QStringList faults = faultsIn(document);
    // A proxy's demand to sign in may come with a 200 too.
    if (answer.status / 100 == 2 && faults.isEmpty() && (type.isEmpty() || document.value("type") == type)) {
        return document;
    }
    QString words = joinPresent(QStringList{QString("HTTP %1").arg(answer.status)} + faults.mid(0, mostFaults), ", ");
    if (!token.isEmpty()) {
        words.replace(token, "…");
    }
    if (isPassingStatus(answer.status)) {
        throw NoticeError(notice("receiver-refused", words));
    }
    throw ServerRefusal(notice("receiver-refused", words));
}

std::vector<QJsonObject> FhirServer::search(const QString& type, const QByteArray& query)
{
    const QJsonObject found = call("GET", m_base + '/' + type + '?' + query, {}, {}, "searchset");
    std::vector<QJsonObject> resources;
    for (const auto& entry : found["entry"].toArray()) {
        if (const QJsonObject resource = entry.toObject().value("resource").toObject();
            resource["resourceType"] == type) {
            resources.push_back(resource);
        }
    }
    return resources;
}

QJsonObject FhirServer::createOnce(const QJsonObject& resource, const QByteArray& query)
{
    return call("POST", m_base + '/' + resource["resourceType"].toString(),
                {{"If-None-Exist", query}, {"Prefer", "return=representation"}}, resource, {});
}

void FhirServer::transact(const QJsonArray& entries)
{
    call("POST", {}, {}, {{"resourceType", "Bundle"}, {"type", "transaction"}, {"entry", entries}},
         "transaction-response");
}

} // namespace pulmo
