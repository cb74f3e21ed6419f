#pragma once

#include "core/kinds/Review.h"

namespace pulmo {

/// The model of one stage of a test.
struct ModelReview {
    Stage stage = Stage::Pre;
    std::optional<std::size_t> trial;           ///< Missing for results with no curve.
    bool isUsable = true;                       ///< False if the trial was taken for want of a usable one.
    const ReferenceSet* referenceSet = nullptr; ///< Of FVC and FEV1.
    ModelAnalysis analysis;
};

/// Of the best trial, since the model is of one loop.
ModelReview reviewModel(const Review& review, Stage stage, const ModelChoice& choice);

/// FVC, FEV1 and PEF by ECSC as in the paper; outside its ages by the test's own sets, if they have a PEF.
std::optional<ModelInputs> predictedModelInputs(const Test& test, const ReferenceSet** set = nullptr);

} // namespace pulmo
