#pragma once

#include "core/occlusion/live/ResistorCheck.h"
#include "core/records/Timestamp.h"

#include <QJsonObject>

namespace pulmo {

/// A check of one station's whole chain against a known resistor.
struct StationCheck {
    QString serial;
    Timestamp at;
    QString author;
    bool simulated = false;
    ResistorResult result;
};

QJsonObject toJson(const ResistorResult& result);
ResistorResult resistorResultFromJson(const QJsonObject& json);

} // namespace pulmo
