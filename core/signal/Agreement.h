#pragma once

#include <optional>
#include <span>
#include <vector>

namespace pulmo {

/// Tukey's box. The quartiles are interpolated between the sorted values, as R and NumPy do by default.
struct Box {
    double lowerQuartile = 0;
    double median = 0;
    double upperQuartile = 0;
    /// The furthest values within 1.5 interquartile ranges of the box.
    double lowWhisker = 0;
    double highWhisker = 0;

    /// Missing for no values.
    static std::optional<Box> of(std::vector<double> values);
};

/// With its 95 % confidence interval.
struct Estimate {
    double value = 0;
    double low = 0;
    double high = 0;
};

/// The second less the first, by Student's t.
struct MeanDifference {
    Estimate mean;
    std::optional<double> p; ///< Two-sided. Missing if nothing varies.

    /// Of two independent samples, by Welch's test. Missing unless each has two values.
    static std::optional<MeanDifference> between(std::span<const double> first, std::span<const double> second);
};

/// Of paired values, after Bland and Altman.
struct Agreement {
    MeanDifference difference;
    double deviation = 0; ///< Of the differences.
    /// The mean difference less and plus 1.96 deviations.
    Estimate lowerLimit;
    Estimate upperLimit;

    /// Missing for fewer than two.
    static std::optional<Agreement> ofDifferences(std::span<const double> differences);
};

/// From a one-way analysis of variance of sets of repeated values. Sets of one value are left out.
struct WithinVariation {
    int sets = 0;
    double deviation = 0;
    /// Two values of one set differ by less than this in 95 % of cases.
    double repeatability = 0;
    /// The root mean square of the sets' coefficients of variation. Missing unless every mean is positive.
    std::optional<double> variation;
    /// Intraclass, of single values: ICC(1,1). Missing for one set, or if nothing varies.
    std::optional<double> correlation;

    /// Missing if no set has two values.
    static std::optional<WithinVariation> of(const std::vector<std::vector<double>>& sets);
};

} // namespace pulmo
