#pragma once

#include <cmath>
#include <optional>

namespace pulmo {

/// The z-score of the lower limit of normal, the 5th percentile.
inline constexpr double lowerLimitZ = -1.645;

/// The distribution of an index among healthy people, in LMS form. A normal distribution has skew 1.
struct Norm {
    double predicted = 0;
    double variation = 0;
    double skew = 1;
    double origin = 0; ///< From which the LMS form counts, for an index that can be negative.

    static Norm normal(double mean, double deviation) { return {mean, deviation / mean, 1}; }

    double zScore(double measured) const
    {
        const double ratio = (measured - origin) / (predicted - origin);
        return isLogNormal() ? std::log(ratio) / variation : (std::pow(ratio, skew) - 1) / (skew * variation);
    }

    /// Missing where the equations fall to zero or below, as they do for the flows of old, short people.
    std::optional<double> valueAtZ(double z) const
    {
        if (isLogNormal()) {
            return origin + (predicted - origin) * std::exp(z * variation);
        }
        const double base = 1 + z * skew * variation;
        return base > 0 ? std::optional(origin + (predicted - origin) * std::pow(base, 1 / skew)) : std::nullopt;
    }

    std::optional<double> lowerLimit() const { return valueAtZ(lowerLimitZ); }
    double percentOfPredicted(double measured) const { return 100 * measured / predicted; }

    /// The skew of female FEF75 in GLI-2012 passes through zero at 78 years.
    bool isLogNormal() const { return std::abs(skew) < 1e-5; }
};

} // namespace pulmo
