#pragma once

#include <QJsonDocument>
#include <QJsonObject>
#include <QStringList>

namespace pulmo::test {

struct Finished {
    int status = -1;
    QByteArray out;
    QString err;

    QJsonValue operator[](const char* key) const { return QJsonDocument::fromJson(out).object().value(key); }
};

/// Runs a program with no display, and waits for it.
Finished run(const QString& program, const QStringList& arguments, const QStringList& environment = {});
Finished pulmoCommand(const QStringList& arguments, const QStringList& environment = {});

/// As poppler reads it, with every run of white space as one blank.
QString pdfText(const QString& path);

} // namespace pulmo::test
