#include "core/kinds/spirometry/SpirometryReview.h"

namespace pulmo {
namespace {

std::optional<Verdict> overriddenVerdictOf(const Trial& trial)
{
    return trial.override ? std::optional(trial.override->verdicts.fvc) : std::nullopt;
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
            inputs.push_back({&*result.slow, overriddenVerdictOf(trial)});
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

std::optional<MvvResult> reviewMvvTrials(Review& whole, Stage stage)
{
    std::vector<MvvInput> inputs;
    std::vector<TrialReview*> analysed;
    int count = 0;
    for (std::size_t i = 0; i < whole.trials.size(); ++i) {
        const Trial& trial = whole.test.trials[i];
        if (trial.stage != stage || trial.manoeuvre != Manoeuvre::Mvv || !trial.recording()) {
            continue;
        }
        TrialReview& result = whole.trials[i] = {.number = ++count, .mvv = analyseMvv(*trial.recording())};
        if (result.mvv) {
            inputs.push_back({&*result.mvv, overriddenVerdictOf(trial)});
            analysed.push_back(&result);
        }
    }
    const MvvResult judged = judgeMvv(inputs);
    for (std::size_t i = 0; i < analysed.size(); ++i) {
        analysed[i]->mvvVerdict = judged.verdicts[i];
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

/// Some devices give both volumes and leave their ratio out.
IndexValues withRatio(IndexValues values)
{
    const double fev1 = values[Index::Fev1].value_or(0);
    const double fvc = values[Index::Fvc].value_or(0);
    if (!values[Index::Fev1Fvc] && fev1 > 0 && fev1 <= fvc) {
        values[Index::Fev1Fvc] = fev1 / fvc;
    }
    return values;
}

std::optional<StageReview> reviewStage(Review& whole, Stage stage)
{
    std::vector<TrialInput> inputs;
    std::vector<TrialReview*> analysed;
    int count = 0;
    for (std::size_t i = 0; i < whole.trials.size(); ++i) {
        const Trial& trial = whole.test.trials[i];
        TrialReview& result = whole.trials[i];
        if (trial.stage != stage || trial.manoeuvre != Manoeuvre::Forced) {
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
    StageReview result{.slow = reviewSlowTrials(whole, stage), .mvv = reviewMvvTrials(whole, stage)};
    if (count == 0 && !device.hasValues() && !result.slow && !result.mvv) {
        return std::nullopt;
    }
    if (inputs.empty() && device.hasValues()) {
        result.best = withRatio(device.values);
        result.supported = QStringList{"A", "B", "C"}.contains(device.grade.left(1));
    } else if (count == 0) {
        result.supported = result.slow ? result.slow->repeatable : result.mvv.value_or(MvvResult()).repeatable;
    } else {
        const StageResult& graded = result.graded.emplace(gradeStage(inputs, whole.standard()));
        for (std::size_t i = 0; i < analysed.size(); ++i) {
            analysed[i]->quality = graded.trials[i];
            analysed[i]->isBest = graded.bestTrial == i;
        }
        result.best = graded.best;
        result.supported = graded.fev1.supportsInterpretation() && graded.fvc.supportsInterpretation();
    }
    if (result.slow && !result.slow->verdicts.empty()) {
        addSlowValues(result.best, result.slow->best);
    } else if (device.values[Index::Vc] && !device.values[Index::Fev1Vc] && !whole.test.trials.empty()) {
        addSlowValues(result.best, device.values);
    }
    result.best[Index::Mvv] = result.mvv ? result.mvv->best : device.values[Index::Mvv];
    result.impairment = classify(result.best, whole.predictions);
    return result;
}

} // namespace

void reviewSpirometry(Review& whole)
{
    for (const Stage stage : bothStages) {
        whole.stages[stage] = reviewStage(whole, stage);
    }
    // The recovery from a challenge is no response to a bronchodilator.
    if (const std::optional<StageReview>& post = whole.stages.post;
        post && !whole.test.flags.contains(TestFlag::Provoked)) {
        whole.goldGrade = whole.isAdult() ? goldGrade(post->best, whole.predictions) : std::nullopt;
        if (whole.stages.pre && !whole.stages.pre->hasNoBlows() && !post->hasNoBlows()) {
            whole.response = bronchodilatorResponse(whole.stages.pre->best, post->best, whole.predictions);
        }
    }
}

} // namespace pulmo
