#include "devices/Devices.h"

#include "core/records/Error.h"
#include "devices/electrocardiograph/EcgRecorder.h"
#include "devices/electrocardiograph/EcgSimulator.h"
#include "devices/home_unit/SimulatedTests.h"
#include "devices/home_unit/TurbineStream.h"
#include "devices/home_unit/UnitSimulator.h"
#include "devices/spirometers/LineReader.h"
#include "devices/spirometers/Vitalograph.h"
#include "devices/station/StationSimulator.h"

namespace pulmo {
namespace {

std::unique_ptr<DeviceSimulator> simulateStation(const SimulatorOptions& options)
{
    return std::make_unique<station::Simulator>(options.subject, options.link);
}

std::unique_ptr<DeviceSimulator> simulateHomeUnit(const SimulatorOptions& options)
{
    return std::make_unique<home_unit::Simulator>(options.stateFolder, options.link, [&](home_unit::Memory& memory) {
        home_unit::stockWithTests(memory, options.storedTests);
    });
}

std::unique_ptr<DeviceSimulator> simulateLineSensor(const SimulatorOptions& options)
{
    return std::make_unique<LineSimulator>(options.link);
}

std::unique_ptr<DeviceSimulator> simulateElectrocardiograph(const SimulatorOptions& options)
{
    return std::make_unique<EcgSimulator>(options.heart, options.link);
}

std::unique_ptr<FlowSensor> newTurbineStream(const LineSensor& /*setup*/)
{
    return std::make_unique<home_unit::TurbineStream>();
}

std::unique_ptr<FlowSensor> newLineReader(const LineSensor& setup)
{
    return std::make_unique<LineReader>(setup);
}

} // namespace

const std::vector<DeviceType>& deviceTypes()
{
    using enum Transport;
    static const std::vector<DeviceType> types{
        {.key = "station",
         .name = QT_TRANSLATE_NOOP("Text", "Occlusion station"),
         .kinds = {TestKind::Interrupter},
         .transports = {Serial, Bluetooth, Tcp},
         .baudRate = station::baudRate,
         .simulator = SimulatorMaker{QT_TRANSLATE_NOOP("Text", "Simulated station"), simulateStation}},
        {.key = "home-unit",
         .name = QT_TRANSLATE_NOOP("Text", "Home unit"),
         .kinds = {TestKind::Spirometry, TestKind::Interrupter, TestKind::External},
         .transports = {Serial, Bluetooth, Tcp, Https},
         .baudRate = home_unit::baudRate,
         .flow = FlowDriver{.make = newTurbineStream},
         .simulator = SimulatorMaker{.name = QT_TRANSLATE_NOOP("Text", "Simulated home unit"),
                                     .make = simulateHomeUnit,
                                     .hasMemory = true}},
        {.key = "line-sensor",
         .name = QT_TRANSLATE_NOOP("Text", "Line sensor"),
         .kinds = {TestKind::Spirometry},
         .transports = {Serial, Bluetooth, Tcp},
         .baudRate = LineSensor().baudRate,
         .flow = FlowDriver{.make = newLineReader,
                            .needsZero = true,
                            .simulatorSetup = LineSensor{.name = "SIM-LINE", .column = 2}},
         .simulator = SimulatorMaker{QT_TRANSLATE_NOOP("Text", "Simulated line sensor"), simulateLineSensor}},
        {.key = "ecg",
         .name = QT_TRANSLATE_NOOP("Text", "Electrocardiograph"),
         .kinds = {TestKind::Ecg},
         .transports = {Serial, Bluetooth, Tcp},
         .baudRate = EcgDevice().baudRate,
         .simulator =
             SimulatorMaker{QT_TRANSLATE_NOOP("Text", "Simulated electrocardiograph"), simulateElectrocardiograph}},
        {.key = "phone",
         .name = QT_TRANSLATE_NOOP("Text", "Phone microphone"),
         .kinds = {TestKind::Acoustic},
         .transports = {Mqtt}},
        {.key = "vitalograph",
         .name = QT_TRANSLATE_NOOP("Text", "Vitalograph lung monitor"),
         .kinds = {TestKind::ResultOnly},
         .transports = {Serial, Bluetooth, Tcp},
         .baudRate = vitalograph::usualBaudRate,
         .listen = vitalograph::listen}};
    return types;
}

const DeviceType& deviceType(const QString& key)
{
    const auto found = std::ranges::find(deviceTypes(), key, &DeviceType::key);
    if (found == deviceTypes().end()) {
        throw Error(Text::tr("There is no device \"%1\".").arg(key));
    }
    return *found;
}

std::unique_ptr<DeviceSimulator> startSimulator(const DeviceType& type, const SimulatorOptions& options)
{
    if (!type.simulator) {
        throw Error(Text::tr("%1 has no simulator on a cable.").arg(Text::tr(type.name)));
    }
    return type.simulator->make(options);
}

} // namespace pulmo
