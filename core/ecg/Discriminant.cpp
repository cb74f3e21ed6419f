#include "core/ecg/Discriminant.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <Eigen/Eigenvalues>

namespace pulmo {
namespace {

/// Sums of squares and products under Beaton's sweep. The block of the swept variables holds minus its inverse, and
/// the rest holds what those variables leave unexplained.
struct SweptProducts {
    Eigen::MatrixXd sums;

    void sweep(int variable)
    {
        const double pivot = sums(variable, variable);
        const Eigen::VectorXd column = sums.col(variable);
        for (Eigen::Index other = 0; other < sums.cols(); ++other) {
            sums.col(other) -= column * (column(other) / pivot);
        }
        sums.col(variable) = column / std::abs(pivot);
        sums.row(variable) = column / std::abs(pivot);
        sums(variable, variable) = -1 / pivot;
    }

    /// What the model's other variables leave of a variable's sum of squares.
    double residual(int variable, bool isSwept) const
    {
        return isSwept ? -1 / sums(variable, variable) : sums(variable, variable);
    }
};

/// Enters and removes variables in turn, leaving `within` swept on those chosen.
void selectStepwise(SweptProducts& within, SweptProducts& total, const Eigen::VectorXd& leastResidual, int cases,
                    int groupCount, const StepwiseRule& rule, StepwiseFit& fit)
{
    using Action = DiscriminantStep::Action;
    std::vector<int>& chosen = fit.discriminant.variables;
    const int width = static_cast<int>(leastResidual.size());
    const auto gain = [&](int variable, bool isIn) {
        return total.residual(variable, isIn) / within.residual(variable, isIn);
    };
    while (fit.steps.empty() || fit.steps.back().action != Action::Stop) {
        DiscriminantStep& step = fit.steps.emplace_back();
        const double degrees = cases - groupCount - static_cast<int>(chosen.size());
        for (int variable = 0; variable < width; ++variable) {
            if (std::ranges::find(chosen, variable) != chosen.end()) {
                step.toRemove.push_back({variable, (degrees + 1) / (groupCount - 1) * (gain(variable, true) - 1)});
            } else if (degrees > 0 && within.residual(variable, false) >= leastResidual(variable)) {
                step.toEnter.push_back({variable, degrees / (groupCount - 1) * (gain(variable, false) - 1)});
            }
        }
        const auto weakest = std::ranges::min_element(step.toRemove, {}, &VariableF::f);
        const auto strongest = std::ranges::max_element(step.toEnter, {}, &VariableF::f);
        // A rule that removes above its F to enter would go round for ever.
        const bool mayGoOn = std::ssize(fit.steps) <= 4 * width;
        if (mayGoOn && chosen.size() > (rule.keepsOneVariable ? 1U : 0U) && weakest->f < rule.fToRemove) {
            step.action = Action::Remove;
            step.chosen = *weakest;
            fit.discriminant.wilksLambda *= gain(weakest->variable, true);
            std::erase(chosen, weakest->variable);
        } else if (mayGoOn && !step.toEnter.empty() &&
                   (strongest->f >= rule.fToEnter || (chosen.empty() && rule.keepsOneVariable))) {
            step.action = Action::Enter;
            step.chosen = *strongest;
            fit.discriminant.wilksLambda /= gain(strongest->variable, false);
            chosen.push_back(strongest->variable);
        }
        if (step.action != Action::Stop) {
            within.sweep(step.chosen.variable);
            total.sweep(step.chosen.variable);
        }
        step.wilksLambda = fit.discriminant.wilksLambda;
    }
}

/// `point` holds the discriminant's variables only.
std::vector<double> distancesToCentroids(const Discriminant& discriminant, std::span<const double> point)
{
    const auto count = std::ssize(point);
    Eigen::MatrixXd covariance(count, count), offsets(count, std::ssize(discriminant.centroids));
    for (Eigen::Index i = 0; i < count; ++i) {
        covariance.col(i) = Eigen::Map<const Eigen::VectorXd>(discriminant.covariance[i].data(), count);
        for (Eigen::Index group = 0; group < offsets.cols(); ++group) {
            offsets(i, group) = point[i] - discriminant.centroids[group][i];
        }
    }
    const Eigen::LLT<Eigen::MatrixXd> root(covariance);
    std::vector<double> distances(discriminant.centroids.size(), NAN);
    if (root.info() == Eigen::Success) {
        root.matrixL().solveInPlace(offsets);
        for (Eigen::Index group = 0; group < offsets.cols(); ++group) {
            distances[group] = offsets.col(group).squaredNorm();
        }
    }
    return distances;
}

} // namespace

StepwiseFit fitStepwise(const NumberRows& rows, std::span<const int> groups, int groupCount, const StepwiseRule& rule)
{
    StepwiseFit fit;
    std::vector<double> sizes(std::max(groupCount, 0));
    for (int group = 0; group < groupCount; ++group) {
        sizes[group] = static_cast<double>(std::ranges::count(groups, group));
    }
    if (groupCount < 2 || std::ranges::min(sizes) == 0) {
        return fit;
    }
    const int cases = static_cast<int>(rows.size());
    const auto width = std::ssize(rows.front());
    Eigen::MatrixXd values(width, cases), means = Eigen::MatrixXd::Zero(width, groupCount);
    for (int i = 0; i < cases; ++i) {
        values.col(i) = Eigen::Map<const Eigen::VectorXd>(rows[i].data(), width);
        means.col(groups[i]) += values.col(i) / sizes[groups[i]];
    }
    const Eigen::VectorXd roundingError = 1e-20 * values.rowwise().squaredNorm().array() + 1e-200;
    const Eigen::MatrixXd centred = values.colwise() - Eigen::VectorXd(values.rowwise().mean());
    for (int i = 0; i < cases; ++i) {
        values.col(i) -= means.col(groups[i]);
    }
    SweptProducts within{values * values.transpose()}, total{centred * centred.transpose()};
    const Eigen::MatrixXd products = within.sums;
    selectStepwise(within, total, (rule.tolerance * products.diagonal()).cwiseMax(roundingError), cases, groupCount,
                   rule, fit);

    Discriminant& result = fit.discriminant;
    const double degrees = cases - groupCount;
    for (const int row : result.variables) {
        std::vector<double>& covariances = result.covariance.emplace_back();
        for (const int column : result.variables) {
            covariances.push_back(products(row, column) / degrees);
        }
    }
    for (int group = 0; group < groupCount; ++group) {
        std::vector<double>& centroid = result.centroids.emplace_back();
        std::vector<double>& coefficients = result.coefficients.emplace_back();
        for (const int row : result.variables) {
            centroid.push_back(means(row, group));
            double& coefficient = coefficients.emplace_back();
            for (const int column : result.variables) {
                coefficient -= degrees * within.sums(row, column) * means(column, group);
            }
        }
        result.constants.push_back(-std::inner_product(centroid.begin(), centroid.end(), coefficients.begin(), 0.0) /
                                       2 -
                                   std::log(groupCount));
    }
    return fit;
}

std::vector<double> squaredDistances(const Discriminant& discriminant, std::span<const double> row)
{
    std::vector<double> point(discriminant.variables.size());
    std::ranges::transform(discriminant.variables, point.begin(), [&](int variable) { return row[variable]; });
    return distancesToCentroids(discriminant, point);
}

NumberRows centroidDistances(const Discriminant& discriminant)
{
    NumberRows distances;
    for (const std::vector<double>& centroid : discriminant.centroids) {
        distances.push_back(distancesToCentroids(discriminant, centroid));
    }
    return distances;
}

std::vector<double> posteriorsOf(std::span<const double> distances, std::span<const int> groupSizes, double temperature)
{
    std::vector<double> posteriors(distances.size());
    for (std::size_t group = 0; group < distances.size(); ++group) {
        posteriors[group] = (groupSizes.empty() ? 0 : std::log(groupSizes[group])) - distances[group] / temperature / 2;
    }
    const double top = posteriors.empty() ? 0 : std::ranges::max(posteriors);
    double total = 0;
    for (double& posterior : posteriors) {
        posterior = std::exp(posterior - top);
        total += posterior;
    }
    for (double& posterior : posteriors) {
        posterior /= total;
    }
    return posteriors;
}

int likeliestGroup(std::span<const double> posteriors)
{
    return static_cast<int>(std::ranges::max_element(posteriors) - posteriors.begin());
}

// Classical scaling of the centroids, each weighted by its group's size, gives the principal axes of the
// between-group scatter in the Mahalanobis metric.
CanonicalVariates canonicalVariates(const NumberRows& betweenCentroids, std::span<const int> groupSizes)
{
    const auto count = std::ssize(groupSizes);
    const double cases = std::accumulate(groupSizes.begin(), groupSizes.end(), 0.0);
    Eigen::VectorXd shares(count), meanDistance = Eigen::VectorXd::Zero(count);
    for (Eigen::Index group = 0; group < count; ++group) {
        shares(group) = groupSizes[group] / cases;
        meanDistance += shares(group) * Eigen::Map<const Eigen::VectorXd>(betweenCentroids[group].data(), count);
    }
    const Eigen::VectorXd fromGrandMean = meanDistance.array() - shares.dot(meanDistance) / 2;
    Eigen::MatrixXd products(count, count);
    for (Eigen::Index a = 0; a < count; ++a) {
        for (Eigen::Index b = 0; b < count; ++b) {
            products(a, b) =
                std::sqrt(shares(a) * shares(b)) * (fromGrandMean(a) + fromGrandMean(b) - betweenCentroids[a][b]) / 2;
        }
    }
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> axes(products);

    CanonicalVariates variates;
    for (Eigen::Index axis = count - 1; axis > 0; --axis) {
        const double spread = axes.eigenvalues()(axis);
        const bool isReal = spread > 1e-10 * std::max(1.0, axes.eigenvalues()(count - 1));
        // The first group lies on the negative side, so that retraining does not mirror the plot.
        const double factor = isReal ? std::copysign(0.5 / std::sqrt(spread), axes.eigenvectors()(0, axis)) : 0;
        const Eigen::VectorXd weights = factor * axes.eigenvectors().col(axis).cwiseProduct(shares.cwiseSqrt());
        variates.weights.emplace_back(weights.begin(), weights.end());
        variates.constants.push_back(-weights.dot(fromGrandMean));
        variates.eigenvalues.push_back(isReal ? spread * cases / (cases - static_cast<double>(count)) : 0);
    }
    return variates;
}

std::vector<double> canonicalCoordinates(const CanonicalVariates& variates, std::span<const double> distances)
{
    std::vector<double> coordinates = variates.constants;
    for (std::size_t axis = 0; axis < coordinates.size(); ++axis) {
        coordinates[axis] +=
            std::inner_product(distances.begin(), distances.end(), variates.weights[axis].begin(), 0.0);
    }
    return coordinates;
}

} // namespace pulmo
