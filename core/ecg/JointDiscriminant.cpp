#include "core/ecg/JointDiscriminant.h"

#include <cmath>
#include <map>
#include <numeric>

#include <Eigen/Cholesky>
#include <Eigen/QR>

namespace pulmo {
namespace {

constexpr Eigen::Index jointLeadWidth = jointVariablesPerLead;

/// Weaker directions are lost in the ridge anyway, and leaving them out keeps a saved model small.
constexpr Eigen::Index mostJointFactors = 64;

/// About a microvolt. A variable that varies less must not gain weight by it.
constexpr double leastJointScale = 0.01;

Eigen::Map<const Eigen::VectorXd> leadBlockOf(const std::vector<double>& variables, std::size_t block = 0)
{
    return {variables.data() + block * jointVariablesPerLead, jointLeadWidth};
}

/// The columns are the cases' standardised residuals, scaled so that their products are correlations. A lead that a
/// case lacks has no residual, and the cases that have it weigh the more.
Eigen::MatrixXd standardiseLeads(std::span<const JointView* const> cases, std::span<const int> groups, int groupCount,
                                 JointDiscriminant& fit)
{
    const auto count = std::ssize(cases);
    Eigen::MatrixXd residuals = Eigen::MatrixXd::Zero(std::ssize(allLeads) * jointLeadWidth, count);
    fit.centroids.resize(groupCount);
    for (int lead = 0; lead < std::ssize(allLeads); ++lead) {
        Eigen::MatrixXd means = Eigen::MatrixXd::Zero(jointLeadWidth, groupCount);
        Eigen::VectorXd sizes = Eigen::VectorXd::Zero(groupCount);
        for (Eigen::Index i = 0; i < count; ++i) {
            if (!cases[i]->values[lead].empty()) {
                means.col(groups[i]) += leadBlockOf(cases[i]->values[lead]);
                ++sizes(groups[i]);
            }
        }
        if (sizes.minCoeff() < 2 || 2 * sizes.sum() < static_cast<double>(count)) {
            continue;
        }
        means.array().rowwise() /= sizes.transpose().array();

        auto block = residuals.middleRows(std::ssize(fit.scales), jointLeadWidth);
        for (Eigen::Index i = 0; i < count; ++i) {
            if (!cases[i]->values[lead].empty()) {
                block.col(i) =
                    (leadBlockOf(cases[i]->values[lead]) - means.col(groups[i])) / std::sqrt(sizes.sum() - groupCount);
            }
        }
        for (Eigen::Index variable = 0; variable < jointLeadWidth; ++variable) {
            const double scale = fit.scales.emplace_back(std::max(block.row(variable).norm(), leastJointScale));
            block.row(variable) /= scale;
            for (int group = 0; group < groupCount; ++group) {
                fit.centroids[group].push_back(means(variable, group) / scale);
            }
        }
        fit.leads.push_back(lead);
    }
    return residuals.topRows(std::ssize(fit.scales));
}

/// Columns F with F · Fᵀ the part of the correlations within their strongest directions. Only the span of those
/// matters, so a few rounds of subspace iteration do instead of a full decomposition. Exact for up to
/// `mostJointFactors` cases.
Eigen::MatrixXd principalFactors(const Eigen::MatrixXd& residuals)
{
    const Eigen::Index cases = residuals.cols();
    const Eigen::Index count = std::min({mostJointFactors, residuals.rows(), cases});
    Eigen::MatrixXd factors = Eigen::MatrixXd::Zero(residuals.rows(), count);
    for (Eigen::Index i = 0; i < cases; ++i) {
        factors.col(i % count) += residuals.col(i);
    }
    for (int round = 0; count < cases && round < 3; ++round) {
        const Eigen::HouseholderQR<Eigen::MatrixXd> span(Eigen::MatrixXd(residuals.transpose() * factors));
        Eigen::MatrixXd basis = Eigen::MatrixXd::Identity(cases, count);
        basis.applyOnTheLeft(span.householderQ());
        factors = residuals * basis;
    }
    return factors;
}

/// The model's marginal over some of its leads, inverted by Woodbury's identity.
class JointMarginal {
public:
    JointMarginal(const JointDiscriminant& discriminant, const std::vector<std::size_t>& blocks)
        : m_ridge(discriminant.ridge), m_centroids(columnsOf(discriminant.centroids, blocks)),
          m_factors(columnsOf(discriminant.factors, blocks))
    {
        Eigen::MatrixXd inner = m_factors.transpose() * m_factors;
        inner.diagonal().array() += m_ridge;
        m_root.compute(inner);
    }

