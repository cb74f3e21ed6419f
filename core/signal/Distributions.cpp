#include "core/signal/Distributions.h"

#include <cmath>
#include <unsupported/Eigen/SpecialFunctions>

namespace pulmo {

double fTail(double f, double numerator, double denominator)
{
    return f <= 0 ? 1
                  : Eigen::numext::betainc(denominator / 2, numerator / 2, denominator / (denominator + numerator * f));
}

double studentCritical(double chance, double degrees)
{
    double low = 0;
    double high = 1e4;
    while (high - low > 1e-10) {
        const double t = (low + high) / 2;
        (fTail(t * t, 1, degrees) > chance ? low : high) = t;
    }
    return low;
}

} // namespace pulmo
