#include "reports/exports/OcclusionJson.h"

#include "core/kinds/interrupter/ModelComparison.h"
#include "core/records/Json.h"
#include "reports/exports/BreathingJson.h"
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

QJsonObject lungModelJson(const LungModelFit& fit)
{
    QJsonObject elements;
    for (const ElementEstimate& estimate : fit.elements) {
        elements[keyText(estimate.element)] = QJsonObject{{"value", estimate.value},
                                                          {"sd", estimate.deviation},
                                                          {"prior", estimate.prior},
                                                          {"basis", keyText(estimate.basis)}};
    }
    return {{"model", keyText(fit.model)},
            {"rrs", toJson(fit.resistance)},
            {"residual_kpa", fit.quality.residualKpa},
            {"chi2", fit.quality.misfit},
            {"parameters", fit.quality.parameters},
            {"aic", fit.quality.criterion},
            {"fits_sensor", fit.fitsSensor},
            {"elements", elements}};
}

QJsonArray lungModelsJson(const Occlusion& occlusion)
{
    QJsonArray models;
    for (const LungModelFit& fit : occlusion.models) {
        QJsonObject json = lungModelJson(fit);
        if (fit.model == LungModel::DuBois && occlusion.fit) {
            json["elements"] = parametersJson(*occlusion.fit);
        }
        models.append(json);
    }
    return models;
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
    const QJsonArray models = lungModelsJson(analysis);
    const LungModelFit* fit = analysis.fitOf(analysis.model);
    const MouthSignals& mouth = review.mouthOf(occlusion);
    const double onS = mouth.timeOf(closure.first);
    const std::optional<OcclusionOverride>& override = occlusion.override;
    const QString reason = reasonForRejecting(occlusion);
    QJsonObject json{
        {"number", occlusion.number},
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
        {"eit_chi2", fit != nullptr ? fit->quality.misfit : QJsonValue()},
        {"eit_model", keyText(analysis.model)},
        {"models", models},
        {"preferred_model", toJson(preferredModel(analysis.models))},
        {"rint_end_after_s", analysis.endInterruption && transient
                                 ? analysis.endInterruption->windowS.high - transient->shutS
                                 : QJsonValue()},
        {"eit_parameters", fit != nullptr ? models[fit - analysis.models.data()][u"elements"] : QJsonValue()},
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

QJsonObject rintReferenceJson(const RintEquation& equation, const RintNorm& expected, std::optional<double> rintA)
{
    const std::optional<Norm>& norm = expected.norm;
    return {{"set", toQString(equation.key)},
            {"name", toQString(equation.name)},
            {"source", toQString(equation.source)},
            {"predicted", norm ? norm->predicted : QJsonValue()},
            {"uln", toJson(expected.upperLimit())},
            {"z", toJson(expected.zScore(rintA))},
            {"percent", norm && rintA ? norm->percentOfPredicted(*rintA) : QJsonValue()},
            {"reason", textOrNull(describeGap(expected.gap, equation))}};
}

QJsonObject quantitiesJson(const PerQuantity<Statistics>& statistics)
{
    QJsonObject json;
    for (const Quantity quantity : allQuantities) {
        json[keyText(quantity)] = statisticsJson(statistics[quantity]);
    }
    return json;
}

QJsonObject comparisonJson(const ModelStanding& standing)
{
    return {{"model", keyText(standing.model)},
            {"fitted", standing.fitted},
            {"preferred", standing.preferred},
            {"rrs", statisticsJson(standing.resistance)},
            {"residual_kpa", toJson(standing.residualKpa)},
            {"delta_aic", toJson(standing.criterionAboveLowest)}};
}

QJsonObject rintStageJson(const Review& review, Stage stage)
{
    const RintStage part = review.interrupter.stages[stage].value_or(RintStage());
    const RintReading& reading = review.test.rintReading;
    QJsonObject json = quantitiesJson(part.statistics);
    json["stage"] = keyText(stage);
    json["total"] = part.total;
    json["accepted"] = part.accepted;
    json["enough_accepted"] = part.supported;
    json["headline"] = toJson(part.headline);
    json["reference"] = rintReferenceJson(reading.reference(), part.norm, part.rintA);
    json["models"] = arrayOf(compareModels(review.interrupter, stage), comparisonJson);
    json["expiration"] = QJsonValue();
    json["inspiration"] = QJsonValue();
    for (const RintOfPhase& phase : part.phases) {
        QJsonObject ofPhase = quantitiesJson(phase.statistics);
        ofPhase["accepted"] = phase.accepted;
        ofPhase["reference"] = rintReferenceJson(reading.reference(), phase.norm,
                                                 phase.statistics[Quantity::RintA].average(reading.average));
        json[keyText(phase.phase)] = ofPhase;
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
            {"thresholds", thresholdsJson(review.test.rintReading.thresholds, Technique::Interrupter)},
            {"tidal", tidalJson(review.test, reviewTidal(review.test))},
            {"mechanics", mechanicsJson(review.test, reviewMechanics(review.test))},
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
