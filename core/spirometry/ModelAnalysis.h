#pragma once

#include "core/spirometry/Blow.h"
#include "core/spirometry/FlowModel.h"

namespace pulmo {

struct ModelChoice {
    ModelMode mode = ModelMode::Measured;
    double error = 0.03; ///< The relative SD of each input.

    bool operator==(const ModelChoice&) const = default;
};

/// The change of each parameter from its reference, as a share of that.
struct ChangePatterns {
    FlowParameters comparable; ///< The test's, refitted with FIT assumed and a constant tail, as the cases are.
    FlowParameters obstructive;
    FlowParameters restrictive;
    FlowParameters mixed;
    FlowParameters own; ///< The test's, as it was fitted.
};

struct ModelAnalysis {
    ModelChoice choice;
    ModelInputs inputs;
    FlowModel model;
    FlowParameters deviations;
    FlowParameters reference;
    std::optional<ChangePatterns> patterns;
    std::optional<double> residualL; ///< The root mean square, in volume over the expiration.
};

/// Missing without FVC, FEV1 and PEF, or without FET unless the mode does not use it.
std::optional<ModelInputs> modelInputsOf(const IndexValues& values, ModelMode mode);
FlowModel fitInMode(const ModelInputs& inputs, ModelMode mode, double tailDecay = 0);
/// The model less the measured volume, with their time zeros lined up.
double volumeResidualL(const FlowModel& model, const Blow& blow, double sinceZeroS);
/// With no blow there is no residual, and the tail stays constant. `predicted` holds FVC, FEV1 and PEF.
ModelAnalysis analyseModel(const IndexValues& values, const Blow* blow, const std::optional<ModelInputs>& predicted,
                           const ModelChoice& choice);

} // namespace pulmo
