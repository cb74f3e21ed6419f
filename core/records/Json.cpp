#include "core/records/Json.h"

#include <QJsonArray>

#include <span>

namespace pulmo {
namespace {

std::optional<double> numberOf(const QJsonValue& value)
{
    return value.isDouble() ? std::optional(value.toDouble()) : std::nullopt;
}

QLatin1String columnOf(const IndexInfo& info)
{
    return QLatin1String(info.column.data(), std::ssize(info.column));
}

/// Format 8 kept these apart from the best values, and signatures still hold summaries of that form.
void addValuesOfFormat8(Values& values, const QJsonObject& stage)
{
    const QJsonObject occlusions = stage["occlusions"].toObject();
    if (occlusions.isEmpty() || !values.empty()) {
        return;
    }
    for (const Quantity quantity : principalQuantities) {
        values.set(keyOf(quantity), numberOf(occlusions[keyText(quantity)]));
    }
}

} // namespace

QJsonValue textOrNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonObject toJson(const IndexValues& values)
{
    QJsonObject json;
    for (const IndexInfo& info : allIndices) {
        json.insert(columnOf(info), toJson(values[info.index]));
    }
    return json;
}

QJsonObject toHashedJson(const IndexValues& values)
{
    static const QStringList alwaysPresent{
        "fvc_l",     "fev1_l",    "fev1_fvc",  "fev075_l",     "fev075_fvc", "fev6_l", "fev1_fev6",     "pef_l_s",
        "fef25_l_s", "fef50_l_s", "fef75_l_s", "fef25_75_l_s", "fet_s",      "bev_l",  "time_to_pef_s", "rise_time_s",
        "fivc_l",    "pif_l_s",   "fit_s",     "vc_l",         "fev1_vc",    "ic_l",   "erv_l",         "vt_l"};
    QJsonObject json;
    for (const QString& column : alwaysPresent) {
        json.insert(column, QJsonValue());
    }
    for (const IndexInfo& info : allIndices) {
        if (const std::optional<double> value = values[info.index]) {
            json.insert(columnOf(info), *value);
        }
    }
    return json;
}

IndexValues indexValuesFromJson(const QJsonObject& json)
{
    IndexValues values;
    for (const IndexInfo& info : std::span(allIndices).first(json.isEmpty() ? 0 : allIndices.size())) {
        values[info.index] = numberOf(json.value(columnOf(info)));
    }
    return values;
}

QJsonObject toJson(const DeviceResult& result)
{
    QJsonObject json = result.hasValues() ? toJson(result.values) : QJsonObject();
    json["grade"] = textOrNull(result.grade);
    json["accepted"] = toJson(result.accepted);
    json["rank"] = toJson(result.rank);
    if (!result.others.empty()) {
        json["values"] = toJson(result.others);
    }
    return json;
}

DeviceResult deviceResultFromJson(const QJsonObject& json)
{
    return {indexValuesFromJson(json), json["grade"].toString(),
            json["accepted"].isBool() ? std::optional(json["accepted"].toBool()) : std::nullopt,
            json["rank"].isDouble() ? std::optional(json["rank"].toInt()) : std::nullopt,
            valuesFromJson(json["values"].toObject())};
}

QJsonObject toJson(const Demographics& body)
{
    return {{"sex", toJson(body.sex)},
            {"height_cm", toJson(body.heightCm)},
            {"weight_kg", toJson(body.weightKg)},
            {"ethnicity", toJson(body.group)}};
}

QJsonObject toJson(const Patient& patient)
{
    QJsonArray identifiers;
    for (const Identifier& identifier : patient.identifiers) {
        identifiers.append(QJsonObject{{"issuer", identifier.issuer}, {"value", identifier.value}});
    }
    QJsonObject json = toJson(patient.body);
    json["id"] = textOrNull(patient.id);
    json["family_name"] = textOrNull(patient.familyName);
    json["given_name"] = textOrNull(patient.givenName);
    json["birth_date"] = textOrNull(patient.birthDate.toString(Qt::ISODate));
    json["diagnosis"] = textOrNull(patient.diagnosis);
    json["identifiers"] = identifiers;
    json["simulated"] = patient.simulated;
    json["phone"] = textOrNull(patient.contact.phone);
    json["email"] = textOrNull(patient.contact.email);
    json["address"] = textOrNull(patient.contact.address);
    if (patient.isBiologicalControl) {
        json["biological_control"] = true;
    }
    return json;
}

Patient patientFromJson(const QJsonObject& json)
{
    if (json.isEmpty()) {
        return {};
    }
    Patient patient{.id = json["id"].toString(),
                    .familyName = json["family_name"].toString(),
                    .givenName = json["given_name"].toString(),
                    .birthDate = QDate::fromString(json["birth_date"].toString(), Qt::ISODate),
                    .body = {fromKeyText<Sex>(json["sex"].toString()), numberOf(json["height_cm"]),
                             numberOf(json["weight_kg"]), fromKeyText<Group>(json["ethnicity"].toString())},
                    .diagnosis = json["diagnosis"].toString(),
                    .simulated = json["simulated"].toBool()};
    patient.contact = {json["phone"].toString(), json["email"].toString(), json["address"].toString()};
    patient.isBiologicalControl = json["biological_control"].toBool();
    const QJsonArray identifiers = json["identifiers"].toArray();
    for (const auto& identifier : identifiers) {
        patient.identifiers.append({identifier[u"issuer"].toString(), identifier[u"value"].toString()});
    }
    return patient;
}

QJsonObject toJson(const Summary::OfOcclusions& occlusions)
{
    return {{"accepted", occlusions.accepted}, {"total", occlusions.total}, {"inspiratory", occlusions.inspiratory}};
}

QJsonObject toJson(const Values& values)
{
    QJsonObject json;
    for (const auto& [key, value] : values) {
        json.insert(toQString(key), value);
    }
    return json;
}

Values valuesFromJson(const QJsonObject& json)
{
    Values values;
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        values.set(entry.key().toStdString(), numberOf(*entry));
    }
    return values;
}

