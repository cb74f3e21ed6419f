#include "core/kinds/Review.h"

#include "core/ecg/Beats.h"
#include "core/formats/sound/SoundFile.h"
#include "core/kinds/spirometry/ModelReview.h"
#include "core/records/Strings.h"
#include "core/signal/Series.h"

namespace pulmo {
namespace {

std::optional<Subject> subjectOf(const Test& test)
{
    if (!test.body.sex || !test.ageYears || !test.body.heightCm) {
        return std::nullopt;
    }
    return Subject{*test.body.sex, *test.ageYears, *test.body.heightCm, test.body.group};
}

std::optional<SlowResult> reviewSlowTrials(Review& whole, Stage stage)
{
    std::vector<SlowInput> inputs;
    std::vector<TrialReview*> analysed;
    int count = 0;
    for (std::size_t i = 0; i < whole.trials.size(); ++i) {
        const Trial& trial = whole.test.trials[i];
        if (trial.stage != stage || trial.manoeuvre != Manoeuvre::Slow || !trial.recording()) {
            continue;
        }
        TrialReview& result = whole.trials[i] = {.number = ++count, .slow = analyseSlowBreath(*trial.recording())};
        if (result.slow) {
            inputs.push_back(
                {&*result.slow, trial.override ? std::optional(trial.override->verdicts.fvc) : std::nullopt});
            analysed.push_back(&result);
        }
    }
    const SlowResult judged = judgeSlowBreaths(inputs, whole.standard());
    for (std::size_t i = 0; i < analysed.size(); ++i) {
        analysed[i]->slowVerdict = judged.verdicts[i];
        analysed[i]->isBest = judged.bestTrial == i;
    }
    return count > 0 ? std::optional(judged) : std::nullopt;
}

void addSlowValues(IndexValues& best, const IndexValues& slow)
{
    for (const Index index : {Index::Vc, Index::Ic, Index::Erv, Index::Vt}) {
        best[index] = slow[index];
    }
    if (best[Index::Fev1] && best[Index::Vc] && *best[Index::Fev1] <= *best[Index::Vc]) {
        best[Index::Fev1Vc] = *best[Index::Fev1] / *best[Index::Vc];
    }
}

std::optional<StageReview> reviewStage(Review& whole, Stage stage)
{
    std::vector<TrialInput> inputs;
    std::vector<TrialReview*> analysed;
    int count = 0;
    for (std::size_t i = 0; i < whole.trials.size(); ++i) {
        const Trial& trial = whole.test.trials[i];
        TrialReview& result = whole.trials[i];
        if (trial.stage != stage || trial.manoeuvre == Manoeuvre::Slow) {
            continue;
        }
        result.number = ++count;
        result.blow = trial.recording() ? analyseBlow(*trial.recording()) : std::nullopt;
        if (result.blow) {
            inputs.push_back({&*result.blow, trial.override ? std::optional(trial.override->verdicts) : std::nullopt});
            analysed.push_back(&result);
        }
    }
    const DeviceResult& device = whole.test.device[stage];
    StageReview result{.slow = reviewSlowTrials(whole, stage)};
    if (count == 0 && !device.hasValues() && !result.slow) {
        return std::nullopt;
    }
    if (inputs.empty() && device.hasValues()) {
        result.best = device.values;
        result.supported = QStringList{"A", "B", "C"}.contains(device.grade.left(1));
    } else if (count == 0) {
        result.supported = result.slow.value_or(SlowResult()).repeatable;
    } else {
        const StageResult& graded = result.graded.emplace(gradeStage(inputs, whole.standard()));
        for (std::size_t i = 0; i < analysed.size(); ++i) {
            analysed[i]->quality = graded.trials[i];
            analysed[i]->isBest = graded.bestTrial == i;
        }
        result.best = graded.best;
        result.supported = graded.fev1.supportsInterpretation() && graded.fvc.supportsInterpretation();
    }
    if (result.slow) {
        addSlowValues(result.best, result.slow->best);
    }
    result.impairment = classify(result.best, whole.predictions);
    return result;
}

AcousticReview reviewSounds(const Test& test)
{
    AcousticReview result;
    std::vector<double> all;
    std::vector<double> sound;
    for (const Trial& trial : test.trials) {
        const SoundAnalysis& analysis = result.trials.emplace_back(analyseSound(decodeSound(trial.as<SoundBytes>())));
        if (analysis.ratio) {
            all.push_back(*analysis.ratio);
            sound.insert(sound.end(), analysis.faults.empty() ? 1 : 0, *analysis.ratio);
        }
    }
    result.isFlagged = sound.empty();
    result.ratio = all.empty() ? std::nullopt : std::optional(median(sound.empty() ? all : sound));
    return result;
}

} // namespace

Prediction predictionFor(Index index, const Test& test, const InterpretationSettings& reading)
{
    const std::optional<Subject> subject = subjectOf(test);
    const ReferenceSet* first = findReferenceSet(reading.referenceSet.toStdString());
    return subject && first != nullptr
               ? predict(index, *subject, *first, findReferenceSet(reading.secondSet.toStdString()))
               : Prediction();
}

Predictions predictionsFor(const Test& test, const InterpretationSettings& reading)
{
    Predictions predictions;
    for (const IndexInfo& info : allIndices) {
        predictions[info.index] = predictionFor(info.index, test, reading);
    }
    return predictions;
}

Review review(Test test)
{
    Review whole{.test = std::move(test)};
    whole.trials.resize(whole.test.trials.size());
    whole.subject = subjectOf(whole.test);
    whole.predictions = predictionsFor(whole.test, whole.test.reading);
    if (whole.test.isAcoustic()) {
        whole.acoustic = reviewSounds(whole.test);
        return whole;
    }
    if (whole.test.isEcg()) {
        const Ecg& ecg = whole.test.ecg();
        whole.ecg.beats = findBeats(ecg);
        whole.ecg.heartRate = heartRate(whole.ecg.beats, ecg.rateHz);
        whole.ecg.features = featuresOf(ecg, whole.ecg.beats);
        return whole;
    }
    if (whole.test.isInterrupter()) {
        whole.interrupter = reviewInterrupter(whole.test);
        return whole;
    }
    for (const Stage stage : bothStages) {
        whole.stages[stage] = reviewStage(whole, stage);
    }
    // The recovery from a challenge is no response to a bronchodilator.
    if (const std::optional<StageReview>& post = whole.stages.post;
        post && !whole.test.flags.contains(TestFlag::Provoked)) {
        whole.goldGrade = whole.isAdult() ? goldGrade(post->best, whole.predictions) : std::nullopt;
        if (whole.stages.pre && !whole.stages.pre->isSlowOnly() && !post->isSlowOnly()) {
            whole.response = bronchodilatorResponse(whole.stages.pre->best, post->best, whole.predictions);
        }
    }
    return whole;
}

Summary Review::summary() const
{
    Summary summary{
        .trialCount = static_cast<int>(trials.size()), .heartRate = ecg.heartRate, .soundRatio = acoustic.ratio};
    summary.stages.pre.supported = acoustic.ratio && !acoustic.isFlagged;
    for (const Trial& trial : test.trials) {
        if (trial.recording() && trial.recording()->usesRoomFactor()) {
            summary.roomFactorAt = trial.recording()->ambient;
        } else if (trial.recording() && trial.recording()->needsCorrection()) {
            summary.expiredGasC = trial.recording()->expiredGasC;
        }
    }
    for (const Stage stage : bothStages) {
        if (const std::optional<RintStage>& part = interrupter.stages[stage]) {
            summary.stages[stage] = {.supported = part->supported,
                                     .occlusions = {{}, part->accepted, part->total, part->inspiratory > 0}};
            for (const Quantity quantity : allQuantities) {
                summary.stages[stage].occlusions.averages[quantity] =
                    part->statistics[quantity].average(test.rintReading.average);
            }
        }
        if (const std::optional<StageReview>& part = stages[stage]) {
            summary.stages[stage] = {.best = part->best, .supported = part->supported};
            if (part->graded && part->graded->bestTrial) {
                summary.stages[stage].model = reviewModel(*this, stage, {}).analysis.model.parameters();
            }
            if (part->graded && part->graded->fev1.grade && part->graded->fvc.grade) {
                summary.stages[stage].grades =
                    keyText(*part->graded->fev1.grade) + '/' + keyText(*part->graded->fvc.grade);
            }
        }
    }
    return summary;
}

} // namespace pulmo
