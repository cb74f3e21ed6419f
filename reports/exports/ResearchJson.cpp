#include "reports/exports/ResearchJson.h"

#include "core/records/Json.h"
#include "reports/ecg/IntervalText.h"
#include "reports/wording/EcgText.h"
#include "reports/wording/ModelText.h"

#include <QJsonArray>

namespace pulmo {

namespace {

QJsonValue byGroup(const TrainedModel& trained, const std::vector<double>& values)
{
    QJsonObject json;
    for (std::size_t group = 0; group < values.size(); ++group) {
        json[toQString(trained.model.groupNames[group])] = values[group];
    }
    return values.empty() ? QJsonValue() : json;
}

QJsonValue groupJson(const TrainedModel& trained, int group)
{
    return group < 0 ? QJsonValue() : toQString(trained.model.groupNames[static_cast<std::size_t>(group)]);
}

} // namespace

QJsonObject modelJson(const Review& review, const ModelReview& model)
{
    const ModelAnalysis& analysis = model.analysis;
    const FlowModel& fit = analysis.model;
    const auto given = [&](double value) { return fit.status != ModelStatus::MissingInput ? value : QJsonValue(); };
    const auto fitted = [&](double value) { return fit.hasFit() ? value : QJsonValue(); };
    const bool isPaper = analysis.choice.mode == ModelMode::Paper;
    const std::optional<ChangePatterns>& changes = analysis.patterns;
    QJsonObject json{{"research_aid", true},
                     {"mode", keyText(analysis.choice.mode)},
                     {"status", keyText(fit.status)},
                     {"explanation", describeModel(review, model)},
                     {"stage", keyText(model.stage)},
                     {"trial", model.trial ? static_cast<int>(*model.trial) : QJsonValue()},
                     {"fvc_l", given(analysis.inputs.fvcL)},
                     {"fev1_l", given(analysis.inputs.fev1L)},
                     {"pef_l_s", given(analysis.inputs.pef)},
                     {"fet_s", given(analysis.inputs.fetS)},
                     {"fit_s", toJson(analysis.inputs.fitS)},
                     {"const", fitted(-fit.tailFlow)},
                     {"tail_decay", fitted(fit.tailDecay)},
                     {"t0_s", isPaper ? QJsonValue() : fitted(fit.timeZeroS)},
                     {"flow_end_s", isPaper ? QJsonValue() : fitted(fit.endS - fit.timeZeroS)},
                     {"residual_l", toJson(analysis.residualL)},
                     {"measurement_error", analysis.choice.error},
                     {"sd", toJson(analysis.deviations)},
                     {"reference", toJson(analysis.reference)},
                     {"change", changes ? QJsonObject{{"own", toJson(changes->own)},
                                                      {"comparable", toJson(changes->comparable)},
                                                      {"obstructive", toJson(changes->obstructive)},
                                                      {"restrictive", toJson(changes->restrictive)},
                                                      {"mixed", toJson(changes->mixed)}}
                                        : QJsonValue()}};
    const FlowParameters values = fit.parameters();
    for (const FlowParameter parameter : allFlowParameters) {
        json[keyText(parameter)] = toJson(values[parameter]);
    }
    return json;
}

QJsonObject ecgJson(const Review& review)
{
    const Ecg& ecg = review.test.ecg();
    QJsonArray samples;
    for (const std::size_t beat : review.ecg.beats) {
        samples.append(static_cast<qint64>(beat));
    }
    QJsonArray leads;
    for (const EcgChannel& channel : ecg.channels) {
        leads.append(QJsonObject{
            {"name", toQString(channel.name)},
            {"lead", toJson(channel.lead)},
            {"state", channel.lead ? keyText(review.ecg.features.leads[*channel.lead].state) : QJsonValue()}});
    }
    return {{"samples", samples},
            {"heart_rate", toJson(review.ecg.heartRate)},
            {"rate_hz", ecg.rateHz},
            {"duration_s", ecg.seconds()},
            {"intervals", intervalsJson(measurementOf(review), review.test)},
            {"leads", leads}};
}

QJsonObject validationJson(const TrainedModel& trained)
{
    const EcgValidation& v = trained.validation;
    QJsonArray groups;
    QJsonArray matrix;
    for (const std::vector<int>& counts : v.matrix) {
        groups.append(groupJson(trained, static_cast<int>(groups.size())));
        matrix.append(QJsonArray::fromVariantList({counts.begin(), counts.end()}));
    }
    return {{"research_aid", true},
            {"method", keyText(trained.model.method)},
            {"simulated", trained.simulated},
            {"groups", groups},
            {"cases", static_cast<int>(v.cases.size())},
            {"patients", v.patients},
            {"folds", v.folds},
            {"accuracy", v.accuracy},
            {"accuracy_low", v.accuracyLow},
            {"accuracy_high", v.accuracyHigh},
            {"largest_group_rate", v.largestGroupRate},
            {"balanced_accuracy", v.balancedAccuracy},
            {"macro_auc", v.macroAuc},
            {"mean_top_posterior", v.meanTopPosterior},
            {"matrix", matrix}};
}

QJsonObject verdictJson(const TrainedModel& trained, const EcgVerdict& verdict)
{
    QJsonArray leads;
    for (const LeadVerdict& lead : verdict.perLead) {
        leads.append(QJsonObject{{"lead", keyText(lead.lead)},
                                 {"group", groupJson(trained, lead.group)},
                                 {"posteriors", byGroup(trained, lead.posteriors)},
                                 {"squared_distances", byGroup(trained, lead.squaredDistances)}});
    }
    QJsonObject leftOut;
    for (const LeftOutLead& lead : verdict.leftOut) {
        leftOut[keyText(lead.lead)] = keyText(lead.state);
    }
    return {{"group", groupJson(trained, verdict.group)},
            {"posteriors", byGroup(trained, verdict.posteriors)},
            {"squared_distances", byGroup(trained, verdict.squaredDistances)},
            {"cannot_tell", toJson(verdict.cannotTell)},
            {"far", verdict.isFar},
            {"explanation", describeVerdict(trained, verdict)},
            {"leads", leads},
            {"leads_left_out", leftOut}};
}

QJsonObject soundJson(const Review& review)
{
    QJsonArray trials;
    for (const SoundAnalysis& trial : review.acoustic.trials) {
        QJsonArray faults;
        for (const SoundFault fault : trial.faults) {
            faults.append(keyText(fault));
        }
        trials.append(QJsonObject{{"source", review.test.trials[static_cast<std::size_t>(trials.size())].source},
                                  {"fev1_fvc", toJson(trial.ratio)},
                                  {"time_zero_s", trial.timeZeroS},
                                  {"faults", faults}});
    }
    return {{"experimental", true}, {"fev1_fvc", toJson(review.acoustic.ratio)}, {"trials", trials}};
}

} // namespace pulmo
