#pragma once

#include "core/clinic/Clinic.h"
#include "core/records/home/HomeDevice.h"

namespace pulmo {

/// What became of the tests that a device handed over.
struct Intake {
    int stored = 0;
    int unassigned = 0; ///< Of those stored.
    int alreadyStored = 0;
    QMap<QString, int> storedByPatient; ///< By UUID.
};

struct DeviceLogin {
    QString serial;
    QString key;
};

/// What a device sent over the network in one call.
struct Delivery {
    HomeDevice device; ///< With the CRC of the configuration that it says it has.
    std::vector<Test> tests;
    Intake intake; ///< Set once they are committed.
};

/// The clinic's home devices: who has them, and the taking in of their tests.
class HomeDevices {
public:
    explicit HomeDevices(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    std::vector<HomeDevice> devices();
    std::optional<HomeDevice> find(const QString& serial);
    /// Registers a device that is new, and notes the contact. Returns it with all its patients, for its configuration.
    HomeDevice meet(HomeDevice seen);
    void setAssigned(const QString& serial, const QString& patientId, bool assigned);

    bool hasTest(const QString& identity);
    /// Commits them all, or none. Each needs its identity, and is stored once by it. A test goes to the Unassigned
    /// tray if it comes with a reason, if its patient was not this device's at the time, or if its date cannot be.
    void take(const HomeDevice& device, std::vector<Test> tests, Intake& intake);
    /// The same for several senders in one commit, and it notes their contact.
    void receive(const std::vector<Delivery*>& deliveries);

    /// It is the patient's for good, and has this one key: the broker would honour an old one until it is reloaded.
    DeviceLogin addPhone(const QString& patientId, bool simulated);
    /// For a home unit, in place of its former key. Only hashes are kept, so a key is seen once.
    QString issueKey(const QString& serial);
    void revokeKey(const QString& serial);
    /// Missing unless that is the device's current key.
    std::optional<HomeDevice> authenticate(const QString& serial, const QString& key);
    /// Of the phones that have a key, by serial number.
    QMap<QString, QString> brokerHashes();

private:
    HomeDevice required(const Grant& grant, const QString& serial);
    QString storeNewKey(const Grant& grant, const QString& serial);
    void storeEach(const Grant& grant, const HomeDevice& device, std::vector<Test> tests, const char* historyCode,
                   Intake& intake);
    HomeDevice withoutOthersPatients(HomeDevice device);
    void assignByDevice(const Grant& grant, Test& test, const HomeDevice& device);

    Clinic& m_clinic;
    AccessControl& m_access;
};

} // namespace pulmo
