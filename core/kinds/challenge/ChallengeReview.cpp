#include "core/kinds/challenge/ChallengeReview.h"

namespace pulmo {
namespace {

struct MeasuredStep {
    std::optional<double> value;
    StepEvidence evidence;
};

/// With the position of each in the test.
std::pair<std::vector<TrialInput>, std::vector<std::size_t>> blowsOfStep(const Review& review, int step)
{
    std::vector<TrialInput> inputs;
    std::vector<std::size_t> positions;
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        const Trial& trial = review.test.trials[i];
        if (const std::optional<Blow>& blow = review.trials[i].blow; blow && trial.step == step) {
            inputs.push_back({&*blow, trial.override ? std::optional(trial.override->verdicts) : std::nullopt});
            positions.push_back(i);
        }
    }
    return {inputs, positions};
}

MeasuredStep fev1OfStep(const Review& review, int step)
{
    const auto [inputs, positions] = blowsOfStep(review, step);
    MeasuredStep measured;
    if (inputs.empty()) {
        return measured;
    }
    const StageResult graded = gradeStage(inputs, review.standard());
    StepEvidence& evidence = measured.evidence;
    evidence.tried = static_cast<int>(inputs.size());
    evidence.accepted = static_cast<int>(std::ranges::count_if(
        graded.trials, [](const TrialQuality& trial) { return trial.verdicts.fev1 == Verdict::Acceptable; }));
    evidence.isRepeatable = graded.fev1.repeatable;
    measured.value = graded.best[Index::Fev1];
    if (const std::optional<std::size_t> best = graded.source[Index::Fev1]) {
        evidence.bestTrial = positions[*best];
    }
    return measured;
}

/// Rint differs between breathing in and out, so only occlusions in the phase of the first accepted one count.
MeasuredStep rintOfStep(const Review& review, int step)
{
    const std::vector<OcclusionReview>& occlusions = review.interrupter.occlusions;
    const auto first = std::ranges::find_if(occlusions, &OcclusionReview::isAccepted);
    MeasuredStep measured;
    std::vector<double> values;
    for (const OcclusionReview& occlusion : occlusions) {
        if (review.test.trials[occlusion.trial].step != step) {
            continue;
        }
        ++measured.evidence.tried;
        const std::optional<double> rint = occlusion.analysis.valueOf(Quantity::RintA);
        if (rint > 0.0 && occlusion.isAccepted() && occlusion.analysis.phase() == first->analysis.phase()) {
            values.push_back(rint.value_or(0));
        }
    }
    measured.evidence.accepted = static_cast<int>(values.size());
    measured.value = Statistics::of(std::move(values)).average(Average::Median);
    return measured;
}

MeasuredStep measureStep(const Review& review, const Challenge& challenge, int position)
{
    using enum StepEvidence::Source;
    const ChallengeStep& step = challenge.steps[static_cast<std::size_t>(position)];
    const bool isByRint = challenge.schedule.index == ChallengeIndex::Rint;
    MeasuredStep measured = isByRint ? rintOfStep(review, position) : fev1OfStep(review, position);
    StepEvidence& evidence = measured.evidence;
    evidence.source = measured.value ? Recorded : None;
    // A typed FEV1 competes as one more blow. A typed Rint is a median already, and cannot be pooled.
    if (step.typed && (isByRint || step.typed > measured.value)) {
        measured.value = step.typed;
        evidence.source = Typed;
        evidence.bestTrial.reset();
    } else if (step.reported && evidence.tried == 0) {
        measured.value = step.reported;
        evidence.source = Reported;
    }
    return measured;
}

} // namespace

bool ChallengeReview::isWellMeasured(std::size_t step) const
{
    const StepEvidence& of = evidence.at(step);
    if (of.source == StepEvidence::Source::Recorded) {
        return of.accepted >= (isByRint() ? 5 : 2);
    }
    return of.source != StepEvidence::Source::None;
}

void analyseChallengeTrials(Review& review)
{
    std::set<int> steps;
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        const Trial& trial = review.test.trials[i];
        review.trials[i].number = static_cast<int>(i) + 1;
        if (trial.recording() != nullptr && trial.step) {
            review.trials[i].blow = analyseBlow(*trial.recording());
            steps.insert(*trial.step);
        }
    }
    for (const int step : steps) {
        const auto [inputs, positions] = blowsOfStep(review, step);
        const StageResult graded = gradeStage(inputs, review.standard());
        for (std::size_t i = 0; i < positions.size(); ++i) {
            review.trials[positions[i]].quality = graded.trials[i];
            review.trials[positions[i]].isBest = graded.source[Index::Fev1] == i;
        }
    }
    // Its stages are left out, since they would pool the occlusions of all steps.
    review.interrupter.occlusions = reviewInterrupter(review.test).occlusions;
}

ChallengeReview challengeReviewOf(const Review& review)
{
    ChallengeReview whole;
    whole.challenge = challengeOf(review.test);
    whole.isUnfinished = review.test.flags.contains(TestFlag::Unfinished);
    std::vector<std::optional<double>> values;
    for (int step = 0; step < std::ssize(whole.challenge.steps); ++step) {
        const MeasuredStep measured = measureStep(review, whole.challenge, step);
        values.push_back(measured.value);
        whole.evidence.push_back(measured.evidence);
    }
    whole.response = doseResponseOf(whole.challenge, values);
    const std::optional<Norm>& norm = review.predictions[Index::Fev1].norm;
    if (norm && whole.response.baseline && !whole.isByRint()) {
        whole.baselinePercent = norm->percentOfPredicted(*whole.response.baseline);
    }
    return whole;
}

Test testOfChallenge(const Challenge& challenge)
{
    Test test;
    test.kind = TestKind::Challenge;
    setChallenge(test, challenge);
    return test;
}

QString nameOf(Responsiveness responsiveness)
{
    switch (responsiveness) {
    case Responsiveness::Normal:
        return Text::tr("normal airway responsiveness");
    case Responsiveness::Borderline:
        return Text::tr("borderline airway hyperresponsiveness");
    case Responsiveness::Mild:
        return Text::tr("mild airway hyperresponsiveness");
    case Responsiveness::Moderate:
        return Text::tr("moderate airway hyperresponsiveness");
    case Responsiveness::Marked:
        return Text::tr("marked airway hyperresponsiveness");
    case Responsiveness::Severe:
        break;
    }
    return Text::tr("severe airway hyperresponsiveness");
}

} // namespace pulmo
