#include "reports/exports/TestJson.h"

#include "core/kinds/DoseInterval.h"
#include "core/records/Json.h"
#include "core/records/notices/Notice.h"
#include "core/spirometry/FurtherIndices.h"
#include "reports/exchange/SignedResult.h"
#include "reports/exports/OcclusionJson.h"
#include "reports/exports/ResearchJson.h"
#include "reports/kinds/Presentation.h"
#include "reports/wording/BtpsText.h"
#include "reports/wording/Cautions.h"
#include "reports/wording/FindingText.h"
#include "reports/wording/InterpretationText.h"
#include "reports/wording/QualityText.h"
#include "reports/wording/spirometry/FurtherText.h"

#include <QJsonArray>

namespace pulmo {
namespace {

QJsonValue deviceJson(const DeviceResult& device)
{
    return device == DeviceResult() ? QJsonValue() : toJson(device);
}

/// Null for a curve that came at BTPS.
QJsonValue btpsJson(const Recording& recording)
{
    if (!recording.needsCorrection()) {
        return {};
    }
    const Ambient room = recording.ambient.value_or(Ambient());
    return QJsonObject{{"expiration_factor", recording.factors().expiration},
                       {"inspiration_factor", recording.factors().inspiration},
                       {"expired_gas_c", toJson(recording.expiredGasC)},
                       {"room_temperature_c", room.temperatureC},
                       {"pressure_kpa", room.pressureKpa},
                       {"room_humidity", room.humidity}};
}

IndexValues measuredValuesOf(const TrialReview& trial)
{
    if (trial.blow) {
        return trial.blow->values;
    }
    if (trial.slow) {
        return trial.slow->values;
    }
    return trial.mvv ? trial.mvv->values : IndexValues();
}

QJsonObject trialJson(const Review& review, std::size_t position)
{
    const Trial& trial = review.test.trials[position];
    const auto& [number, blow, quality, isBest, slow, slowVerdict, mvv, mvvVerdict] = review.trials[position];
    QJsonObject json = toJson(measuredValuesOf(review.trials[position]));
    QJsonArray faults;
    for (const Fault fault : quality ? quality->faults : std::vector<Fault>()) {
        faults.append(keyText(fault));
    }
    json["stage"] = keyText(trial.stage);
    json["number"] = number;
    json["manoeuvre"] = keyText(trial.manoeuvre);
    json["vc_quality"] = slow ? QJsonValue(keyText(slowVerdict)) : QJsonValue();
    json["mvv_quality"] = mvv ? QJsonValue(keyText(mvvVerdict)) : QJsonValue();
    json["breaths_per_min"] = mvv ? QJsonValue(mvv->breathsPerMinute) : QJsonValue();
    json["source"] = textOrNull(trial.source);
    json["time_zero_s"] = blow ? QJsonValue(blow->timeZeroS) : QJsonValue();
    json["btps_factor"] = trial.recording() ? QJsonValue(trial.recording()->correction()) : QJsonValue();
    json["btps"] = trial.recording() ? btpsJson(*trial.recording()) : QJsonValue();
    json["fev1_quality"] = quality ? QJsonValue(keyText(quality->verdicts.fev1)) : QJsonValue();
    json["fvc_quality"] = quality ? QJsonValue(keyText(quality->verdicts.fvc)) : QJsonValue();
    json["faults"] = faults;
    json["reasons"] = QJsonArray::fromStringList(faultsOf(review, position));
    json["prompts"] = QJsonArray::fromStringList(blow ? promptsOf(*blow) : QStringList());
    json["override_reason"] = trial.override ? QJsonValue(inWords(trial.override->reason)) : QJsonValue();
    json["device"] = deviceJson(trial.device);
    return json;
}

QJsonObject gradingJson(const Grading& grading)
{
    return {{"acceptable", grading.acceptable},
            {"usable", grading.usable},
            {"gap_l", toJson(grading.gapL)},
            {"repeatable", grading.repeatable}};
}

QJsonObject referenceJson(const Review& review, const IndexValues& values)
{
    QJsonObject json;
    for (const IndexInfo& info : allIndices) {
        const Prediction& prediction = review.predictions[info.index];
        if (!review.subject || prediction.set == nullptr || prediction.gap == MissingReason::IndexNotCovered) {
            continue;
        }
        const std::optional<Norm>& norm = prediction.norm;
        const std::optional<double> value = values[info.index];
        json[toQString(info.key)] =
            QJsonObject{{"set", toQString(prediction.set->description().key)},
                        {"predicted", norm ? QJsonValue(norm->predicted) : QJsonValue()},
                        {"lln", norm ? toJson(norm->lowerLimit()) : QJsonValue()},
                        {"z", toJson(zScoreOf(info.index, values, review.predictions))},
                        {"percent", norm && value ? QJsonValue(norm->percentOfPredicted(*value)) : QJsonValue()},
                        {"reason", textOrNull(describeGap(prediction, info.index, *review.subject))}};
    }
    return json;
}

QJsonObject stageJson(const Review& review, Stage stage)
{
    const StageReview part = review.stages[stage].value_or(StageReview());
    const StageResult graded = part.graded.value_or(StageResult());
    const QJsonObject quality{{"fev1", gradingJson(graded.fev1)},
                              {"fvc", gradingJson(graded.fvc)},
                              {"timed_volume", keyText(graded.timedVolume)}};
    return {{"stage", keyText(stage)},
            {"best", toJson(part.best)},
            {"grade", QJsonObject{{"fev1", toJson(graded.fev1.grade)}, {"fvc", toJson(graded.fvc.grade)}}},
            {"quality", part.graded ? QJsonValue(quality) : QJsonValue()},
            {"slow_quality", part.slow ? QJsonValue(QJsonObject{{"acceptable", part.slow->acceptable},
                                                                {"gap_l", toJson(part.slow->gapL)},
                                                                {"repeatable", part.slow->repeatable}})
                                       : QJsonValue()},
            {"further", furtherJson(review, stage)},
            {"quality_supports_interpretation", part.supported},
            {"reference", referenceJson(review, part.best)},
            {"pattern", part.impairment ? QJsonValue(keyText(part.impairment->pattern)) : QJsonValue()},
            {"severity", part.impairment ? toJson(part.impairment->severity) : QJsonValue()},
            {"device", deviceJson(review.test.device[stage])}};
}

QJsonValue changeJson(const std::optional<Change>& change)
{
    return !change ? QJsonValue()
                   : QJsonObject{{"change_l", change->litres},
                                 {"percent_of_pre", change->percentOfPre},
                                 {"percent_of_predicted", toJson(change->percentOfPredicted)}};
}

QJsonValue responseJson(const std::optional<BronchodilatorResponse>& response)
{
    return !response ? QJsonValue()
                     : QJsonObject{{"fev1", changeJson(response->fev1)},
                                   {"fvc", changeJson(response->fvc)},
                                   {"significant_2022", toJson(response->significant2022)},
                                   {"significant_2005", toJson(response->significant2005)}};
}

QJsonValue doseIntervalJson(const Review& review)
{
    const std::optional<DoseInterval> interval = doseIntervalOf(review);
    if (!interval) {
        return {};
    }
    return QJsonObject{{"first_s", interval->firstS},
                       {"last_s", interval->lastS},
                       {"wait_min", interval->waitMinutes},
                       {"too_short", interval->isTooShort()}};
}

QJsonValue occlusionsJson(const Summary::OfStage& part)
{
    if (part.occlusions.total == 0) {
        return {};
    }
    QJsonObject json = toJson(part.occlusions);
    for (const Quantity quantity : allQuantities) {
        json[keyText(quantity)] = toJson(part.best[quantity]);
    }
    return json;
}

} // namespace

QJsonObject spirometryJson(const Review& review)
{
    QJsonArray trials;
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        trials.append(trialJson(review, i));
    }
    QJsonObject json = stageJson(review, review.firstStage());
    json["rules"] = keyText(review.test.reading.rules);
    json["trials"] = trials;
    json["btps_applied"] = textOrNull(describeBtps(review.test));
    json["post"] = review.stages.post ? QJsonValue(stageJson(review, Stage::Post)) : QJsonValue();
    json["bronchodilator_response"] = responseJson(review.response);
    json["dose_interval"] = doseIntervalJson(review);
    json["gold_grade"] = toJson(review.goldGrade);
    json["star_stage"] =
        toJson(starStage(review.stages.post.value_or(StageReview()).best[Index::Fev1Fvc], review.test.ageYears));
    json["interpretation"] = QJsonArray::fromStringList(interpretationOf(review));
    return json;
}