    /// From a point that is already scaled.
    std::vector<double> distances(const Eigen::VectorXd& point) const
    {
        const Eigen::MatrixXd offsets = m_centroids.colwise() - point;
        Eigen::MatrixXd along = m_factors.transpose() * offsets;
        m_root.matrixL().solveInPlace(along);
        std::vector<double> result(offsets.cols());
        for (Eigen::Index group = 0; group < offsets.cols(); ++group) {
            result[group] = std::max(offsets.col(group).squaredNorm() - along.col(group).squaredNorm(), 0.0) / m_ridge;
        }
        return result;
    }

private:
    static Eigen::MatrixXd columnsOf(const NumberRows& rows, const std::vector<std::size_t>& blocks)
    {
        Eigen::MatrixXd columns(std::ssize(blocks) * jointLeadWidth, std::ssize(rows));
        for (Eigen::Index row = 0; row < columns.cols(); ++row) {
            for (Eigen::Index i = 0; i < std::ssize(blocks); ++i) {
                columns.col(row).segment(i * jointLeadWidth, jointLeadWidth) = leadBlockOf(rows[row], blocks[i]);
            }
        }
        return columns;
    }

    double m_ridge;
    Eigen::MatrixXd m_centroids, m_factors;
    Eigen::LLT<Eigen::MatrixXd> m_root;
};

} // namespace

std::vector<JointDiscriminant> fitJoint(std::span<const JointView* const> cases, std::span<const int> groups,
                                        int groupCount)
{
    JointDiscriminant unshrunk;
    const Eigen::MatrixXd residuals = standardiseLeads(cases, groups, groupCount, unshrunk);
    std::vector<JointDiscriminant> fits(jointShrinkages.size(), unshrunk);
    if (unshrunk.leads.empty()) {
        return fits;
    }
    const Eigen::MatrixXd factors = principalFactors(residuals);
    const double unexplained =
        std::max(0.0, residuals.squaredNorm() - factors.squaredNorm()) / static_cast<double>(residuals.rows());
    for (std::size_t i = 0; i < fits.size(); ++i) {
        const double shrinkage = fits[i].shrinkage = jointShrinkages[i];
        fits[i].ridge = shrinkage + (1 - shrinkage) * unexplained;
        for (Eigen::Index factor = 0; factor < factors.cols(); ++factor) {
            const Eigen::VectorXd shrunk = factors.col(factor) * std::sqrt(1 - shrinkage);
            fits[i].factors.emplace_back(shrunk.begin(), shrunk.end());
        }
    }
    return fits;
}

std::vector<std::size_t> sharedLeads(const JointDiscriminant& discriminant, const JointView& view)
{
    std::vector<std::size_t> blocks;
    for (std::size_t block = 0; block < discriminant.leads.size(); ++block) {
        if (!view.values[discriminant.leads[block]].empty()) {
            blocks.push_back(block);
        }
    }
    return blocks;
}

NumberRows squaredDistances(const JointDiscriminant& discriminant, std::span<const JointView* const> cases)
{
    std::map<std::vector<std::size_t>, JointMarginal> marginals;
    NumberRows distances;
    for (const JointView* view : cases) {
        const std::vector<std::size_t> blocks = sharedLeads(discriminant, *view);
        if (blocks.empty()) {
            distances.emplace_back(discriminant.centroids.size());
            continue;
        }
        Eigen::VectorXd point(std::ssize(blocks) * jointLeadWidth);
        for (Eigen::Index i = 0; i < std::ssize(blocks); ++i) {
            point.segment(i * jointLeadWidth, jointLeadWidth) =
                leadBlockOf(view->values[discriminant.leads[blocks[i]]])
                    .cwiseQuotient(leadBlockOf(discriminant.scales, blocks[i]));
        }
        distances.push_back(marginals.try_emplace(blocks, discriminant, blocks).first->second.distances(point));
    }
    return distances;
}

NumberRows centroidDistances(const JointDiscriminant& discriminant)
{
    std::vector<std::size_t> blocks(discriminant.leads.size());
    std::iota(blocks.begin(), blocks.end(), 0);
    const JointMarginal whole(discriminant, blocks);
    NumberRows distances;
    for (const std::vector<double>& centroid : discriminant.centroids) {
        distances.push_back(whole.distances(Eigen::Map<const Eigen::VectorXd>(centroid.data(), std::ssize(centroid))));
    }
    return distances;
}

double remotenessOf(std::span<const double> distances, std::size_t leadCount)
{
    return leadCount == 0 ? 0 : std::ranges::min(distances) / static_cast<double>(leadCount * jointVariablesPerLead);
}

} // namespace pulmo
