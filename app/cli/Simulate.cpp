#include "app/cli/Command.h"
#include "app/cli/SimulateRemote.h"
#include "core/occlusion/Occlusion.h"
#include "core/spirometry/Simulator.h"
#include "devices/Devices.h"
#include "devices/home_unit/UnitMemory.h"
#include "devices/spirometers/SimulatedBreath.h"

namespace pulmo::cli {
namespace {

SubjectPlan planOf(const Call& call)
{
    const double usualCm = call.choice("subject", {"adult", "child"}) == "child" ? childHeightCm : adultHeightCm;
    SubjectPlan plan{.anatomy = anatomyOf(call.number("height", simulatedHeightsCm).value_or(usualCm),
                                          call.key<Condition>("lungs").value_or(Condition::Healthy)),
                     .attachment = call.key<Attachment>("attach").value_or(Attachment::Subject),
                     .noise = call.number("noise", {0, 20}).value_or(1),
                     .irregular = call.has("irregular"),
                     .artefact = call.key<Artefact>("artefact").value_or(Artefact::None),
                     .artefactChance = call.number("artefact-chance", {0, 1}).value_or(1),
                     .sensorErrors = call.has("sensor-errors"),
                     .seed = static_cast<std::uint32_t>(call.count("seed", {0, 1e9}).value_or(1))};
    if (call.has("real-breathing")) {
        plan = withRealBreathing(plan);
    }
    return call.has("slow-shutter") ? withRealShutter(plan) : plan;
}

Exercise exerciseNamed(const QString& name)
{
    if (name == "mvv") {
        return Exercise::Mvv;
    }
    if (name == "slow") {
        return Exercise::Slow;
    }
    if (name == "syringe") {
        return Exercise::Syringe;
    }
    return Exercise::Forced;
}

/// A phone has no cable, and is played over the network.
QStringList simulatedDevices()
{
    QStringList keys;
    for (const DeviceType& type : deviceTypes()) {
        if (type.simulator) {
            keys << type.key;
        }
    }
    return keys << "phone";
}

SimulatorOptions simulatorOptionsOf(const Call& call, const DeviceType& type)
{
    SimulatorOptions options;
    options.subject = planOf(call);
    options.link = call.requiredText("link");
    options.heart.pattern = call.key<HeartPattern>("heart").value_or(HeartPattern::Normal);
    options.heart.seed = options.subject.seed;
    if (type.simulator && type.simulator->hasMemory) {
        options.storedTests = call.count("tests", {0, home_unit::capacity}).value_or(0);
        options.stateFolder = call.requiredText("state");
    }
    return options;
}

Status runSimulate(const Call& call)
{
    call.operands(1, 1);
    const QString device = call.job(simulatedDevices());
    if (device == "phone") {
        return playPhone(call);
    }
    if (device == "home-unit" && call.has("upload")) {
        return uploadAsUnit(call);
    }
    const DeviceType& type = deviceType(device);
    const SimulatorOptions options = simulatorOptionsOf(call, type);
    const double damage = call.number("corrupt", {0, 1}).value_or(0);
    const int baudRate = call.count("baud", {1200, 4e6}).value_or(0);
    const Exercise exercise = exerciseNamed(call.choice("perform", {"forced", "slow", "mvv", "syringe"}));

    const std::unique_ptr<DeviceSimulator> simulator = startSimulator(type, options);
    SimulatorCable& cable = simulator->cable();
    cable.setDamage(damage, options.subject.seed);
    cable.setBaudRate(baudRate);
    if (SimulatedBreath* breath = simulator->mouthpiece()) {
        breath->repeat([exercise, seed = options.subject.seed]() mutable {
            return simulateTry(exercise, {4.2, 3.3, 8}, {}, seed++);
        });
    }
    if (call.wantsJson()) {
        print(QJsonObject{{"link", cable.port()}, {"simulated", true}});
    }
    tell(Text::tr("%1 is on %2. Ctrl+C stops it.").arg(simulator->describe(), cable.port()));
    serveUntilStopped();
    return Done;
}

} // namespace

Command simulateCommand()
{
    return {
        "simulate",
        simulatedDevices().join('|'),
        Text::tr("Play a device, on a pseudo-terminal or over the network"),
        {{"link", Text::tr("Where the port appears."), "PATH"},
         {"state", Text::tr("Home unit, phone: the folder of its memory."), "DIR"},
         {"tests",
          Text::tr("Home unit: how many tests a new folder starts with, up to 200. Phone: how many it does now."), "N"},
         {"upload", Text::tr("Home unit: in place of --link, send its tests to this server, and end."), "URL"},
         {"days", Text::tr("With --upload: first do a test a day, up to today, for each of its patients."), "N"},
         {"course", Text::tr("With --days: stable, decline, exacerbation."), "KIND"},
         {"mqtt", Text::tr("Phone: the broker."), "HOST:PORT"},
         {"serial", Text::tr("Phone: from pulmo devices add-phone."), "SERIAL"},
         {"key-file", Text::tr("Holds the key of the unit or phone."), "FILE"},
         {"authority", Text::tr("The certificate that vouches for the server or broker."), "FILE"},
         {"ratio", Text::tr("Phone: its blows' true FEV1/FVC. Default: 0.8."), "FRACTION"},
         {"until-sent", Text::tr("Phone: end once each test has its receipt, or fail after that many seconds."),
          "SECONDS"},
         {"baud", Text::tr("Send no faster than a line at this rate."), "RATE"},
         {"perform",
          Text::tr("Home unit, line sensor: what is blown live, again and again: forced, slow, mvv or syringe."),
          "WHAT"},
         {"heart", Text::tr("ECG: %1.").arg(allKeys<HeartPattern>().join(", ")), "PATTERN"},
         {"subject", Text::tr("Station, as the flags down to --sensor-errors: adult, child."), "WHO"},
         {"height", Text::tr("In centimetres, in place of 175 for an adult and 110 for a child."), "CM"},
         {"lungs", allKeys<Condition>().join(", ") + '.', "KIND"},
         {"irregular", Text::tr("Breaths of varying depth and length, with pauses.")},
         {"real-breathing", Text::tr("Irregular, turbulent, and with a resistance that varies from breath to breath.")},
         {"slow-shutter", Text::tr("The lags and the slow pressure of a commercial shutter.")},
         {"noise", Text::tr("Times the usual noise of the sensors. Default: 1."), "FACTOR"},
         {"artefact", allKeys<Artefact>().join(", ") + '.', "KIND"},
         {"artefact-chance", Text::tr("That a closure has the artefact. Default: 1."), "CHANCE"},
         {"attach", Text::tr("What is at the mouthpiece: %1.").arg(allKeys<Attachment>().join(", ")), "WHAT"},
         {"sensor-errors", Text::tr("Offsets and gains for zeroing and calibration to take out.")},
         {"corrupt", Text::tr("The chance that a byte is damaged."), "RATE"},
         {"seed", Text::tr("Of the noise, the breaths and the damage."), "N"}},
        runSimulate};
}

} // namespace pulmo::cli
