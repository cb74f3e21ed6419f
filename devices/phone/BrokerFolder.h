#pragma once

#include "devices/phone/Mqtt.h"

#include <QHostAddress>
#include <QMap>

namespace pulmo {

struct BrokerPlan {
    QHostAddress address = QHostAddress::LocalHost;
    int port = 8883;
    QString host;        ///< By which phones and the server reach it. If empty, the address.
    QString certificate; ///< If empty, one is made and signed by itself.
    QString privateKey;
    QString authority; ///< That vouches for a given certificate.
};

/// What the folder was written by, or else the defaults.
BrokerPlan planIn(const QString& folder);
/// Writes mosquitto.conf with its certificate, topic permissions and the server's login. Throws Error.
void writeBrokerFolder(const QString& folder, const BrokerPlan& plan);
/// The logins of the server and of these phones. Mosquitto reads them at its start, and on SIGHUP.
void writeBrokerPasswords(const QString& folder, QMap<QString, QString> hashes);
bool isBrokerFolder(const QString& folder);
/// Throws Error.
BrokerLogin serverLoginIn(const QString& folder);

} // namespace pulmo