QJsonObject resultJson(const CaseFile& file)
{
    const Test& test = file.review.test;
    QJsonObject subject = toJson(test.body);
    subject["age_years"] = toJson(test.ageYears);
    QJsonObject json = presentationOf(test).json(file.review);
    if (const std::optional<ModelChoice>& choice = test.reportedModel) {
        json["model"] = modelJson(file.review, reviewModel(file.review, file.review.firstStage(), *choice));
        if (QJsonObject post = json["post"].toObject(); !post.isEmpty()) {
            post["model"] = modelJson(file.review, reviewModel(file.review, Stage::Post, *choice));
            json["post"] = post;
        }
    }
    if (const QString fall = describeLargeFall(file); !fall.isEmpty()) {
        json["interpretation"] = json["interpretation"].toArray() << fall;
    }
    if (file.review.stages.pre && test.ageYears < 18.0) {
        if (const std::optional<ChangeScore> change =
                changeScoreOf({test, file.review.summary()}, file.earlierTests())) {
            json["change_score"] = QJsonObject{{"fev1", change->score}, {"since", change->since.toString(Qt::ISODate)}};
        }
    }
    if (file.currentSignature()) {
        json["signed_interpretation"] = QJsonArray::fromStringList(shownInterpretation(file).paragraphs);
    }
    if (file.visit) {
        json["visit"] = toJson(*file.visit);
    }
    json["kind"] = test.kind.key();
    json["typed"] = test.isTyped();
    json["simulated"] = file.isSimulated();
    json["subject"] = subject;
    json["warnings"] = QJsonArray::fromStringList(warningsOf(file));
    return json;
}

