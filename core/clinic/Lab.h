#pragma once

#include "core/clinic/Clinic.h"

namespace pulmo {

struct Preset {
    QString name;
    OcclusionSettings settings;
    RintReading reading;
    bool isBuiltIn = false;
};

/// A station's calibration, and when each part of it was last done.
struct StationRecord {
    Calibration calibration;
    Timestamp zeroedAt;
    Timestamp pressureSetAt;
    Timestamp flowSetAt;
};

/// What the occlusion lab keeps in an archive, besides its tests.
class Lab {
public:
    explicit Lab(Clinic& clinic) : m_clinic(clinic) {}

    /// The built-in ones first.
    std::vector<Preset> presets();
    /// Replaces the lab's own preset of that name.
    void savePreset(Preset preset);
    void removePreset(const QString& name);

    StationRecord station(const QString& serial);
    void saveStation(const QString& serial, const StationRecord& record);

    /// The record that stands for a study code, which is made on first use. It holds no name and no birth date.
    Patient studySubject(const QString& code);

private:
    QJsonObject read(const QString& key);
    void write(const QString& key, const QJsonObject& json);

    Clinic& m_clinic;
};

std::vector<Preset> builtInPresets();

} // namespace pulmo
