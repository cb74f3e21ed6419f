#include "core/kinds/interrupter/InterrupterReview.h"

namespace pulmo {
namespace {

RintStage summarise(const Test& test, const std::vector<OcclusionReview>& occlusions, Stage stage)
{
    RintStage result;
    PerQuantity<std::vector<double>> values;
    for (const OcclusionReview& occlusion : occlusions) {
        result.total += occlusion.stage == stage ? 1 : 0;
        if (occlusion.stage != stage || !occlusion.isAccepted()) {
            continue;
        }
        ++result.accepted;
        result.inspiratory += occlusion.analysis.phase() == BreathPhase::Inspiration ? 1 : 0;
        for (const Quantity quantity : allQuantities) {
            if (const std::optional<double> value = occlusion.analysis.valueOf(quantity)) {
                values[quantity].push_back(*value);
            }
        }
    }
    for (const Quantity quantity : allQuantities) {
        result.statistics[quantity] = Statistics::of(values[quantity]);
    }
    const RintReading& reading = test.rintReading;
    result.headline = result.statistics[reading.headline].average(reading.average);
    result.rintA = result.statistics[Quantity::RintA].average(reading.average);
    result.norm = RintNorm::of(test.body.heightCm, test.ageYears, result.inspiratory == 0);
    result.supported = result.statistics[reading.headline].count >= reading.leastKept;

    double nearest = HUGE_VAL;
    for (std::size_t i = 0; i < occlusions.size() && result.headline; ++i) {
        const double distance =
            std::abs(occlusions[i].analysis.valueOf(reading.headline).value_or(HUGE_VAL) - *result.headline);
        if (occlusions[i].stage == stage && occlusions[i].isAccepted() && distance < nearest) {
            nearest = distance;
            result.typical = i;
        }
    }
    return result;
}

} // namespace

InterrupterReview reviewInterrupter(const Test& test)
{
    InterrupterReview review;
    const OcclusionOptions options{test.body.heightCm.value_or(adultHeightCm), test.rintReading.rintCTimeS};
    PerStage<int> counts;
    PerStage<bool> hasRuns;
    for (std::size_t position = 0; position < test.trials.size(); ++position) {
        const Trial& trial = test.trials[position];
        if (trial.run() == nullptr) {
            continue;
        }
        const Run& run = trial.as<Run>();
        hasRuns[trial.stage] = true;
        for (Occlusion& analysis : analyseOcclusions(*run.mouth, options)) {
            OcclusionReview occlusion{std::move(analysis), position, trial.stage, ++counts[trial.stage]};
            for (const OcclusionOverride& override : run.overrides) {
                if (occlusion.analysis.closure.contains(override.sample)) {
                    occlusion.override = override;
                }
            }
            review.occlusions.push_back(std::move(occlusion));
        }
    }
    for (const Stage stage : bothStages) {
        if (hasRuns[stage]) {
            review.stages[stage] = summarise(test, review.occlusions, stage);
        }
    }
    const auto& [pre, post] = review.stages;
    if (!pre || !post || !pre->rintA || !post->rintA) {
        return review;
    }
    if (const int inspiratory = pre->inspiratory + post->inspiratory;
        inspiratory == 0 || inspiratory == pre->accepted + post->accepted) {
        review.response = RintResponse::of(*pre->rintA, *post->rintA, pre->norm);
    }
    return review;
}

} // namespace pulmo