QJsonObject entryJson(const TestEntry& entry)
{
    const auto& [test, summary, isOutline] = entry;
    const auto stageJson = [](const Summary::OfStage& part) {
        return QJsonObject{
            {"values", toJson(part.best)},
            {"best", toJson(part.best.indices())},
            {"occlusions", occlusionsJson(part)},
            {"grade", QJsonObject{{"fev1", textOrNull(part.fev1Grade())}, {"fvc", textOrNull(part.fvcGrade())}}}};
    };
    const auto& [pre, post] = summary.stages;
    QJsonObject json = stageJson(pre);
    json["post"] = post == Summary::OfStage() ? QJsonValue() : stageJson(post);
    json["id"] = test.id;
    json["kind"] = test.kind.key();
    json["typed"] = test.isTyped();
    json["patient_id"] = textOrNull(test.patientId);
    json["unassigned_reason"] = textOrNull(inWords(test.unassignedReason));
    json["taken_at"] = test.takenAt.toIso();
    json["device_model"] = textOrNull(test.deviceModel);
    json["device_serial"] = textOrNull(test.deviceSerial);
    json["heart_rate"] = toJson(summary.stages.pre.best[heartRateKey]);
    json["sound_fev1_fvc"] = toJson(summary.stages.pre.best[soundRatioKey]);
    json["at_home"] = test.atHome;
    json["trial_count"] = summary.trialCount;
    json["simulated"] = test.simulated;
    json["withdrawn"] = test.withdrawn;
    json["provoked"] = test.flags.contains(TestFlag::Provoked);
    json["cancelled"] = test.flags.contains(TestFlag::Cancelled);
    return json;
}

} // namespace pulmo
