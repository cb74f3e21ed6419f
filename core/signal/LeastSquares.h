#pragma once

#include <array>
#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace pulmo {

/// Of degree 2 at most, in powers of the distance from `origin`.
struct Polynomial {
    double origin = 0;
    std::array<double, 3> coefficients{};

    double at(double x) const
    {
        return coefficients[0] + (x - origin) * (coefficients[1] + (x - origin) * coefficients[2]);
    }
};

/// The least-squares line (degree 1) or parabola (2) through evenly spaced values, which outnumber the degree.
Polynomial fitPolynomial(std::span<const double> values, double firstX, double step, int degree);

/// The root mean square of what such a fit leaves.
double scatterAboutFit(std::span<const double> values, int degree);

struct Regression {
    double slope = 0;
    double intercept = 0;
    double rSquared = 0;

    double at(double x) const { return intercept + slope * x; }
};

/// The least-squares line of y on x, over the pairs of two numbers. Missing if x does not vary.
std::optional<Regression> regress(std::span<const double> x, std::span<const double> y);

using Residuals = std::function<void(std::span<const double> parameters, std::span<double> residuals)>;

struct Minimum {
    std::vector<double> parameters;
    std::vector<double> deviations; ///< Of the parameters, for residuals of unit variance.
    bool converged = false;
};

/// Minimises the sum of squared residuals by Levenberg and Marquardt's method. The parameters should be of order 1.
Minimum minimise(const Residuals& residualsAt, std::vector<double> start, std::size_t residualCount);

} // namespace pulmo
