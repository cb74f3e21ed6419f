#pragma once

#include "core/clinic/Clinic.h"
#include "core/records/HomeDevice.h"

namespace pulmo {

/// What became of the tests that a device handed over.
struct Intake {
    int stored = 0;
    int unassigned = 0; ///< Of those stored.
    int alreadyStored = 0;
    QMap<QString, int> storedByPatient; ///< By UUID.
};

/// The clinic's home devices: who has them, and the taking in of their tests.
class Fleet {
public:
    explicit Fleet(Clinic& clinic) : m_clinic(clinic) {}

    std::vector<HomeDevice> devices();
    std::optional<HomeDevice> find(const QString& serial);
    /// Registers a device that is new, and notes the contact. Returns it with all its patients, for its configuration.
    HomeDevice meet(HomeDevice seen);
    void setAssigned(const QString& serial, const QString& patientId, bool assigned);

    bool hasTest(const QString& identity);
    /// Commits them all, or none. Each needs its identity, and is stored once by it. A test goes to the Unassigned
    /// tray if it comes with a reason, if its patient was not this device's at the time, or if its date cannot be.
    void take(const HomeDevice& device, std::vector<Test> tests, Intake& intake);

private:
    HomeDevice withoutOthersPatients(HomeDevice device);
    void assignByDevice(Test& test, const HomeDevice& device);

    Clinic& m_clinic;
};

} // namespace pulmo
