#include "devices/transport/Tls.h"

#include "core/records/Error.h"

#include <QFile>
#include <QSslSocket>

namespace pulmo {

namespace {

QByteArray pemIn(const QString& path)
{
    constexpr qint64 longest = 4 << 20;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw Error(Text::tr("%1 cannot be read: %2.").arg(path, file.errorString()));
    }
    return file.read(longest);
}

QList<QSslCertificate> certificatesIn(const QString& path)
{
    QList<QSslCertificate> certificates = QSslCertificate::fromData(pemIn(path));
    if (certificates.isEmpty()) {
        throw Error(Text::tr("%1 holds no certificate.").arg(path));
    }
    return certificates;
}

} // namespace

QSslKey privateKeyIn(const QString& path)
{
    const QByteArray pem = pemIn(path);
    for (const QSsl::KeyAlgorithm algorithm : {QSsl::Rsa, QSsl::Ec}) {
        // With no passphrase at all, OpenSSL would ask for one on the terminal.
        if (QSslKey key(pem, algorithm, QSsl::Pem, QSsl::PrivateKey, "none"); !key.isNull()) {
            return key;
        }
    }
    throw Error(Text::tr("%1 holds no private key that can be used without a passphrase.").arg(path));
}

QSslConfiguration tlsConfigurationOf(const TlsFiles& files)
{
    QSslConfiguration tls = QSslConfiguration::defaultConfiguration();
    tls.setProtocol(QSsl::TlsV1_2OrLater);
    tls.setPeerVerifyMode(QSslSocket::VerifyPeer);
    if (!files.authority.isEmpty()) {
        tls.setCaCertificates(certificatesIn(files.authority));
    }
    if (!files.certificate.isEmpty()) {
        tls.setLocalCertificateChain(certificatesIn(files.certificate));
        tls.setPrivateKey(privateKeyIn(files.key.isEmpty() ? files.certificate : files.key));
    }
    return tls;
}

} // namespace pulmo