QJsonObject toJson(const FlowParameters& parameters)
{
    QJsonObject json;
    for (const FlowParameter parameter : allFlowParameters) {
        json[keyText(parameter)] = toJson(parameters[parameter]);
    }
    return json;
}

QJsonObject toJson(const ModelChoice& choice)
{
    return {{"mode", keyText(choice.mode)}, {"measurement_error", choice.error}};
}

std::optional<ModelChoice> modelChoiceFromJson(const QJsonObject& json)
{
    const std::optional<ModelMode> mode = fromKeyText<ModelMode>(json["mode"].toString());
    return mode ? std::optional(ModelChoice{*mode, json["measurement_error"].toDouble()}) : std::nullopt;
}

QJsonObject toJson(const MovedBounds& bounds)
{
    QJsonObject json{{"beat_s", bounds.beatS}};
    for (const auto& [bound, atS] : bounds.atS) {
        json.insert(keyText(bound), atS ? QJsonValue(*atS) : QJsonValue("removed")); // The archive drops a null.
    }
    return json;
}

MovedBounds movedBoundsFromJson(const QJsonObject& json)
{
    MovedBounds bounds{json["beat_s"].toDouble()};
    for (const WaveBound bound : allWaveBounds) {
        if (!json.isEmpty() && json.contains(keyText(bound))) {
            const QJsonValue atS = json[keyText(bound)];
            bounds.atS[bound] = atS.isDouble() ? std::optional(atS.toDouble()) : std::nullopt;
        }
    }
    return bounds;
}

QJsonObject toJson(const Summary& summary)
{
    QJsonObject json{{"trials", summary.trialCount}};
    if (const std::optional<Ambient>& room = summary.roomFactorAt) {
        json["room_factor_at"] = QJsonObject{
            {"temperature_c", room->temperatureC}, {"pressure_kpa", room->pressureKpa}, {"humidity", room->humidity}};
    }
    if (summary.expiredGasC) {
        json["expired_gas_c"] = toJson(summary.expiredGasC);
    }
    for (const Stage stage : bothStages) {
        if (const Summary::OfStage& part = summary.stages[stage]; part != Summary::OfStage()) {
            QJsonObject values{
                {"best", toJson(part.best)}, {"grades", textOrNull(part.grades)}, {"supported", part.supported}};
            if (part.occlusions.total > 0) {
                values["occlusions"] = toJson(part.occlusions);
            }
            json[keyText(stage)] = values;
        }
    }
    return json;
}

Summary summaryFromJson(const QJsonObject& json)
{
    Summary summary{.trialCount = json["trials"].toInt(), .expiredGasC = numberOf(json["expired_gas_c"])};
    if (const QJsonValue room = json["room_factor_at"]; room.isObject()) {
        summary.roomFactorAt = {room["temperature_c"].toDouble(), room["pressure_kpa"].toDouble(),
                                room["humidity"].toDouble()};
    }
    for (const Stage stage : bothStages) {
        const QJsonObject part = json[keyText(stage)].toObject();
        if (part.isEmpty()) {
            continue;
        }
        const QJsonValue occlusions = part["occlusions"];
        summary.stages[stage] = {
            valuesFromJson(part["best"].toObject()),
            part["grades"].toString(),
            part["supported"].toBool(),
            {occlusions["accepted"].toInt(), occlusions["total"].toInt(), occlusions["inspiratory"].toBool()}};
        addValuesOfFormat8(summary.stages[stage].best, part);
    }
    for (const auto& [inFormat8, key] : {std::pair{"heart_rate", "heart_rate"}, {"sound_ratio", "sound_fev1_fvc"}}) {
        if (const std::optional<double> value = numberOf(json[inFormat8])) {
            summary.stages.pre.best.set(key, value);
        }
    }
    return summary;
}

} // namespace pulmo
