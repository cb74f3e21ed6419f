#pragma once

#include "core/records/Patient.h"
#include "core/records/Timestamp.h"

#include <QMap>

#include <vector>

namespace pulmo {

enum class DeviceKind { HomeUnit, Vitalograph };

constexpr auto keysOf(DeviceKind /*tag*/)
{
    return std::to_array<Key<DeviceKind>>(
        {{DeviceKind::HomeUnit, "home-unit"}, {DeviceKind::Vitalograph, "vitalograph"}});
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
};

} // namespace pulmo
