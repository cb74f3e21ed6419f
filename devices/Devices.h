#pragma once

#include "core/ecg/SimulatedEcg.h"
#include "core/records/lab/LineSensor.h"
#include "devices/DeviceSimulator.h"
#include "devices/spirometers/FlowSensor.h"
#include "devices/spirometers/ListenReport.h"
#include "devices/station/StationFirmware.h"

namespace pulmo {

enum class Transport { Serial, Bluetooth, Tcp, Https, Mqtt };

constexpr auto keysOf(Transport /*tag*/)
{
    return std::to_array<Key<Transport>>({{Transport::Serial, "serial"},
                                          {Transport::Bluetooth, "bluetooth"},
                                          {Transport::Tcp, "tcp"},
                                          {Transport::Https, "https"},
                                          {Transport::Mqtt, "mqtt"}});
}

/// Each simulator takes from this what applies to it.
struct SimulatorOptions {
    QString link;        ///< Where its pseudo-terminal appears. Empty for a link in memory.
    QString stateFolder; ///< Of a device that has a memory.
    int storedTests = 0; ///< That a new folder starts with.
    SubjectPlan subject;
    EcgPlan heart;
};

struct SimulatorMaker {
    const char* name = ""; ///< In English, for Text::tr.
    std::unique_ptr<DeviceSimulator> (*make)(const SimulatorOptions& options);
    bool hasMemory = false;
};

/// Puts a device in the Spirometry screen's list of sensors.
struct FlowDriver {
    std::unique_ptr<FlowSensor> (*make)(const LineSensor& setup);
    bool needsZero = false;
    /// Set if each such sensor is named and set up by its user. It is then the setup that fits the simulator.
    std::optional<LineSensor> simulatorSetup;
};

/// Puts a device in the Devices screen's menu. It stores each result as it comes, until `progress` says to stop.
using ResultListener = ListenReport (*)(Clinic& clinic, const QString& address, int baudRate, const Progress& progress);

struct DeviceType {
    QString key;
    const char* name = ""; ///< In English, for Text::tr.
    std::vector<TestKind> kinds;
    std::vector<Transport> transports;
    int baudRate = 0; ///< The usual one, on a cable.
    std::optional<FlowDriver> flow;
    ResultListener listen = nullptr;
    std::optional<SimulatorMaker> simulator; ///< One that serves a byte stream.
};

const std::vector<DeviceType>& deviceTypes();
/// Throws Error if there is none of that key.
const DeviceType& deviceType(const QString& key);
/// Throws Error if it has no simulator, or if that cannot start.
std::unique_ptr<DeviceSimulator> startSimulator(const DeviceType& type, const SimulatorOptions& options);

} // namespace pulmo
