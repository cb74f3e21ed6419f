#pragma once

#include "core/kinds/interrupter/InterrupterReview.h"

namespace pulmo {

/// How one model did over the occlusions of a stage whose values hold.
struct ModelStanding {
    LungModel model = LungModel::DuBois;
    int fitted = 0;
    int preferred = 0;
    Statistics resistance;
    // Medians.
    std::optional<double> residualKpa;
    std::optional<double> criterionAboveLowest;
};

/// Every model, simplest first.
std::vector<ModelStanding> compareModels(const InterrupterReview& review, Stage stage);

/// How far a fit's information criterion lies above the lowest of its occlusion. Missing if it has no rival.
std::optional<double> criterionAboveLowest(const Occlusion& occlusion, const LungModelFit& fit);

/// DuBois's model should reach the noise. The simpler ones never do, and are held to a tenth of the pressure's step.
bool fitsPoorly(const Occlusion& occlusion, LungModel model);

} // namespace pulmo
