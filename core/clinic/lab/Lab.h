#pragma once

#include "core/clinic/Clinic.h"
#include "core/records/lab/LineSensor.h"
#include "core/spirometry/Simulator.h"

namespace pulmo {

struct Preset {
    QString name;
    OcclusionSettings settings;
    RintReading reading;
    bool isBuiltIn = false;
    bool hasRealShutter = false; ///< The simulator then behaves as a commercial shutter and a real person do.
};

/// A station's calibration, and when each part of it was last done.
struct StationRecord {
    Calibration calibration;
    Timestamp zeroedAt;
    Timestamp pressureSetAt;
    Timestamp flowSetAt;
};

/// What the lab keeps in an archive, besides its tests.
class Lab {
public:
    explicit Lab(Clinic& clinic) : m_clinic(clinic), m_access(clinic.access()) {}

    /// The built-in ones first.
    std::vector<Preset> presets();
    /// Replaces the lab's own preset of that name.
    void savePreset(Preset preset);
    void removePreset(const QString& name);

    /// The reference equation that new interrupter tests are read with. Missing while that is the usual one.
    std::optional<RintEquation> rintEquation();
    void saveRintEquation(const std::optional<RintEquation>& equation);

    StationRecord station(const QString& serial);
    void saveStation(const QString& serial, const StationRecord& record);

    /// By name.
    std::vector<LineSensor> lineSensors();
    /// Replaces the one of that name.
    void saveLineSensor(LineSensor sensor);
    void removeLineSensor(const QString& name);

    /// Newest first.
    std::vector<SyringeCheck> syringeChecks(const QString& device, int limit);
    QStringList checkedDevices();
    /// Stamps it with the time and the author. A failed check is logged as a passed one is.
    void logSyringeCheck(SyringeCheck check);
    /// Of today's last check with that setup. Missing if there was none, or none that came to a verdict.
    std::optional<bool> passedToday(const QString& device, const QString& setup);

    /// The record that stands for a study code, which is made on first use. It holds no name and no birth date.
    Patient studySubject(const QString& code);
    /// With no birth date, from the age that was given at the latest test.
    std::optional<double> ageToday(const Patient& patient);
    /// A simulated patient blows as at their last visit, and anyone else as a healthy person of the test's build.
    Lungs lungsToSimulate(const Patient& patient, const Test& test, Stage stage);

private:
    QJsonObject read(const QString& key);
    void write(const QString& key, const QJsonObject& json);
    void remove(const QString& key, const QString& name);

    Clinic& m_clinic;
    AccessControl& m_access;
};

std::vector<Preset> builtInPresets();
/// Lab::rintEquation, for an operation that has its own grant.
std::optional<RintEquation> labRintEquation(const Grant& grant);

} // namespace pulmo
