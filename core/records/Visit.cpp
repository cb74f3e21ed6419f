#include "core/records/Visit.h"

#include "core/records/Json.h"

namespace pulmo {

namespace {

constexpr auto visitTexts = std::to_array<std::pair<const char*, QString VisitDetails::*>>(
    {{"indication_text", &VisitDetails::indicationText},
     {"referrer", &VisitDetails::referrer},
     {"medication", &VisitDetails::medication},
     {"last_inhaler", &VisitDetails::lastInhaler},
     {"contraindication_text", &VisitDetails::contraindicationText},
     {"operator", &VisitDetails::operatorName},
     {"technical_comment", &VisitDetails::technicalComment}});

constexpr auto visitNumbers = std::to_array<std::pair<const char*, std::optional<double> VisitDetails::*>>(
    {{"pack_years", &VisitDetails::packYears},
     {"inhaler_hours_before", &VisitDetails::inhalerHoursBefore},
     {"spo2_percent", &VisitDetails::spo2Percent},
     {"oxygen_l_min", &VisitDetails::oxygenLMin}});

} // namespace

VisitDetails VisitDetails::carriedOver() const
{
    return {.indication = indication,
            .indicationText = indicationText,
            .referrer = referrer,
            .smoking = smoking,
            .packYears = packYears,
            .medication = medication,
            .posture = posture};
}

QJsonObject toJson(const Visit& visit)
{
    const VisitDetails& details = visit.details;
    QJsonObject json{{"date", visit.day.toString(Qt::ISODate)},
                     {"saved_at", textOrNull(visit.savedAt.toIso())},
                     {"saved_by", textOrNull(visit.savedBy)},
                     {"indication", toJson(details.indication)},
                     {"smoking", toJson(details.smoking)},
                     {"posture", toJson(details.posture)},
                     {"contraindications", toJson(details.contraindications)}};
    for (const auto& [key, text] : visitTexts) {
        json.insert(key, textOrNull(details.*text));
    }
    for (const auto& [key, number] : visitNumbers) {
        json.insert(key, toJson(details.*number));
    }
    return json;
}

Visit visitFromJson(const QJsonObject& json)
{
    Visit visit;
    visit.day = QDate::fromString(json["date"].toString(), Qt::ISODate);
    visit.savedAt = Timestamp::fromIso(json["saved_at"].toString());
    visit.savedBy = json["saved_by"].toString();
    VisitDetails& details = visit.details;
    details.indication = fromKeyText<Indication>(json["indication"].toString());
    details.smoking = fromKeyText<Smoking>(json["smoking"].toString());
    details.posture = fromKeyText<Posture>(json["posture"].toString());
    details.contraindications = fromKeyText<Contraindications>(json["contraindications"].toString());
    for (const auto& [key, text] : visitTexts) {
        details.*text = json[key].toString();
    }
    for (const auto& [key, number] : visitNumbers) {
        if (json[key].isDouble()) {
            details.*number = json[key].toDouble();
        }
    }
    return visit;
}

} // namespace pulmo
