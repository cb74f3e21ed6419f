#include "core/signal/Series.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pulmo {

std::vector<double> integrate(std::span<const double> values, double interval)
{
    std::vector<double> integral(values.size());
    const double halfInterval = interval / 2;
    double sum = 0;
    for (std::size_t i = 1; i < values.size(); ++i) {
        sum += (values[i - 1] + values[i]) * halfInterval;
        integral[i] = sum;
    }
    return integral;
}

std::vector<double> leastSquaresSlope(std::span<const double> values, double interval, std::size_t halfWidth)
{
    const std::size_t count = values.size();
    std::vector<double> slope(count);
    const auto width = static_cast<double>(halfWidth);
    const double scale = 3 / (width * (width + 1) * (2 * width + 1) * interval);
    for (std::size_t reach = 1; reach <= halfWidth; ++reach) {
        const double weight = static_cast<double>(reach) * scale;
        const auto addAtEdge = [&](std::size_t i) {
            slope[i] += weight * (values[std::min(i + reach, count - 1)] - values[i > reach ? i - reach : 0]);
        };
        std::size_t i = 0;
        for (; i < std::min(reach, count); ++i) {
            addAtEdge(i);
        }
        for (; i + reach < count; ++i) {
            slope[i] += weight * (values[i + reach] - values[i - reach]);
        }
        for (; i < count; ++i) {
            addAtEdge(i);
        }
    }
    return slope;
}

double valueAt(std::span<const double> values, double position)
{
    if (position <= 0) {
        return values.front();
    }
    if (position >= static_cast<double>(values.size() - 1)) {
        return values.back();
    }
    const auto below = static_cast<std::size_t>(position);
    return values[below] + (values[below + 1] - values[below]) * (position - static_cast<double>(below));
}

std::vector<double> resample(std::span<const double> times, std::span<const double> values, double interval)
{
    const auto count = static_cast<std::size_t>((times.back() - times.front()) / interval + 1e-6) + 1;
    std::vector<double> even(count);
    std::size_t above = 1;
    for (std::size_t i = 0; i < count; ++i) {
        const double time = times.front() + static_cast<double>(i) * interval;
        while (above + 1 < times.size() && times[above] < time) {
            ++above;
        }
        const double share = (time - times[above - 1]) / (times[above] - times[above - 1]);
        even[i] = values[above - 1] + (values[above] - values[above - 1]) * share;
    }
    return even;
}

double firstCrossing(std::span<const double> values, double level, std::size_t from, std::size_t to)
{
    if (values[from] >= level) {
        return static_cast<double>(from);
    }
    for (std::size_t i = from + 1; i <= to; ++i) {
        if (values[i] >= level) {
            return static_cast<double>(i) - (values[i] - level) / (values[i] - values[i - 1]);
        }
    }
    return static_cast<double>(to);
}

double median(std::vector<double> values)
{
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

double middleOf(std::vector<double> values)
{
    std::sort(values.begin(), values.end());
    return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

double mean(std::span<const double> values)
{
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double meanBetween(std::span<const double> values, double from, double to)
{
    double area = 0;
    for (double left = from; left < to;) {
        const double right = std::min(std::floor(left) + 1, to);
        area += (right - left) * (valueAt(values, left) + valueAt(values, right)) / 2;
        left = right;
    }
    return area / (to - from);
}

double medianStep(std::span<const double> times)
{
    std::vector<double> steps(times.size());
    std::adjacent_difference(times.begin(), times.end(), steps.begin());
    steps.erase(steps.begin());
    return median(std::move(steps));
}

Range extremesOf(std::span<const double> values)
{
    Range extremes{HUGE_VAL, -HUGE_VAL};
    for (const double value : values) {
        extremes = {value < extremes.low ? value : extremes.low, value > extremes.high ? value : extremes.high};
    }
    return extremes.low <= extremes.high ? extremes : Range();
}

} // namespace pulmo
