#include "core/records/home/Mail.h"

namespace pulmo {

QJsonObject toJson(const PatientMessage& message)
{
    return {{"id", message.id},
            {"at", message.remark.at.toIso()},
            {"author", message.remark.author},
            {"text", message.remark.text},
            {"retracted", message.retracted}};
}

PatientMessage messageFromJson(const QJsonObject& json)
{
    return {json["id"].toString(),
            {Timestamp::fromIso(json["at"].toString()), json["author"].toString(), json["text"].toString()},
            json["retracted"].toBool()};
}

} // namespace pulmo
