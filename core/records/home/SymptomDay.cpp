#include "core/records/home/SymptomDay.h"

#include "core/records/Strings.h"

namespace pulmo {

QJsonObject toJson(const SymptomDay& entry)
{
    const QJsonValue puffs = entry.relieverPuffs ? QJsonValue(*entry.relieverPuffs) : QJsonValue();
    return {{"day", entry.day.toString(Qt::ISODate)},
            {"symptoms", keyText(entry.symptoms)},
            {"woke_at_night", entry.wokeAtNight},
            {"reliever_puffs", puffs},
            {"sent_at", entry.sentAt.toIso()}};
}

SymptomDay symptomDayFromJson(const QJsonObject& json)
{
    SymptomDay entry;
    entry.day = QDate::fromString(json["day"].toString(), Qt::ISODate);
    entry.symptoms = fromKeyText<Symptoms>(json["symptoms"].toString()).value();
    entry.wokeAtNight = json["woke_at_night"].toBool();
    if (json["reliever_puffs"].isDouble()) {
        entry.relieverPuffs = json["reliever_puffs"].toInt();
    }
    entry.sentAt = Timestamp::fromIso(json["sent_at"].toString());
    return entry;
}

} // namespace pulmo
