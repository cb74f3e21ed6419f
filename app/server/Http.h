#pragma once

#include "core/records/Error.h"

#include <QJsonObject>
#include <QMap>
#include <QStringList>

namespace pulmo::server {

struct Request {
    QByteArray method;
    QStringList path;                     ///< Its parts between the slashes.
    QMap<QByteArray, QByteArray> headers; ///< By their names in lower case.
    QString peer;                         ///< The address that it comes from.
    QByteArray body;

    /// Whether it has that method and path, in which * stands for any one part.
    bool is(const QByteArray& wantedMethod, const QString& pattern) const;
    QString cookie(const QByteArray& name) const;
    /// Of a form in the body.
    QString field(const QString& name) const;
};

struct Response {
    int status = 200;
    QByteArray type;
    QByteArray body;
    std::vector<std::pair<QByteArray, QByteArray>> headers;

    static Response json(int status, const QJsonObject& object);
    static Response redirect(const QString& path) { return {303, {}, {}, {{"Location", path.toUtf8()}}}; }
};

/// Ends a request with that status, and a message that its sender may see.
class HttpFailure : public Error {
public:
    HttpFailure(int code, const QString& message) : Error(message), status(code) {}

    int status;
};

/// One line to standard error, with the time. It must hold nothing about a patient.
void logLine(const QString& text);

} // namespace pulmo::server
