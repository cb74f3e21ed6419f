#pragma once

#include "core/archive/Database.h"
#include "core/records/home/HomeDevice.h"
#include "core/records/lab/StationCheck.h"
#include "core/records/lab/SyringeCheck.h"

namespace pulmo {

class DeviceStore {
public:
    explicit DeviceStore(Database& database) : m_database(database) {}

    /// By serial number.
    std::vector<HomeDevice> all();
    std::optional<HomeDevice> bySerial(const QString& serial);
    /// Leaves its patients as they are.
    void save(const HomeDevice& device);
    void setAssigned(const QString& serial, const QString& patientId, bool assigned);
    /// Empty for a device with no key.
    KeyHashes key(const QString& serial);
    /// With none, it is revoked.
    void setKey(const QString& serial, const std::optional<KeyHashes>& key);

    /// Newest first.
    std::vector<SyringeCheck> syringeChecks(const QString& device, int limit);
    QStringList checkedDevices();
    void addSyringeCheck(const SyringeCheck& check);

    /// Newest first.
    std::vector<StationCheck> stationChecks(const QString& serial, int limit);
    void addStationCheck(const StationCheck& check);

private:
    std::vector<HomeDevice> select(const QString& condition, const QVariantList& values);

    Database& m_database;
};

} // namespace pulmo
