#pragma once

#include "core/records/Strings.h"
#include "core/records/Test.h"

#include <QJsonObject>

namespace pulmo {

// The archive stores these forms and the command line prints them, so their keys are part of both formats.
// A missing value is null.

template <typename Value>
QJsonValue toJson(const std::optional<Value>& value)
{
    if constexpr (std::is_enum_v<Value>) {
        return value ? QJsonValue(keyText(*value)) : QJsonValue();
    } else {
        return value ? QJsonValue(*value) : QJsonValue();
    }
}

QJsonValue textOrNull(const QString& text);
QJsonObject toJson(const IndexValues& values);
/// For hashes that archives hold. Its form never changes: the first 24 indices always, and a later one only if given.
QJsonObject toHashedJson(const IndexValues& values);
QJsonObject toJson(const Values& values);
QJsonObject toJson(const DeviceResult& result);
QJsonObject toJson(const Demographics& body);
QJsonObject toJson(const Patient& patient);
QJsonObject toJson(const Summary::OfOcclusions& occlusions);
QJsonObject toJson(const Summary& summary);
QJsonObject toJson(const FlowParameters& parameters);
QJsonObject toJson(const ModelChoice& choice);
QJsonObject toJson(const MovedBounds& bounds);

IndexValues indexValuesFromJson(const QJsonObject& json);
Values valuesFromJson(const QJsonObject& json);
DeviceResult deviceResultFromJson(const QJsonObject& json);
Patient patientFromJson(const QJsonObject& json);
std::optional<ModelChoice> modelChoiceFromJson(const QJsonObject& json);
MovedBounds movedBoundsFromJson(const QJsonObject& json);
Summary summaryFromJson(const QJsonObject& json);

} // namespace pulmo
