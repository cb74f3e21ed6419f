#include "core/kinds/interrupter/InterrupterReview.h"

namespace pulmo {
namespace {

PerQuantity<Statistics> statisticsOf(const std::vector<const OcclusionReview*>& occlusions)
{
    PerQuantity<Statistics> statistics;
    for (const Quantity quantity : allQuantities) {
        std::vector<double> values;
        for (const OcclusionReview* occlusion : occlusions) {
            if (const std::optional<double> value = occlusion->analysis.valueOf(quantity)) {
                values.push_back(*value);
            }
        }
        statistics[quantity] = Statistics::of(std::move(values));
    }
    return statistics;
}

RintStage summarise(const Test& test, const std::vector<OcclusionReview>& occlusions, Stage stage)
{
    RintStage result;
    result.total = static_cast<int>(std::ranges::count(occlusions, stage, &OcclusionReview::stage));
    const std::vector<const OcclusionReview*> counted = countedOcclusions(occlusions, stage);
    result.statistics = statisticsOf(counted);
    for (const BreathPhase phase : {BreathPhase::Expiration, BreathPhase::Inspiration}) {
        std::vector<const OcclusionReview*> ofPhase = counted;
        std::erase_if(ofPhase, [&](const OcclusionReview* occlusion) { return occlusion->analysis.phase() != phase; });
        const auto accepted = static_cast<int>(std::ranges::count_if(ofPhase, &OcclusionReview::isAccepted));
        result.accepted += accepted;
        result.inspiratory += phase == BreathPhase::Inspiration ? accepted : 0;
        if (!ofPhase.empty()) {
            result.phases.push_back({phase, statisticsOf(ofPhase), accepted, rintNormOf(test, phase)});
        }
    }
    const RintReading& reading = test.rintReading;
    result.headline = result.statistics[reading.headline].average(reading.average);
    result.rintA = result.statistics[Quantity::RintA].average(reading.average);
    result.norm = rintNormOf(test, result.phase());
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

std::vector<const OcclusionReview*> countedOcclusions(const std::vector<OcclusionReview>& occlusions, Stage stage)
{
    std::vector<const OcclusionReview*> counted;
    for (const OcclusionReview& occlusion : occlusions) {
        if (occlusion.stage == stage && occlusion.isCounted()) {
            counted.push_back(&occlusion);
        }
    }
    // Beside whole closures, short ones would pull the values that are read at the end towards their own.
    if (std::ranges::any_of(counted, &OcclusionReview::isAccepted)) {
        std::erase_if(counted, [](const OcclusionReview* occlusion) { return !occlusion->isAccepted(); });
    }
    return counted;
}

std::optional<BreathPhase> RintStage::phase() const
{
    if (inspiratory == 0) {
        return BreathPhase::Expiration;
    }
    return inspiratory == accepted ? std::optional(BreathPhase::Inspiration) : std::nullopt;
}

RintNorm rintNormOf(const Test& test, std::optional<BreathPhase> phase)
{
    return RintNorm::of(test.rintReading.reference(), {test.body.heightCm, test.ageYears, test.body.sex, phase});
}

InterrupterReview reviewInterrupter(const Test& test)
{
    InterrupterReview review;
    const OcclusionOptions options = test.rintReading.optionsFor(test.body.heightCm);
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
        // The limits of a response are those of children by Merkus's z, whichever equation predicts the value.
        RintResponse& response = review.response.emplace(RintResponse::of(
            *pre->rintA, *post->rintA, RintNorm::of(test.body.heightCm, test.ageYears, inspiratory == 0)));
        const std::optional<Norm>& norm = pre->norm.norm;
        response.percentOfPredicted = norm ? std::optional(norm->percentOfPredicted(response.fall)) : std::nullopt;
    }
    return review;
}

} // namespace pulmo
