#include "core/records/lab/StationCheck.h"

#include "core/records/Run.h"

namespace pulmo {

QJsonObject toJson(const ResistorResult& result)
{
    return {{"known", result.known},
            {"measured", result.measured},
            {"flow_l_s", result.flow},
            {"leak", result.leak},
            {"timing", toJson(result.timing)}};
}

ResistorResult resistorResultFromJson(const QJsonObject& json)
{
    return {json["known"].toDouble(), json["measured"].toDouble(), json["flow_l_s"].toDouble(), json["leak"].toDouble(),
            stationTimingFromJson(json["timing"].toObject())};
}

} // namespace pulmo
