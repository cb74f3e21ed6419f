#pragma once

#include "core/records/Patient.h"
#include "core/records/Timestamp.h"

#include <QMap>

#include <vector>

namespace pulmo {

enum class DeviceKind { HomeUnit, Vitalograph, Phone };

constexpr auto keysOf(DeviceKind /*tag*/)
{
    return std::to_array<Key<DeviceKind>>(
        {{DeviceKind::HomeUnit, "home-unit"}, {DeviceKind::Vitalograph, "vitalograph"}, {DeviceKind::Phone, "phone"}});
}

/// A registered device that patients take home.
struct HomeDevice {
    QString serial;
    DeviceKind kind = DeviceKind::HomeUnit;
    QString model;
    QString firmware;
    bool simulated = false;

    // As at its last contact.
    Timestamp lastContact;
    QString address;
    quint32 configurationCrc = 0;

    std::vector<Patient> patients;
    QMap<QString, Timestamp> removedAt; ///< By the UUID of each former patient, whose tests may still be on it.
    bool hasKey = false;                ///< For sending tests over the network.
};

/// A device's key as it is kept: once to know it by, and once in the form of Mosquitto's password file.
struct KeyHashes {
    QString own;
    QString forBroker;
};

} // namespace pulmo
