#pragma once

#include <QJsonObject>

namespace pulmo {

/// Signed with the key in a PEM file: RS384 for RSA of 2048 bits or more, and ES384 for the curve P-384. Those are the
/// two that a server of SMART Backend Services must know. Throws Error for any other key.
QByteArray signedJwt(const QJsonObject& claims, const QString& keyPath, const QString& keyId);

} // namespace pulmo
