#pragma once

#include <QSslConfiguration>
#include <QSslKey>

namespace pulmo {

/// Paths of PEM files. Each may be empty.
struct TlsFiles {
    QString authority;   ///< What vouches for the other side, in place of the system's list.
    QString certificate; ///< Our own, followed by those between it and its authority.
    QString key;         ///< Without one, the key is in the certificate's file.
};

/// TLS 1.2 or later, in which the other side must show a certificate that is vouched for. Throws Error.
QSslConfiguration tlsConfigurationOf(const TlsFiles& files);

/// An RSA or elliptic-curve key that has no passphrase. Throws Error.
QSslKey privateKeyIn(const QString& path);

} // namespace pulmo
