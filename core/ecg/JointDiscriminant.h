#pragma once

#include "core/ecg/Discriminant.h"
#include "core/ecg/JointView.h"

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

/// The shrinkages among which cross-validation chooses.
inline constexpr std::array jointShrinkages{0.1, 0.3, 0.5, 0.7, 0.9, 0.97};

/// One discriminant for each of `jointShrinkages`, on the leads that half the cases, and two of each group, have.
std::vector<JointDiscriminant> fitJoint(std::span<const JointView* const> cases, std::span<const int> groups,
                                        int groupCount);

/// For each case, the squared Mahalanobis distance to each centroid over the leads that it shares with the model.
NumberRows squaredDistances(const JointDiscriminant& discriminant, std::span<const JointView* const> cases);

/// The squared Mahalanobis distances between the centroids.
NumberRows centroidDistances(const JointDiscriminant& discriminant);

/// The places in `discriminant.leads` of the leads that the case has too.
std::vector<std::size_t> sharedLeads(const JointDiscriminant& discriminant, const JointView& view);

/// The squared distance to the nearest centroid, per variable of the leads that it was taken over.
double remotenessOf(std::span<const double> distances, std::size_t leadCount);

} // namespace pulmo
