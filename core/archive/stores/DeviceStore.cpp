#include "core/archive/stores/DeviceStore.h"

#include "core/archive/Archive.h"
#include "core/archive/CheckedRows.h"
#include "core/archive/Columns.h"
#include "core/archive/tests/SampleCodec.h"

#include <QJsonDocument>

namespace pulmo {

std::vector<HomeDevice> DeviceStore::select(const QString& condition, const QVariantList& values)
{
    std::vector<HomeDevice> devices;
    for (const QSqlRecord& row : m_database.run("SELECT * FROM devices " + condition + " ORDER BY serial", values)) {
        const auto text = [&](const char* column) { return row.value(column).toString(); };
        HomeDevice device{text("serial"),
                          keyFrom<DeviceKind>(row.value("kind")).value_or(DeviceKind::HomeUnit),
                          text("model"),
                          text("firmware"),
                          row.value("simulated").toBool(),
                          Timestamp::fromIso(text("last_contact")),
                          text("address"),
                          row.value("configuration_crc").toUInt()};
        for (const QSqlRecord& link :
             m_database.run("SELECT patient_id, removed_at FROM device_patients WHERE serial = ? ORDER BY patient_id",
                            {device.serial})) {
            const QString id = link.value(0).toString();
            if (const std::optional<Patient> patient =
                    link.isNull(1) ? PatientStore(m_database).byId(id) : std::nullopt) {
                device.patients.push_back(*patient);
            } else {
                device.removedAt[id] = Timestamp::fromIso(link.value(1).toString());
            }
        }
        device.hasKey = !key(device.serial).own.isEmpty();
        devices.push_back(std::move(device));
    }
    return devices;
}

std::vector<HomeDevice> DeviceStore::all()
{
    return select({}, {});
}

std::optional<HomeDevice> DeviceStore::bySerial(const QString& serial)
{
    return firstOf(select("WHERE serial = ?", {serial}));
}

void DeviceStore::save(const HomeDevice& device)
{
    m_database.upsert("devices", {{"serial", device.serial},
                                  {"kind", keyText(device.kind)},
                                  {"model", sqlText(device.model)},
                                  {"firmware", sqlText(device.firmware)},
                                  {"simulated", device.simulated ? 1 : 0},
                                  {"last_contact", sqlText(device.lastContact.toIso())},
                                  {"address", sqlText(device.address)},
                                  {"configuration_crc", static_cast<qint64>(device.configurationCrc)}});
}

void DeviceStore::setAssigned(const QString& serial, const QString& patientId, bool assigned)
{
    Fields fields{{"serial", serial},
                  {"patient_id", patientId},
                  {"removed_at", assigned ? QVariant() : Timestamp::now().toIso()}};
    if (assigned) {
        fields.emplace_back("assigned_at", Timestamp::now().toIso());
    }
    m_database.upsert("device_patients", fields, 2);
}

KeyHashes DeviceStore::key(const QString& serial)
{
    const std::optional<QSqlRecord> row =
        firstOf(m_database.run("SELECT key_hash, broker_hash FROM device_keys WHERE serial = ?", {serial}));
    return row ? KeyHashes{row->value(0).toString(), row->value(1).toString()} : KeyHashes();
}

void DeviceStore::setKey(const QString& serial, const std::optional<KeyHashes>& key)
{
    m_database.run("DELETE FROM device_keys WHERE serial = ?", {serial});
    if (key) {
        m_database.insert("device_keys", {{"serial", serial}, {"key_hash", key->own}, {"broker_hash", key->forBroker}});
    }
}

std::vector<SyringeCheck> DeviceStore::syringeChecks(const QString& device, int limit)
{
    std::vector<SyringeCheck> checks;
    for (const QSqlRecord& row : m_database.run(
             "SELECT * FROM syringe_checks WHERE device = ? ORDER BY position DESC LIMIT ?", {device, limit})) {
        checks.push_back({device,
                          row.value("setup").toString(),
                          Timestamp::fromIso(row.value("checked_at").toString()),
                          row.value("author").toString(),
                          row.value("simulated").toBool(),
                          {Signal::Flow, unpackSamples(row.value("flow").toByteArray()).value_or(std::vector<double>()),
                           row.value("interval_s").toDouble()}});
    }
    return checks;
}

QStringList DeviceStore::checkedDevices()
{
    return firstColumn(m_database.run("SELECT DISTINCT device FROM syringe_checks ORDER BY device"));
}

void DeviceStore::addSyringeCheck(const SyringeCheck& check)
{
    const int position =
        m_database.scalar("SELECT COUNT(*) FROM syringe_checks WHERE device = ?", {check.device}).toInt();
    upsertChecked(m_database, "syringe_checks",
                  {{"device", check.device},
                   {"position", position},
                   {"setup", sqlText(check.setup)},
                   {"checked_at", check.at.toIso()},
                   {"author", sqlText(check.author)},
                   {"simulated", check.simulated ? 1 : 0},
                   {"interval_s", check.recording.intervalS},
                   {"flow", packSamples(check.recording.samples)}});
}

std::vector<StationCheck> DeviceStore::stationChecks(const QString& serial, int limit)
{
    std::vector<StationCheck> checks;
    for (const QSqlRecord& row :
         m_database.run("SELECT * FROM resistor_checks WHERE device = ? ORDER BY position DESC LIMIT ?",
                        {sqlText(serial), limit})) {
        const QJsonObject result = QJsonDocument::fromJson(row.value("result").toString().toUtf8()).object();
        checks.push_back({serial, Timestamp::fromIso(row.value("checked_at").toString()),
                          row.value("author").toString(), row.value("simulated").toBool(),
                          resistorResultFromJson(result)});
    }
    return checks;
}

void DeviceStore::addStationCheck(const StationCheck& check)
{
    const QVariant serial = sqlText(check.serial);
    const int position = m_database.scalar("SELECT COUNT(*) FROM resistor_checks WHERE device = ?", {serial}).toInt();
    insertChecked(m_database, "resistor_checks",
                  {{"device", serial},
                   {"position", position},
                   {"checked_at", check.at.toIso()},
                   {"author", sqlText(check.author)},
                   {"simulated", check.simulated ? 1 : 0},
                   {"result", QString::fromUtf8(QJsonDocument(toJson(check.result)).toJson(QJsonDocument::Compact))}});
}

} // namespace pulmo
