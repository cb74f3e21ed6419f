#include "core/archive/ServerAddress.h"

#include "core/archive/Database.h"
#include "core/platform/Files.h"

#include <QDir>
#include <QUrl>
#include <QUrlQuery>

namespace pulmo {

namespace {

/// A setting in the query wins over the same one in the rest of the URL.
QString settingOf(const QUrl& url, const QString& key, const QString& otherwise)
{
    const QString value = QUrlQuery(url).queryItemValue(key, QUrl::FullyDecoded);
    return value.isEmpty() ? otherwise : value;
}

QByteArray passwordFileField(QString text)
{
    return text.replace('\\', "\\\\").replace(':', "\\:").toUtf8();
}

} // namespace

QString withoutSecrets(const QString& address)
{
    if (!Database::isUrl(address)) {
        return address;
    }
    QUrl url(address);
    QUrlQuery query(url);
    for (const auto& [key, value] : query.queryItems()) {
        if (key.contains("password", Qt::CaseInsensitive) || key.contains("secret", Qt::CaseInsensitive)) {
            query.removeAllQueryItems(key);
        }
    }
    url.setQuery(query);
    return url.toString(QUrl::FullyEncoded | QUrl::RemovePassword);
}

QString passwordIn(const QString& address)
{
    const QUrl url(address);
    return Database::isUrl(address) ? settingOf(url, "password", url.password()) : QString();
}

QString passwordFilePath()
{
    return qEnvironmentVariable("PGPASSFILE", QDir::home().filePath(".pgpass"));
}

void keepInPasswordFile(const QString& address)
{
    const QUrl url(address);
    QByteArray start;
    for (const QString& field :
         {settingOf(url, "host", url.host()), settingOf(url, "port", QString::number(url.port(5432))),
          url.path().mid(1), settingOf(url, "user", url.userName())}) {
        start += (field.isEmpty() ? QByteArray("*") : passwordFileField(field)) + ':';
    }
    // The first line that fits is the one that counts.
    QByteArray lines = start + passwordFileField(passwordIn(address)) + '\n';
    QFile before(passwordFilePath());
    if (before.exists() && !before.open(QIODevice::ReadOnly)) {
        throw Error(Text::tr("%1 cannot be read: %2").arg(before.fileName(), before.errorString()));
    }
    while (before.isOpen() && !before.atEnd()) {
        if (const QByteArray line = before.readLine(); !line.startsWith(start)) {
            lines += line;
        }
    }
    writeWholeFile(before.fileName(), lines);
}

} // namespace pulmo
