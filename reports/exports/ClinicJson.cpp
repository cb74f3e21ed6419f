#include "reports/exports/ClinicJson.h"

#include "core/records/Json.h"
#include "reports/wording/MonitoringText.h"

#include <QJsonArray>

namespace pulmo {
namespace {

QJsonValue transplantJson(const GraftState& state)
{
    if (!state.graft) {
        return {};
    }
    return QJsonObject{{"baseline_l", state.graft->baselineL},
                       {"latest_l", state.graft->latestL},
                       {"clad_stage", state.graft->isTooEarly ? QJsonValue() : state.graft->stage},
                       {"certainty", state.graft->stage > 0 && !state.graft->isTooEarly
                                         ? keyText(cladCertainty(state.graft->lowSince, state.graft->latestDay))
                                         : QJsonValue()},
                       {"confirmed", state.confirmation.has_value()}};
}

} // namespace

QJsonObject alertJson(const QString& patientId, const Alert& alert)
{
    QJsonObject json = toJson(alert);
    json["patient_id"] = patientId;
    json["urgency"] = keyText(alert.episode.urgency());
    json["explanation"] = explain(alert);
    return json;
}

QJsonObject accountJson(const Account& account)
{
    QJsonArray roles;
    for (const AccountRole role : account.roles) {
        roles.append(keyText(role));
    }
    return {{"id", account.id},
            {"login", account.login},
            {"name", account.name},
            {"roles", roles},
            {"patient_id", textOrNull(account.patientId)},
            {"active", account.active}};
}

QJsonObject auditJson(const AuditEntry& entry)
{
    return {{"number", entry.number},
            {"at", entry.at.toString(Qt::ISODateWithMs)},
            {"actor", textOrNull(entry.actor)},
            {"action", keyText(entry.action)},
            {"patient_id", textOrNull(entry.patientId)},
            {"test_id", textOrNull(entry.testId)},
            {"detail", textOrNull(entry.detail)},
            {"note", textOrNull(entry.note)}};
}

QJsonObject courseJson(const PatientTrend& course)
{
    QJsonObject json;
    for (const Setting setting : bothSettings) {
        const Index index = course.followedIndex(setting);
        const std::optional<Baseline> baseline = course.baseline(setting);
        const std::optional<YearlyChange> change = course.yearlyChangeOf(index, setting);
        json[setting == Setting::Home ? "home" : "clinic"] =
            QJsonObject{{"index", keyText(index)},
                        {"baseline", baseline ? baseline->value : QJsonValue()},
                        {"yearly_change", change ? QJsonObject{{"per_year", change->perYear},
                                                               {"low", change->interval.low},
                                                               {"high", change->interval.high},
                                                               {"span_years", change->spanYears}}
                                                 : QJsonValue()}};
    }
    const PeakFlowState flow = course.peakFlow();
    json["peak_flow"] = QJsonObject{{"best_l_s", toJson(flow.best)},
                                    {"best_is_estimated", flow.isEstimated},
                                    {"latest_l_s", toJson(flow.latest)},
                                    {"variability", flow.variability ? flow.variability->share : QJsonValue()}};
    const GraftState state = course.transplant().value_or(GraftState());
    json["transplant"] = transplantJson(state);
    return json;
}

} // namespace pulmo
