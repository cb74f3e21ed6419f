#include "core/occlusion/RintResult.h"

#include "core/reference/CoefficientTable.h"
#include "core/signal/Series.h"

#include <algorithm>
#include <numbers>

namespace pulmo {

Statistics Statistics::of(std::vector<double> values)
{
    if (values.empty()) {
        return {};
    }
    std::sort(values.begin(), values.end());
    const std::size_t count = values.size();
    const double centre = pulmo::mean(values);
    Statistics statistics{static_cast<int>(count), centre, (values[(count - 1) / 2] + values[count / 2]) / 2};
    if (count > 1) {
        double squares = 0;
        for (const double value : values) {
            squares += (value - centre) * (value - centre);
        }
        const double deviation = std::sqrt(squares / static_cast<double>(count - 1));
        statistics.deviation = deviation;
        statistics.variation = centre > 0 ? std::optional(deviation / centre) : std::nullopt;
    }
    return statistics;
}

RintNorm RintNorm::of(std::optional<double> heightCm, std::optional<double> ageYears, bool expiratory)
{
    struct Equation {
        double constant, perCm, deviation;
        Range ageYears;
    };
    static const Equation merkus = [] {
        Equation equation{};
        forEachRow("rint", [&](const CoefficientRow& row) {
            equation = {row.number("const"),
                        row.number("height_cm"),
                        row.number("rsd"),
                        {row.number("age_min"), row.number("age_max")}};
        });
        return equation;
    }();
    constexpr Range surelyAChildCm{90, 140};
    if (ageYears && !merkus.ageYears.contains(std::floor(*ageYears))) {
        return {.gap = RintGap::NotAChild};
    }
    if (!heightCm) {
        return {.gap = RintGap::NoHeight};
    }
    if (!ageYears && !surelyAChildCm.contains(*heightCm)) {
        return {.gap = RintGap::NoAge};
    }
    if (!expiratory) {
        return {.gap = RintGap::Inspiratory};
    }
    return {Norm{std::pow(10, merkus.constant + merkus.perCm * *heightCm), merkus.deviation * std::numbers::ln10, 0}};
}

RintResponse RintResponse::of(double pre, double post, const RintNorm& norm)
{
    RintResponse response{pre - post, 100 * (pre - post) / pre};
    if (norm.norm && pre > 0 && post > 0) {
        const double fallInZ = norm.norm->zScore(pre) - norm.norm->zScore(post);
        response.fallInZ = fallInZ;
        response.percentOfPredicted = norm.norm->percentOfPredicted(response.fall);
        response.significant = response.fall >= leastFall || fallInZ >= leastFallInZ;
    }
    return response;
}

} // namespace pulmo
