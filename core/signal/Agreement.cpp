#include "core/signal/Agreement.h"

#include "core/signal/Distributions.h"
#include "core/signal/Series.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace pulmo {
namespace {

constexpr double normalFactor95 = 1.96;

double sampleVariance(std::span<const double> values)
{
    const double centre = mean(values);
    double squares = 0;
    for (const double value : values) {
        squares += (value - centre) * (value - centre);
    }
    return squares / static_cast<double>(values.size() - 1);
}

Estimate studentEstimate(double value, double standardError, double degrees)
{
    const double reach = studentCritical(0.05, degrees) * standardError;
    return {value, value - reach, value + reach};
}

MeanDifference studentTest(double difference, double standardError, double degrees)
{
    // Rounding alone must not give a p.
    if (standardError <= 1e-12 * std::abs(difference)) {
        return {{difference, difference, difference}};
    }
    const double t = difference / standardError;
    return {studentEstimate(difference, standardError, degrees), fTail(t * t, 1, degrees)};
}

} // namespace

std::optional<Box> Box::of(std::vector<double> values)
{
    if (values.empty()) {
        return std::nullopt;
    }
    std::ranges::sort(values);
    const auto quantile = [&](double share) { return valueAt(values, share * static_cast<double>(values.size() - 1)); };
    Box box{quantile(0.25), quantile(0.5), quantile(0.75)};
    const double reach = 1.5 * (box.upperQuartile - box.lowerQuartile);
    box.lowWhisker = std::min(*std::ranges::lower_bound(values, box.lowerQuartile - reach), box.lowerQuartile);
    box.highWhisker = std::max(*(std::ranges::upper_bound(values, box.upperQuartile + reach) - 1), box.upperQuartile);
    return box;
}

std::optional<MeanDifference> MeanDifference::between(std::span<const double> first, std::span<const double> second)
{
    if (first.size() < 2 || second.size() < 2) {
        return std::nullopt;
    }
    double variance = 0;
    double spread = 0;
    for (const std::span<const double> sample : {first, second}) {
        const auto count = static_cast<double>(sample.size());
        const double ofMean = sampleVariance(sample) / count;
        variance += ofMean;
        spread += ofMean * ofMean / (count - 1);
    }
    const double degrees = spread > 0 ? variance * variance / spread : 1;
    return studentTest(pulmo::mean(second) - pulmo::mean(first), std::sqrt(variance), degrees);
}

std::optional<Agreement> Agreement::ofDifferences(std::span<const double> differences)
{
    if (differences.size() < 2) {
        return std::nullopt;
    }
    const auto count = static_cast<double>(differences.size());
    const double bias = mean(differences);
    const double deviation = std::sqrt(sampleVariance(differences));
    const double limitError = deviation * std::sqrt(1 / count + normalFactor95 * normalFactor95 / (2 * (count - 1)));
    return Agreement{studentTest(bias, deviation / std::sqrt(count), count - 1), deviation,
                     studentEstimate(bias - normalFactor95 * deviation, limitError, count - 1),
                     studentEstimate(bias + normalFactor95 * deviation, limitError, count - 1)};
}

std::optional<WithinVariation> WithinVariation::of(const std::vector<std::vector<double>>& sets)
{
    std::vector<double> all;
    double withinSquares = 0;
    double squaredSizes = 0;
    std::vector<double> squaredVariations;
    WithinVariation result;
    for (const std::vector<double>& set : sets) {
        if (set.size() < 2) {
            continue;
        }
        ++result.sets;
        const auto size = static_cast<double>(set.size());
        const double variance = sampleVariance(set);
        withinSquares += (size - 1) * variance;
        squaredSizes += size * size;
        if (const double centre = mean(set); centre > 0) {
            squaredVariations.push_back(variance / (centre * centre));
        }
        all.insert(all.end(), set.begin(), set.end());
    }
    if (result.sets == 0) {
        return std::nullopt;
    }
    const auto total = static_cast<double>(all.size());
    const double within = withinSquares / (total - result.sets);
    result.deviation = std::sqrt(within);
    result.repeatability = normalFactor95 * std::numbers::sqrt2 * result.deviation;
    if (std::ssize(squaredVariations) == result.sets) {
        result.variation = std::sqrt(mean(squaredVariations));
    }
    if (const auto [lowest, highest] = std::ranges::minmax(all); result.sets > 1 && highest > lowest) {
        const double between = ((total - 1) * sampleVariance(all) - withinSquares) / (result.sets - 1);
        const double typicalSize = (total - squaredSizes / total) / (result.sets - 1);
        result.correlation = (between - within) / (between + (typicalSize - 1) * within);
    }
    return result;
}

} // namespace pulmo
