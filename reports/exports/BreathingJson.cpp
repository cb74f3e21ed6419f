#include "reports/exports/BreathingJson.h"

#include "core/records/Json.h"
#include "reports/wording/occlusion/BreathingText.h"

namespace pulmo {
namespace {

QJsonObject tidalSummaryJson(const TidalReview& stage)
{
    QJsonObject json{{"stage", keyText(stage.stage)},
                     {"total", stage.total},
                     {"used", stage.used},
                     {"enough_used", stage.supported}};
    QJsonObject statistics;
    for (const auto& [index, key] : keysOf(TidalIndex{})) {
        const Statistics of = stage.statisticsOf(index);
        json[toQString(key)] = toJson(of.median);
        statistics[toQString(key)] = statisticsJson(of);
    }
    json["statistics"] = statistics;
    return json;
}

QJsonObject tidalBreathJson(const TidalBreath& breath)
{
    QJsonObject json{{"start_s", breath.startS}, {"used", !breath.fault}, {"reason", toJson(breath.fault)}};
    for (const auto& [index, key] : keysOf(TidalIndex{})) {
        json[toQString(key)] = breath.valueOf(index);
    }
    return json;
}

QJsonObject mechanicsSummaryJson(const MechanicsReview& stage)
{
    const MechanicsReview::Multiple& multiple = stage.multiple;
    const std::optional<Regression>& line = multiple.line;
    return {{"stage", keyText(stage.stage)},
            {"total", static_cast<int>(stage.occlusions.size())},
            {"technique", toJson(stage.technique)},
            {"enough_accepted", stage.supported},
            {"crs_l_kpa", toJson(stage.crs)},
            {"rrs_kpa_s_l", toJson(stage.rrs)},
            {"tau_s", toJson(stage.tauS)},
            {"single", QJsonObject{{"crs_l_kpa", statisticsJson(stage.compliance)},
                                   {"rrs_kpa_s_l", statisticsJson(stage.resistance)},
                                   {"tau_s", statisticsJson(stage.timeConstant)}}},
            {"multiple", QJsonObject{{"count", static_cast<int>(multiple.pressures.size())},
                                     {"crs_l_kpa", line && multiple.isAccepted ? line->slope : QJsonValue()},
                                     {"intercept_l", line ? line->intercept : QJsonValue()},
                                     {"r2", line ? line->rSquared : QJsonValue()}}}};
}

QJsonObject holdJson(const MechanicsReview& stage, const MechanicsReview::Entry& entry)
{
    const PassiveOcclusion& occlusion = entry.occlusion;
    const MouthSignals& mouth = stage.runs[entry.run];
    const std::optional<Plateau>& plateau = occlusion.plateau;
    const std::optional<PassiveExpiration>& expiration = occlusion.expiration;
    return {{"stage", keyText(stage.stage)},
            {"run", static_cast<int>(stage.trials[entry.run]) + 1},
            {"start_s", mouth.timeOf(occlusion.hold.span.first)},
            {"duration_s", occlusion.hold.durationS},
            {"accepted", !occlusion.fault},
            {"rejection", toJson(occlusion.fault)},
            {"reason", occlusion.fault ? describeFault(*occlusion.fault) : QJsonValue()},
            {"at_end_inspiration", occlusion.isAtEndInspiration},
            {"plateau_kpa", toJson(occlusion.recoil())},
            {"plateau_s", plateau ? mouth.timeOf(plateau->span.size()) : QJsonValue()},
            {"plateau_sd_kpa", plateau ? plateau->deviation : QJsonValue()},
            {"volume_above_rest_l", toJson(occlusion.volumeAboveRestL)},
            {"extrapolated_volume_l", expiration && !occlusion.fault ? expiration->extrapolatedL() : QJsonValue()},
            {"r2", expiration ? expiration->line.rSquared : QJsonValue()},
            {"apparatus_kpa_s_l", expiration ? expiration->apparatusResistance : QJsonValue()},
            {"crs_l_kpa", toJson(occlusion.compliance())},
            {"rrs_kpa_s_l", toJson(occlusion.resistance())},
            {"tau_s", toJson(occlusion.timeConstantS())}};
}

/// The summary is that before a bronchodilator, if there is one.
template <typename OfStage>
QJsonObject summariesJson(const std::vector<OfStage>& stages, QJsonObject (*summaryOf)(const OfStage&))
{
    QJsonObject json{{"summary", QJsonValue()}, {"post", QJsonValue()}};
    if (!stages.empty()) {
        json["summary"] = summaryOf(stages.front());
        json["post"] = stages.back().stage == Stage::Post ? summaryOf(stages.back()) : QJsonValue();
    }
    return json;
}

} // namespace

QJsonObject statisticsJson(const Statistics& statistics)
{
    return {{"count", statistics.count},
            {"mean", toJson(statistics.mean)},
            {"sd", toJson(statistics.deviation)},
            {"median", toJson(statistics.median)},
            {"cv", toJson(statistics.variation)}};
}

QJsonArray thresholdsJson(const Thresholds& thresholds, Technique technique)
{
    QJsonArray json;
    for (const auto& [threshold, key] : keysOf(Threshold{})) {
        if (const ThresholdInfo& info = infoOf(threshold); info.technique == technique) {
            json.append(QJsonObject{{"key", toQString(key)},
                                    {"value", thresholds[threshold]},
                                    {"default", info.usual},
                                    {"default_is", keyText(info.provenance)}});
        }
    }
    return json;
}

QJsonObject tidalJson(const Test& test, const std::vector<TidalReview>& stages)
{
    QJsonArray runs;
    QJsonArray breaths;
    for (const TidalReview& stage : stages) {
        for (std::size_t i = 0; i < stage.runs.size(); ++i) {
            const TidalRun& run = stage.runs[i];
            const int number = static_cast<int>(stage.trials[i]) + 1;
            runs.append(QJsonObject{{"run", number},
                                    {"source", textOrNull(test.trials[stage.trials[i]].source)},
                                    {"offset_l_s", run.breaths.empty() ? QJsonValue() : run.offset},
                                    {"flow_zeroed", run.isFlowZeroed}});
            for (const TidalBreath& breath : run.breaths) {
                QJsonObject json = tidalBreathJson(breath);
                json["stage"] = keyText(stage.stage);
                json["run"] = number;
                breaths.append(json);
            }
        }
    }
    QJsonObject json = summariesJson(stages, tidalSummaryJson);
    json["runs"] = runs;
    json["breaths"] = breaths;
    json["thresholds"] = thresholdsJson(test.rintReading.thresholds, Technique::Tidal);
    json["interpretation"] = QJsonArray::fromStringList(tidalResultOf(test, stages));
    json["warnings"] = QJsonArray::fromStringList(tidalCautionsOf(stages));
    return json;
}

QJsonObject mechanicsJson(const Test& test, const std::vector<MechanicsReview>& stages)
{
    QJsonArray occlusions;
    for (const MechanicsReview& stage : stages) {
        for (const MechanicsReview::Entry& entry : stage.occlusions) {
            occlusions.append(holdJson(stage, entry));
        }
    }
    QJsonObject json = summariesJson(stages, mechanicsSummaryJson);
    json["occlusions"] = occlusions;
    json["thresholds"] = thresholdsJson(test.rintReading.thresholds, Technique::Mechanics);
    json["interpretation"] = QJsonArray::fromStringList(mechanicsResultOf(test, stages));
    json["warnings"] = QJsonArray::fromStringList(mechanicsCautionsOf(test, stages));
    return json;
}

} // namespace pulmo
