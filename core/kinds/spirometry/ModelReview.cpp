#include "core/kinds/spirometry/ModelReview.h"

namespace pulmo {

std::optional<ModelInputs> predictedModelInputs(const Test& test, const ReferenceSet** set)
{
    for (const InterpretationSettings& reading : {InterpretationSettings{"ecsc1993"}, test.reading,
                                                  InterpretationSettings{test.reading.referenceSet, "nhanes3"}}) {
        const Prediction fvc = predictionFor(Index::Fvc, test, reading);
        const std::optional<Norm> fev1 = predictionFor(Index::Fev1, test, reading).norm;
        const std::optional<Norm> pef = predictionFor(Index::Pef, test, reading).norm;
        if (fvc.norm && fev1 && pef) {
            if (set != nullptr) {
                *set = fvc.set;
            }
            return ModelInputs{fvc.norm->predicted, fev1->predicted, pef->predicted};
        }
    }
    return std::nullopt;
}

ModelReview reviewModel(const Review& review, Stage stage, const ModelChoice& choice)
{
    ModelReview model{stage};
    const Blow* blow = nullptr;
    std::pair<bool, double> best;
    for (std::size_t i = 0; i < review.trials.size(); ++i) {
        const TrialReview& trial = review.trials[i];
        if (!trial.blow || review.test.trials[i].stage != stage) {
            continue;
        }
        if (const std::pair merit(trial.isBest, trial.blow->values[Index::Fvc].value_or(0)); merit > best) {
            best = merit;
            blow = &*trial.blow;
            model.trial = i;
            model.isUsable = trial.isBest;
        }
    }
    model.analysis = analyseModel(blow != nullptr ? blow->values : review.stages[stage].value_or(StageReview()).best,
                                  blow, predictedModelInputs(review.test, &model.referenceSet), choice);
    return model;
}

} // namespace pulmo
