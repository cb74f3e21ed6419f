#pragma once

#include <span>
#include <vector>

namespace pulmo {

using NumberRows = std::vector<std::vector<double>>;

struct StepwiseRule {
    double fToEnter = 3.84;
    double fToRemove = 2.71;
    double tolerance = 0.01;       ///< The least 1 - R² of a candidate on the model's variables, within groups.
    bool keepsOneVariable = false; ///< The strongest enters an empty model whatever its F.
};

struct VariableF {
    int variable = 0;
    double f = 0;
};

struct DiscriminantStep {
    enum class Action { Enter, Remove, Stop };

    Action action = Action::Stop;
    VariableF chosen;       ///< Nothing for `Stop`.
    double wilksLambda = 1; ///< After the step.
    std::vector<VariableF> toEnter, toRemove;
};

/// A linear discriminant on some columns of a table. Rows are groups and columns are `variables`, unless noted.
struct Discriminant {
    std::vector<int> variables; ///< Column numbers, in order of entry.
    double wilksLambda = 1;
    NumberRows centroids;
    NumberRows covariance;         ///< Pooled within groups; variables by variables.
    NumberRows coefficients;       ///< Of the classification functions.
    std::vector<double> constants; ///< Of the classification functions, for equal priors.

    bool operator==(const Discriminant&) const = default;
};

struct StepwiseFit {
    Discriminant discriminant;
    std::vector<DiscriminantStep> steps;
};

/// Selects variables by Wilks' lambda. `groups` numbers each row's group from 0. If a group has no row, or no variable
/// qualifies, the discriminant has no variables.
StepwiseFit fitStepwise(const NumberRows& rows, std::span<const int> groups, int groupCount,
                        const StepwiseRule& rule = {});

/// The squared Mahalanobis distance to each centroid from a whole row of the table; NaN if the covariance is not
/// positive definite.
std::vector<double> squaredDistances(const Discriminant& discriminant, std::span<const double> row);

/// The squared Mahalanobis distances between the centroids.
NumberRows centroidDistances(const Discriminant& discriminant);

/// In proportion to prior · exp(-D² / 2 / temperature). Group sizes give proportional priors; none give equal ones.
std::vector<double> posteriorsOf(std::span<const double> distances, std::span<const int> groupSizes = {},
                                 double temperature = 1);

/// The first of the highest.
int likeliestGroup(std::span<const double> posteriors);

/// Canonical variates, strongest first. They are linear in the squared distances to the centroids, so they are
/// stated on those, and serve any linear discriminant whatever its variables.
struct CanonicalVariates {
    NumberRows weights; ///< Variates by groups.
    std::vector<double> constants;
    std::vector<double> eigenvalues;

    bool operator==(const CanonicalVariates&) const = default;
};

/// One variate fewer than there are groups; any along which the centroids do not differ is 0 throughout.
CanonicalVariates canonicalVariates(const NumberRows& betweenCentroids, std::span<const int> groupSizes);

/// A case's place on each variate, in within-group standard deviations from the grand mean.
std::vector<double> canonicalCoordinates(const CanonicalVariates& variates, std::span<const double> distances);

} // namespace pulmo
