#include "core/records/home/Care.h"

#include "core/records/Json.h"

#include <QJsonArray>

#include <cmath>

namespace pulmo {

namespace {

constexpr double msPerDay = 86'400'000;

QJsonObject limitsJson(const AlertLimits& limits)
{
    return {{"sustained_fall", limits.sustainedFall},
            {"single_fall", limits.singleFall},
            {"poor_of_five", limits.poorOfFive},
            {"fvc_decline", limits.fvcDecline},
            {"fev1_decline", limits.fev1Decline}};
}

AlertLimits limitsFromJson(const QJsonValue& json)
{
    const AlertLimits usual;
    return {json[u"sustained_fall"].toDouble(usual.sustainedFall), json[u"single_fall"].toDouble(usual.singleFall),
            json[u"poor_of_five"].toInt(usual.poorOfFive), json[u"fvc_decline"].toDouble(usual.fvcDecline),
            json[u"fev1_decline"].toDouble(usual.fev1Decline)};
}

} // namespace

double dayNumber(const Timestamp& stamp)
{
    return static_cast<double>(stamp.date.toJulianDay()) +
           (stamp.time.isValid() ? stamp.time.msecsSinceStartOfDay() / msPerDay : 0.5);
}

Timestamp timeOfDayNumber(double day)
{
    const qint64 ms = std::llround(day * msPerDay);
    const auto perDay = static_cast<qint64>(msPerDay);
    return {QDate::fromJulianDay(ms / perDay), QTime::fromMSecsSinceStartOfDay(static_cast<int>(ms % perDay))};
}

QJsonObject toJson(const CarePlan& plan)
{
    return {{"index", keyText(plan.index)},     {"limits", limitsJson(plan.limits)},
            {"missed_days", plan.missedDays},   {"best_pef_l_s", toJson(plan.bestPef)},
            {"yellow_zone", plan.zones.yellow}, {"red_zone", plan.zones.red},
            {"revision", plan.revision}};
}

CarePlan carePlanFromJson(const QJsonObject& json)
{
    const CarePlan usual;
    return {fromKeyText<Index>(json["index"].toString()).value_or(usual.index),
            limitsFromJson(json["limits"]),
            json["missed_days"].toInt(usual.missedDays),
            json["best_pef_l_s"].isDouble() ? std::optional(json["best_pef_l_s"].toDouble()) : std::nullopt,
            {json["yellow_zone"].toDouble(usual.zones.yellow), json["red_zone"].toDouble(usual.zones.red)},
            json["revision"].toInt()};
}

QJsonObject toJson(const CareEvent& event)
{
    return {{"id", event.id},
            {"kind", keyText(event.kind)},
            {"date", event.date.toString(Qt::ISODate)},
            {"text", event.text},
            {"stage", event.stage > 0 ? event.stage : QJsonValue()},
            {"author", event.author},
            {"retracted", event.retracted}};
}

CareEvent careEventFromJson(const QJsonObject& json)
{
    return {fromKeyText<EventKind>(json["kind"].toString()).value_or(EventKind::Other),
            QDate::fromString(json["date"].toString(), Qt::ISODate),
            json["text"].toString(),
            json["stage"].toInt(),
            json["author"].toString(),
            json["id"].toString(),
            json["retracted"].toBool()};
}

QJsonObject toJson(const Remark& remark)
{
    return {{"at", remark.at.toIso()}, {"author", remark.author}, {"text", remark.text}};
}

QJsonObject toJson(const Alert& alert)
{
    const Episode& episode = alert.episode;
    const auto time = [](double day) { return timeOfDayNumber(day).toIso(); };
    const auto ofFall = [&](double value) { return episode.baseline.days > 0 ? value : QJsonValue(); };
    QJsonArray recent;
    for (const double value : alert.recent) {
        recent.append(value);
    }
    return {{"kind", keyText(episode.kind)},
            {"began_at", time(episode.from)},
            {"raised_at", time(episode.raised)},
            {"renewed_at", time(episode.renewed)},
            {"last_at", time(episode.last)},
            {"ended", episode.ended},
            {"baseline", ofFall(episode.baseline.value)},
            {"baseline_days", ofFall(episode.baseline.days)},
            {"value", ofFall(episode.value)},
            {"worst_fall", ofFall(episode.worstFall)},
            {"ageing", episode.kind == AlertKind::ProgressiveDecline ? episode.ageing : QJsonValue()},
            {"count", episode.count},
            {"poor", episode.poor},
            {"index", keyText(alert.index)},
            {"at_home", alert.atHome},
            {"simulated", alert.simulated},
            {"test_id", textOrNull(alert.testId)},
            {"recent", recent},
            {"limits", limitsJson(alert.limits)},
            {"acknowledged", alert.acknowledged ? toJson(*alert.acknowledged) : QJsonValue()}};
}

Alert alertFromJson(const QJsonObject& json)
{
    const auto day = [&](const char* key) { return dayNumber(Timestamp::fromIso(json[key].toString())); };
    Alert alert{.episode = {fromKeyText<AlertKind>(json["kind"].toString()).value_or(AlertKind::SingleFall),
                            day("began_at"),
                            day("raised_at"),
                            day("renewed_at"),
                            day("last_at"),
                            json["ended"].toBool(),
                            {json["baseline"].toDouble(), json["baseline_days"].toInt()},
                            json["value"].toDouble(),
                            json["worst_fall"].toDouble(),
                            json["count"].toInt(),
                            json["poor"].toBool()},
                .index = fromKeyText<Index>(json["index"].toString()).value_or(Index::Fev1),
                .atHome = json["at_home"].toBool(),
                .simulated = json["simulated"].toBool(),
                .testId = json["test_id"].toString(),
                .limits = limitsFromJson(json["limits"])};
    alert.episode.ageing = json["ageing"].toDouble();
    const QJsonArray recent = json["recent"].toArray();
    for (const auto& value : recent) {
        alert.recent.push_back(value.toDouble());
    }
    if (const QJsonValue remark = json["acknowledged"]; remark.isObject()) {
        alert.acknowledged = {Timestamp::fromIso(remark[u"at"].toString()), remark[u"author"].toString(),
                              remark[u"text"].toString()};
    }
    return alert;
}

} // namespace pulmo
