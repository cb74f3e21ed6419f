#include "core/kinds/interrupter/ModelComparison.h"

namespace pulmo {

std::optional<double> criterionAboveLowest(const Occlusion& occlusion, const LungModelFit& fit)
{
    double lowest = fit.quality.criterion;
    for (const LungModelFit& rival : occlusion.models) {
        lowest = std::min(lowest, rival.quality.criterion);
    }
    return occlusion.models.size() > 1 ? std::optional(fit.quality.criterion - lowest) : std::nullopt;
}

bool fitsPoorly(const Occlusion& occlusion, LungModel model)
{
    if (model == LungModel::DuBois) {
        return occlusion.fit && occlusion.fit->isPoor();
    }
    const LungModelFit* fit = occlusion.fitOf(model);
    return fit != nullptr && fit->resistance && occlusion.transient &&
           fit->quality.residualKpa > 0.1 * *fit->resistance * std::abs(occlusion.transient->preFlow);
}

std::vector<ModelStanding> compareModels(const InterrupterReview& review, Stage stage)
{
    const bool hasAccepted = review.stages[stage].value_or(RintStage()).accepted > 0;
    std::vector<ModelStanding> standings;
    for (const LungModel model : allLungModels) {
        ModelStanding standing{model};
        std::vector<double> resistances;
        std::vector<double> residuals;
        std::vector<double> criteria;
        for (const OcclusionReview& occlusion : review.occlusions) {
            const LungModelFit* fit = occlusion.analysis.fitOf(model);
            const bool holds = hasAccepted ? occlusion.isAccepted() : occlusion.isCounted();
            if (occlusion.stage != stage || !holds || fit == nullptr) {
                continue;
            }
            ++standing.fitted;
            standing.preferred += preferredModel(occlusion.analysis.models) == model ? 1 : 0;
            residuals.push_back(fit->quality.residualKpa);
            if (fit->resistance) {
                resistances.push_back(*fit->resistance);
            }
            if (const std::optional<double> above = criterionAboveLowest(occlusion.analysis, *fit)) {
                criteria.push_back(*above);
            }
        }
        standing.resistance = Statistics::of(resistances);
        standing.residualKpa = Statistics::of(residuals).median;
        standing.criterionAboveLowest = Statistics::of(criteria).median;
        standings.push_back(standing);
    }
    return standings;
}

} // namespace pulmo
