#pragma once

#include "core/ecg/Discriminant.h"

namespace pulmo {

/// One linear discriminant on all leads. Its variables are the leads' views one after another, each divided by its
/// scale. Their covariance is factorsᵀ · factors + ridge · I, from which any lead can be struck out exactly.
struct JointDiscriminant {
    std::vector<int> leads;     ///< Rising places in `allLeads`.
    std::vector<double> scales; ///< Each variable's standard deviation within groups.
    NumberRows centroids;       ///< Groups by variables.
    NumberRows factors;         ///< Factors by variables.
    double ridge = 1;
    double shrinkage = 1;   ///< The weight that the covariance's diagonal was given; already in `factors` and `ridge`.
    double temperature = 1; ///< Divides the squared distances, so that the posteriors are calibrated.

    bool operator==(const JointDiscriminant&) const = default;
};

} // namespace pulmo
