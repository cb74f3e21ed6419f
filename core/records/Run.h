#pragma once

#include "core/occlusion/Calibration.h"
#include "core/occlusion/Experiment.h"
#include "core/occlusion/RintResult.h"

#include <QJsonObject>

#include <memory>

namespace pulmo {

/// A person's verdict on the occlusion that holds `sample`.
struct OcclusionOverride {
    std::size_t sample = 0;
    bool accepted = false;
    QString reason;

    bool operator==(const OcclusionOverride&) const = default;
};

/// How a station was set for a run.
struct RunSetup {
    OcclusionSettings settings;
    QString preset;          ///< Empty if the settings were changed from it.
    Calibration calibration; ///< Already applied to the samples.
    std::vector<Firing> firings;

    bool operator==(const RunSetup&) const = default;
};

/// One recording of an interrupter test, with any number of occlusions.
struct Run {
    /// Shared and never changed, since a long one takes tens of megabytes.
    std::shared_ptr<const MouthSignals> mouth = std::make_shared<const MouthSignals>();
    std::optional<RunSetup> setup; ///< Missing for a recording that was made elsewhere.
    std::vector<OcclusionOverride> overrides;

    bool operator==(const Run& other) const
    {
        return *mouth == *other.mouth && setup == other.setup && overrides == other.overrides;
    }
};

// The archive stores these forms. What a form lacks is read as the default.

QJsonObject toJson(const OcclusionSettings& settings);
QJsonObject toJson(const RintReading& reading);
QJsonObject toJson(const RintEquation& equation);
QJsonObject toJson(const StationTiming& timing);
QJsonObject toJson(const Calibration& calibration);
QJsonObject toJson(const RunSetup& setup);
QJsonObject toJson(const std::vector<OcclusionOverride>& overrides);

OcclusionSettings occlusionSettingsFromJson(const QJsonObject& json);
RintReading rintReadingFromJson(const QJsonObject& json);
/// Missing unless it has a key.
std::optional<RintEquation> rintEquationFromJson(const QJsonObject& json);
StationTiming stationTimingFromJson(const QJsonObject& json);
Calibration calibrationFromJson(const QJsonObject& json);
RunSetup runSetupFromJson(const QJsonObject& json);
std::vector<OcclusionOverride> overridesFromJson(const QJsonObject& json);

} // namespace pulmo
