#include "devices/phone/BrokerFolder.h"

#include "core/clinic/access/Secrets.h"
#include "core/formats/sound/SoundTest.h"
#include "core/platform/Files.h"
#include "core/platform/SystemUser.h"
#include "core/records/Error.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>

namespace pulmo {

namespace {

const QString serverLoginFile = "server.json";

QJsonDocument serverFileIn(const QString& folder)
{
    QFile file(QDir(folder).filePath(serverLoginFile));
    return QJsonDocument::fromJson(file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray());
}

/// Gives the files, and does not write them.
std::vector<WholeFile> makeCertificate(const QString& host, const QString& certificate, const QString& key)
{
    QProcess openssl;
    openssl.start("openssl", {"req", "-x509", "-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:prime256v1", "-nodes",
                              "-days", "3650", "-subj", "/CN=PulmoDesk broker", "-addext",
                              (QHostAddress(host).isNull() ? "subjectAltName=DNS:" : "subjectAltName=IP:") + host,
                              "-keyout", "-"});
    if (!openssl.waitForFinished(60'000) || openssl.exitCode() != 0) {
        throw Error(Text::tr("openssl made no certificate: %1")
                        .arg(openssl.error() == QProcess::FailedToStart ? openssl.errorString()
                                                                        : openssl.readAllStandardError().simplified()));
    }
    const QByteArray both = openssl.readAllStandardOutput();
    const qsizetype keyEnd = both.indexOf("-----BEGIN CERTIFICATE-----");
    if (keyEnd <= 0) {
        throw Error(Text::tr("openssl made no certificate: %1").arg(openssl.readAllStandardError().simplified()));
    }
    return {{key, both.left(keyEnd)}, {certificate, both.mid(keyEnd), {FileAccess::AsBefore}}};
}

} // namespace

bool isBrokerFolder(const QString& folder)
{
    return QDir(folder).exists(serverLoginFile);
}

BrokerLogin serverLoginIn(const QString& folder)
{
    const QJsonDocument json = serverFileIn(folder);
    if (json["password"].toString().isEmpty()) {
        throw Error(Text::tr("%1 holds no broker configuration. Write one with pulmo broker-config.").arg(folder));
    }
    return {json["host"].toString(), json["port"].toInt(), json["authority"].toString(), json["user"].toString(),
            json["password"].toString()};
}

BrokerPlan planIn(const QString& folder)
{
    const QJsonDocument json = serverFileIn(folder);
    const QJsonValue plan = json["plan"];
    return plan.isObject() ? BrokerPlan{QHostAddress(plan["address"].toString()),
                                        json["port"].toInt(),
                                        plan["host"].toString(),
                                        plan["certificate"].toString(),
                                        plan["private_key"].toString(),
                                        plan["authority"].toString()}
                           : BrokerPlan();
}

void writeBrokerFolder(const QString& folder, const BrokerPlan& plan)
{
    static const QRegularExpression hostForm(R"(\A[A-Za-z0-9.:-]+\z)");
    const QDir home(QFileInfo(folder).absoluteFilePath());
    const QString host = plan.host.isEmpty() ? plan.address.toString() : plan.host;
    if (!host.contains(hostForm) || host == "0.0.0.0" || host == "::") {
        throw Error(Text::tr("Give the name by which phones reach the broker, with --host."));
    }
    if (!isBrokerFolder(folder) && home.exists("mosquitto.conf")) {
        throw Error(Text::tr("%1 holds another broker's configuration, and was left as it is.").arg(folder));
    }
    if (!home.exists() &&
        (!home.mkpath(".") ||
         !QFile::setPermissions(home.path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner))) {
        throw Error(Text::tr("The folder %1 cannot be made.").arg(folder));
    }
    const BrokerLogin before = isBrokerFolder(folder) ? serverLoginIn(folder) : BrokerLogin{.password = newKey()};
    const auto pathOf = [&](const QString& given, const QString& own) {
        if (!given.isEmpty() && !QFileInfo(given).isFile()) {
            throw Error(Text::tr("There is no file %1.").arg(given));
        }
        return given.isEmpty() ? own : QFileInfo(given).absoluteFilePath();
    };
    const QString certificate = pathOf(plan.certificate, home.filePath("certificate.pem"));
    const QString key = pathOf(plan.privateKey, home.filePath("private-key.pem"));
    const QString authority =
        pathOf(plan.authority, plan.certificate.isEmpty() ? certificate : "/etc/ssl/certs/ca-certificates.crt");
    std::vector<WholeFile> files;
    // Phones hold the certificate, so it is kept while it fits.
    if (plan.certificate.isEmpty() && (before.host != host || !QFileInfo::exists(certificate))) {
        files = makeCertificate(host, certificate, key);
    }

    files.push_back(
        {home.filePath(serverLoginFile),
         QJsonDocument(
             QJsonObject{{"host", host},
                         {"port", plan.port},
                         {"authority", authority},
                         {"user", "server"},
                         {"password", before.password},
                         {"plan", QJsonObject{{"address", plan.address.toString()},
                                              {"host", plan.host},
                                              {"certificate", plan.certificate.isEmpty() ? QString() : certificate},
                                              {"private_key", plan.certificate.isEmpty() ? QString() : key},
                                              {"authority", plan.authority.isEmpty() ? QString() : authority}}}})
             .toJson()});
    QStringList rules{"user server", "topic readwrite " + phoneTopic("+", "+"),
                      "pattern write " + phoneTopic("%u", "results")};
    for (const char* leaf : {"receipts", "request", "feedback"}) {
        rules << "pattern read " + phoneTopic("%u", leaf);
    }
    files.push_back({home.filePath("topics.acl"), rules.join('\n').toUtf8() + '\n'});
    const QStringList settings{"# Written by pulmo broker-config.",
                               "# Started by root, it becomes the owner of these files.",
                               QString("user %1").arg(systemUser().name.value_or("mosquitto")),
                               QString("listener %1 %2").arg(plan.port).arg(plan.address.toString()),
                               "certfile " + certificate,
                               "keyfile " + key,
                               "tls_version tlsv1.2",
                               "# So that no phone can take over another's session.",
                               "use_username_as_clientid true",
                               "max_connections 900",
                               "allow_anonymous false",
                               "password_file " + home.filePath("passwords"),
                               "acl_file " + home.filePath("topics.acl"),
                               QString("max_packet_size %1").arg(phoneTestSizeLimit + 1024),
                               "max_queued_messages 1000",
                               "max_queued_bytes 268435456",
                               "max_inflight_messages 4",
                               "persistence true",
                               "persistence_location " + home.path() + '/',
                               "autosave_interval 60",
                               "persistent_client_expiration 90d"};
    files.push_back({home.filePath("mosquitto.conf"), settings.join('\n').toUtf8() + '\n'});
    writeWholeFiles(files);
}

void writeBrokerPasswords(const QString& folder, QMap<QString, QString> hashes)
{
    const BrokerLogin server = serverLoginIn(folder);
    hashes[server.user] = brokerHashOfKey(server.password);
    QByteArray lines;
    for (auto login = hashes.begin(); login != hashes.end(); ++login) {
        lines += (login.key() + ':' + login.value() + '\n').toUtf8();
    }
    writeWholeFile(QDir(folder).filePath("passwords"), lines);
}

} // namespace pulmo
