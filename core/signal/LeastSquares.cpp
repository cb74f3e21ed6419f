#include "core/signal/LeastSquares.h"

#include <Eigen/Cholesky>

#include <cmath>

namespace pulmo {

Polynomial fitPolynomial(std::span<const double> values, double firstX, double step, int degree)
{
    // On an even grid, 1, u and u² less its mean are orthogonal, so each has its own coefficient.
    const auto count = static_cast<double>(values.size());
    const double middle = (count - 1) / 2;
    const double meanSquare = (count * count - 1) / 12;
    std::array<double, 3> sums{};
    double u = -middle;
    for (const double value : values) {
        sums[0] += value;
        sums[1] += value * u;
        sums[2] += value * (u * u - meanSquare);
        u += 1;
    }
    const double bend = degree < 2 ? 0 : sums[2] / (count * meanSquare * (count * count - 4) / 15);
    return {firstX + middle * step,
            {sums[0] / count - bend * meanSquare, sums[1] / (count * meanSquare * step), bend / (step * step)}};
}

double scatterAboutFit(std::span<const double> values, int degree)
{
    const Polynomial fit = fitPolynomial(values, 0, 1, degree);
    double sum = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        sum += std::pow(values[i] - fit.at(static_cast<double>(i)), 2);
    }
    return std::sqrt(sum / static_cast<double>(values.size()));
}

std::optional<Regression> regress(std::span<const double> x, std::span<const double> y)
{
    double count = 0;
    double meanX = 0;
    double meanY = 0;
    double squaresX = 0;
    double squaresY = 0;
    double products = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        if (std::isnan(x[i] + y[i])) {
            continue;
        }
        const double fromMeanX = x[i] - meanX;
        const double fromMeanY = y[i] - meanY;
        count += 1;
        meanX += fromMeanX / count;
        meanY += fromMeanY / count;
        squaresX += fromMeanX * (x[i] - meanX);
        squaresY += fromMeanY * (y[i] - meanY);
        products += fromMeanX * (y[i] - meanY);
    }
    if (squaresX <= 0) {
        return std::nullopt;
    }
    const double slope = products / squaresX;
    return Regression{slope, meanY - slope * meanX, squaresY > 0 ? slope * products / squaresY : 0};
}

Minimum minimise(const Residuals& residualsAt, std::vector<double> start, std::size_t residualCount)
{
    using Eigen::MatrixXd;
    using Eigen::VectorXd;
    const auto rows = static_cast<Eigen::Index>(residualCount);
    const Eigen::Index columns = std::ssize(start);
    const auto evaluate = [&](const VectorXd& x, VectorXd& into) {
        residualsAt({x.data(), start.size()}, {into.data(), residualCount});
        return into.squaredNorm();
    };
    VectorXd x = Eigen::Map<VectorXd>(start.data(), columns);
    VectorXd residuals(rows);
    VectorXd tried(rows);
    MatrixXd jacobian(rows, columns);
    MatrixXd curvature;
    double cost = evaluate(x, residuals);
    double damping = 1e-3;
    bool converged = false;
    constexpr int mostIterations = 200;
    for (int iteration = 0; iteration < mostIterations && !converged; ++iteration) {
        for (Eigen::Index column = 0; column < columns; ++column) {
            constexpr double nudge = 1e-7;
            x[column] += nudge;
            evaluate(x, tried);
            x[column] -= nudge;
            jacobian.col(column) = (tried - residuals) / nudge;
        }
        curvature = jacobian.transpose().lazyProduct(jacobian);
        const VectorXd gradient = jacobian.transpose().lazyProduct(residuals);
        // Where no step downhill is left, however short, the minimum has been reached.
        for (converged = true; damping < 1e10; damping *= 5) {
            MatrixXd damped = curvature;
            damped.diagonal() *= 1 + damping;
            const VectorXd next = x - damped.ldlt().solve(gradient);
            if (const double nextCost = evaluate(next, tried); nextCost < cost) {
                converged = cost - nextCost < 1e-7 * cost;
                x = next;
                cost = nextCost;
                residuals.swap(tried);
                damping /= 5;
                break;
            }
        }
    }
    Minimum minimum{{x.begin(), x.end()}, {}, converged && std::isfinite(cost)};
    const auto factors = curvature.ldlt();
    for (Eigen::Index column = 0; column < columns; ++column) {
        const VectorXd covariances = factors.solve(VectorXd::Unit(columns, column));
        minimum.deviations.push_back(std::sqrt(covariances[column]));
    }
    return minimum;
}

} // namespace pulmo
