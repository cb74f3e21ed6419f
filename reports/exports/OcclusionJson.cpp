#include "reports/exports/OcclusionJson.h"

#include "core/records/Json.h"
#include "reports/wording/OcclusionText.h"

#include <QJsonArray>

namespace pulmo {
namespace {

template <typename Items, typename Convert>
QJsonArray arrayOf(const Items& items, Convert convert)
{
    QJsonArray array;
    for (const auto& item : items) {
        array.append(convert(item));
    }
    return array;
}

QJsonObject parametersJson(const ModelFit& fit)
{
    QJsonObject json;
    for (const auto& entry : keysOf(Element{})) {
        const double value = fit.model[entry.first];
        const Basis basis = fit.basisOf(entry.first);
        json[keyText(entry.first)] =
            QJsonObject{{"value", value},
                        {"sd", basis == Basis::Assumed ? QJsonValue() : value * fit.relativeDeviation[entry.first]},
                        {"prior", fit.prior[entry.first]},
                        {"basis", keyText(basis)}};
    }
    return json;
}

QString reasonForRejecting(const OcclusionReview& occlusion)
{
    const std::optional<OcclusionOverride>& override = occlusion.override;
    if (occlusion.isAccepted()) {
        return {};
    }
    if (override && !override->accepted) {
        return override->reason;
    }
    return rejectionOf(occlusion.analysis);
}

QJsonObject occlusionJson(const Review& review, const OcclusionReview& occlusion)
{
    const Occlusion& analysis = occlusion.analysis;
    const SampleSpan& closure = analysis.closure;
    const ClosureTiming& timing = analysis.timing;
    const std::optional<Transient>& transient = analysis.transient;
    const std::optional<ModelFit>& fit = analysis.fit;
    const MouthSignals& mouth = review.mouthOf(occlusion);
    const double onS = mouth.timeOf(closure.first);
    const std::optional<OcclusionOverride>& override = occlusion.override;
    const QString reason = reasonForRejecting(occlusion);
    QJsonObject json{{"number", occlusion.number},
                     {"stage", keyText(occlusion.stage)},
                     {"run", static_cast<int>(occlusion.trial) + 1},
                     {"accepted", occlusion.isAccepted()},
                     {"reason", textOrNull(reason)},
                     {"rejections", arrayOf(analysis.rejections, keyText<Rejection>)},
                     {"override_reason", override ? QJsonValue(override->reason) : QJsonValue()},
                     {"phase", toJson(occlusion.analysis.phase())},
                     {"t_on_s", onS},
                     {"t_cl_s", transient ? mouth.timeOf(timing.pressure.first) + transient->shutS : QJsonValue()},
                     {"t_off_s", mouth.timeOf(closure.end)},
                     {"closing_lag_s", toJson(timing.closingLagS)},
                     {"opening_lag_s", toJson(timing.openingLagS)},
                     {"channels", keyText(analysis.delay.alignment)},
                     {"channel_delay_s", analysis.delay.delayS},
                     {"fit_withheld", toJson(analysis.fitWithheld)},
                     {"impedance_withheld", toJson(analysis.impedanceWithheld)},
                     {"p_pre_kpa", transient ? transient->prePressure : QJsonValue()},
                     {"q_pre_l_s", transient ? transient->preFlow : QJsonValue()},
                     {"eit_chi2", fit ? fit->misfit : QJsonValue()},
                     {"eit_parameters", fit ? QJsonValue(parametersJson(*fit)) : QJsonValue()},
                     {"impedance", arrayOf(analysis.impedance,
                                           [](const ImpedancePoint& at) {
                                               return QJsonObject{{"frequency_hz", at.frequencyHz},
                                                                  {"real", at.impedance.real()},
                                                                  {"imag", at.impedance.imag()},
                                                                  {"reliable", at.reliable}};
                                           })},
                     {"antiresonances", arrayOf(analysis.antiresonances,
                                                [](const Antiresonance& peak) {
                                                    return QJsonObject{{"frequency_hz", peak.frequencyHz},
                                                                       {"amplitude", peak.amplitude},
                                                                       {"reliable", peak.reliable}};
                                                })},
                     {"pressure_spectrum", arrayOf(analysis.oscillation, [](const PowerPoint& at) {
                          return QJsonObject{{"frequency_hz", at.frequencyHz}, {"power_kpa2_hz", at.density}};
                      })}};
    for (const Quantity quantity : allQuantities) {
        json[keyText(quantity)] = toJson(occlusion.analysis.valueOf(quantity));
    }
    return json;
}

QJsonObject rintStageJson(const Review& review, Stage stage)
{
    const RintStage part = review.interrupter.stages[stage].value_or(RintStage());
    const std::optional<Norm>& norm = part.norm.norm;
    QJsonObject json{{"stage", keyText(stage)},
                     {"total", part.total},
                     {"accepted", part.accepted},
                     {"enough_accepted", part.supported},
                     {"headline", toJson(part.headline)},
                     {"reference", QJsonObject{{"set", "merkus2002"},
                                               {"predicted", norm ? norm->predicted : QJsonValue()},
                                               {"uln", toJson(part.norm.upperLimit())},
                                               {"z", toJson(part.norm.zScore(part.rintA))},
                                               {"percent", norm && part.rintA ? norm->percentOfPredicted(*part.rintA)
                                                                              : QJsonValue()},
                                               {"reason", textOrNull(describeGap(part.norm.gap))}}}};
    for (const Quantity quantity : allQuantities) {
        const Statistics& of = part.statistics[quantity];
        json[keyText(quantity)] = QJsonObject{{"count", of.count},
                                              {"mean", toJson(of.mean)},
                                              {"sd", toJson(of.deviation)},
                                              {"median", toJson(of.median)},
                                              {"cv", toJson(of.variation)}};
    }
    return json;
}

QJsonObject runJson(const Trial& trial)
{
    const Run& run = trial.as<Run>();
    const MouthSignals& mouth = *run.mouth;
    return {
        {"source", textOrNull(trial.source)},
        {"stage", keyText(trial.stage)},
        {"rate_hz", 1 / mouth.intervalS},
        {"duration_s", mouth.timeOf(mouth.size())},
        {"has_valve", !mouth.valve.empty()},
        {"gaps", arrayOf(mouth.gaps(),
                         [&](SampleSpan gap) {
                             return QJsonObject{{"from_s", mouth.timeOf(gap.first)}, {"to_s", mouth.timeOf(gap.end)}};
                         })},
        {"setup", run.setup ? QJsonValue(toJson(*run.setup)) : QJsonValue()}};
}

} // namespace

QJsonObject interrupterJson(const Review& review)
{
    const InterrupterReview& whole = review.interrupter;
    const std::optional<RintResponse>& response = whole.response;
    return {{"occlusions",
             arrayOf(whole.occlusions, [&](const OcclusionReview& one) { return occlusionJson(review, one); })},
            {"runs", arrayOf(review.test.trials, runJson)},
            {"reading", toJson(review.test.rintReading)},
            {"summary", rintStageJson(review, whole.firstStage())},
            {"post", whole.stages.post ? QJsonValue(rintStageJson(review, Stage::Post)) : QJsonValue()},
            {"bronchodilator_response",
             !response ? QJsonValue()
                       : QJsonObject{{"fall", response->fall},
                                     {"fall_z", toJson(response->fallInZ)},
                                     {"percent_of_pre", response->percentOfPre},
                                     {"percent_of_predicted", toJson(response->percentOfPredicted)},
                                     {"significant", toJson(response->significant)}}},
            {"interpretation", QJsonArray::fromStringList(rintInterpretationOf(review))}};
}

} // namespace pulmo
