#include "core/occlusion/RintResult.h"

#include "core/signal/Series.h"

#include <algorithm>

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
