#include "core/records/Run.h"

#include "core/records/Json.h"

#include <QJsonArray>

namespace pulmo {

QJsonObject toJson(const OcclusionSettings& settings)
{
    QJsonObject json{{"interval_us", settings.intervalUs},
                     {"phase", keyText(settings.phase)},
                     {"trigger", keyText(settings.trigger)},
                     {"trigger_flow_l_s", settings.triggerFlow},
                     {"trigger_delay_ms", settings.triggerDelayMs},
                     {"closure_ms", settings.closureMs},
                     {"count", settings.count},
                     {"gap_ms", settings.gapMs},
                     {"first_breath", settings.firstBreath},
                     {"breaths", settings.breaths}};
    if (settings.enoughAccepted > 0) {
        json["enough_accepted"] = settings.enoughAccepted;
    }
    return json;
}

OcclusionSettings occlusionSettingsFromJson(const QJsonObject& json)
{
    const OcclusionSettings usual;
    return OcclusionSettings{json["interval_us"].toInt(usual.intervalUs),
                             fromKeyText<BreathPhase>(json["phase"].toString()).value_or(usual.phase),
                             fromKeyText<TriggerMode>(json["trigger"].toString()).value_or(usual.trigger),
                             json["trigger_flow_l_s"].toDouble(usual.triggerFlow),
                             json["trigger_delay_ms"].toInt(usual.triggerDelayMs),
                             json["closure_ms"].toInt(usual.closureMs),
                             json["count"].toInt(usual.count),
                             json["gap_ms"].toInt(usual.gapMs),
                             json["first_breath"].toInt(usual.firstBreath),
                             json["breaths"].toInt(usual.breaths),
                             json["enough_accepted"].toInt(usual.enoughAccepted)}
        .limited();
}

QJsonObject toJson(const RintReading& reading)
{
    QJsonObject thresholds;
    for (const auto& [threshold, key] : keysOf(Threshold{})) {
        thresholds[toQString(key)] = reading.thresholds[threshold];
    }
    return {{"headline", keyText(reading.headline)},
            {"average", keyText(reading.average)},
            {"least_kept", reading.leastKept},
            {"rint_c_time_s", reading.rintCTimeS},
            {"model", keyText(reading.model)},
            {"thresholds", thresholds},
            {"equation", reading.equation ? QJsonValue(toJson(*reading.equation)) : QJsonValue()}};
}

RintReading rintReadingFromJson(const QJsonObject& json)
{
    const RintReading usual;
    RintReading reading{fromKeyText<Quantity>(json["headline"].toString()).value_or(usual.headline),
                        fromKeyText<Average>(json["average"].toString()).value_or(usual.average),
                        json["least_kept"].toInt(usual.leastKept), json["rint_c_time_s"].toDouble(usual.rintCTimeS),
                        fromKeyText<LungModel>(json["model"].toString()).value_or(usual.model)};
    const QJsonObject thresholds = json["thresholds"].toObject();
    for (const auto& [threshold, key] : keysOf(Threshold{})) {
        const ThresholdInfo& info = infoOf(threshold);
        const double value = thresholds[toQString(key)].toDouble(info.usual);
        reading.thresholds.set(threshold, std::clamp(value, info.allowed.low, info.allowed.high));
    }
    reading.equation = rintEquationFromJson(json["equation"].toObject());
    return reading;
}

QJsonObject toJson(const RintEquation& equation)
{
    return {{"set", toQString(equation.key)},
            {"name", toQString(equation.name)},
            {"source", toQString(equation.source)},
            {"phase", keyText(equation.phase)},
            {"scale", keyText(equation.scale)},
            {"constant", equation.constant},
            {"per_cm", equation.perCm},
            {"per_year", equation.perYear},
            {"if_male", equation.ifMale},
            {"sd", toJson(equation.deviation)},
            {"uln_percent", toJson(equation.limitPercent)},
            {"age_min", equation.ageYears.low},
            {"age_max", equation.ageYears.high},
            {"height_min", equation.heightCm.low},
            {"height_max", equation.heightCm.high}};
}

std::optional<RintEquation> rintEquationFromJson(const QJsonObject& json)
{
    const auto given = [&](const char* key) {
        return json[key].isDouble() ? std::optional(json[key].toDouble()) : std::nullopt;
    };
    RintEquation equation;
    equation.key = json["set"].toString().toStdString();
    if (equation.key.empty()) {
        return std::nullopt;
    }
    equation.name = json["name"].toString().toStdString();
    equation.source = json["source"].toString().toStdString();
    equation.phase = fromKeyText<BreathPhase>(json["phase"].toString()).value_or(equation.phase);
    equation.scale = fromKeyText<EquationScale>(json["scale"].toString()).value_or(equation.scale);
    equation.constant = json["constant"].toDouble();
    equation.perCm = json["per_cm"].toDouble();
    equation.perYear = json["per_year"].toDouble();
    equation.ifMale = json["if_male"].toDouble();
    equation.deviation = given("sd");
    equation.limitPercent = given("uln_percent");
    equation.ageYears = {json["age_min"].toDouble(plausibleAgeYears.low),
                         json["age_max"].toDouble(plausibleAgeYears.high)};
    equation.heightCm = {json["height_min"].toDouble(plausibleHeightCm.low),
                         json["height_max"].toDouble(plausibleHeightCm.high)};
    return equation;
}

QJsonObject toJson(const StationTiming& timing)
{
    return {{"closing_lag_s", timing.closingLagS},
            {"opening_lag_s", timing.openingLagS},
            {"skew_s", timing.skewS},
            {"pure_delay", timing.isPureDelay}};
}

StationTiming stationTimingFromJson(const QJsonObject& json)
{
    return {json["closing_lag_s"].toDouble(), json["opening_lag_s"].toDouble(), json["skew_s"].toDouble(),
            json["pure_delay"].toBool()};
}

QJsonObject toJson(const Calibration& calibration)
{
    QJsonObject json{{"pressure_zero_kpa", calibration.pressure.zero},
                     {"pressure_gain", calibration.pressure.gain},
                     {"flow_zero_l_s", calibration.flow.zero},
                     {"flow_gain", calibration.flow.gain}};
    if (const std::optional<StationTiming>& timing = calibration.timing) {
        json["timing"] = toJson(*timing);
    }
    return json;
}

Calibration calibrationFromJson(const QJsonObject& json)
{
    Calibration calibration{{json["pressure_zero_kpa"].toDouble(), json["pressure_gain"].toDouble(1)},
                            {json["flow_zero_l_s"].toDouble(), json["flow_gain"].toDouble(1)}};
    if (const QJsonObject timing = json["timing"].toObject(); !timing.isEmpty()) {
        calibration.timing = stationTimingFromJson(timing);
    }
    return calibration;
}

QJsonObject toJson(const RunSetup& setup)
{
    QJsonArray firings;
    for (const Firing& firing : setup.firings) {
        firings.append(QJsonObject{{"breath", firing.breath}, {"delay_s", firing.delayS}, {"manual", firing.manual}});
    }
    return {{"settings", toJson(setup.settings)},
            {"preset", setup.preset},
            {"calibration", toJson(setup.calibration)},
            {"firings", firings}};
}

RunSetup runSetupFromJson(const QJsonObject& json)
{
    RunSetup setup{occlusionSettingsFromJson(json["settings"].toObject()), json["preset"].toString(),
                   calibrationFromJson(json["calibration"].toObject())};
    const QJsonArray firings = json["firings"].toArray();
    for (const auto& firing : firings) {
        setup.firings.push_back({firing[u"breath"].toInt(), firing[u"delay_s"].toDouble(), firing[u"manual"].toBool()});
    }
    return setup;
}

QJsonObject toJson(const std::vector<OcclusionOverride>& overrides)
{
    QJsonObject json;
    for (const auto& [sample, accepted, reason] : overrides) {
        json[QString::number(sample)] = QJsonObject{{"accepted", accepted}, {"reason", reason}};
    }
    return json;
}

std::vector<OcclusionOverride> overridesFromJson(const QJsonObject& json)
{
    std::vector<OcclusionOverride> overrides;
    for (auto entry = json.begin(); entry != json.end(); ++entry) {
        overrides.push_back(
            {entry.key().toULongLong(), entry.value()[u"accepted"].toBool(), entry.value()[u"reason"].toString()});
    }
    return overrides;
}

} // namespace pulmo
