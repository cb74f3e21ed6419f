#include "app/server/Http.h"

#include <QDateTime>
#include <QJsonDocument>
#include <QUrlQuery>

#include <cstdio>

namespace pulmo::server {

bool Request::is(const QByteArray& wantedMethod, const QString& pattern) const
{
    const QStringList parts = pattern.split('/', Qt::SkipEmptyParts);
    return (method == wantedMethod || (method == "HEAD" && wantedMethod == "GET")) &&
           std::equal(parts.begin(), parts.end(), path.begin(), path.end(),
                      [](const QString& wanted, const QString& part) { return wanted == "*" || wanted == part; });
}

QString Request::cookie(const QByteArray& name) const
{
    for (const QByteArray& pair : headers.value("cookie").split(';')) {
        if (pair.trimmed().startsWith(name + '=')) {
            return pair.trimmed().mid(name.size() + 1);
        }
    }
    return {};
}

QString Request::field(const QString& name) const
{
    return QUrlQuery(QString::fromUtf8(body).replace('+', "%20")).queryItemValue(name, QUrl::FullyDecoded);
}

Response Response::json(int status, const QJsonObject& object)
{
    return {status, "application/json", QJsonDocument(object).toJson(QJsonDocument::Compact)};
}

void logLine(const QString& text)
{
    std::fputs(
        (QDateTime::currentDateTimeUtc().toString(Qt::ISODate) + ' ' + text.simplified() + '\n').toUtf8().constData(),
        stderr);
}

} // namespace pulmo::server
