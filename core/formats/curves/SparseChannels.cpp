#include "core/formats/curves/SparseChannels.h"

#include "core/signal/Series.h"

#include <algorithm>
#include <cmath>

namespace pulmo {

std::vector<std::size_t> filledRows(std::span<const double> values)
{
    std::vector<std::size_t> rows;
    for (std::size_t row = 0; row < values.size(); ++row) {
        if (!std::isnan(values[row])) {
            rows.push_back(row);
        }
    }
    return rows;
}

std::size_t rowsPerValue(std::span<const double> values)
{
    constexpr std::ptrdiff_t fewestValues = 10;
    const auto filled = std::ranges::count_if(values, [](double value) { return !std::isnan(value); });
    if (filled < fewestValues || filled == std::ssize(values)) {
        return 1;
    }
    const std::vector<std::size_t> rows = filledRows(values);
    return static_cast<std::size_t>(medianStep(std::vector<double>(rows.begin(), rows.end())));
}

std::vector<double> atRows(std::span<const double> values, std::span<const std::size_t> rows)
{
    std::vector<double> kept;
    kept.reserve(rows.size());
    for (const std::size_t row : rows) {
        kept.push_back(values[row]);
    }
    return kept;
}

std::vector<double> withPatternFilled(std::vector<double> values, std::span<const double> times)
{
    const std::size_t step = rowsPerValue(values);
    const std::vector<std::size_t> rows = filledRows(values);
    for (std::size_t i = 1; i < rows.size(); ++i) {
        const std::size_t from = rows[i - 1];
        const std::size_t to = rows[i];
        const double span = times[to] - times[from];
        for (std::size_t row = from + 1; row < to && to - from < 2 * step; ++row) {
            values[row] = std::lerp(values[from], values[to], span > 0 ? (times[row] - times[from]) / span : 0);
        }
    }
    return values;
}

std::vector<double> ontoRows(std::span<const double> times, std::span<const double> values,
                             std::span<const double> rowTimes)
{
    std::vector<double> column(rowTimes.size(), std::numeric_limits<double>::quiet_NaN());
    if (times.size() < 2 || rowTimes.size() < 2) {
        return column;
    }
    const double step = medianStep({times.begin(), times.end()});
    const double ratio = step / medianStep({rowTimes.begin(), rowTimes.end()});
    if (!(ratio > 0 && ratio < 1e9)) {
        return column;
    }
    const auto stride = static_cast<std::size_t>(std::max(1.0, std::ceil(ratio - 0.01)));
    std::size_t next = 1;
    for (std::size_t row = 0; row < column.size(); row += stride) {
        while (next + 1 < times.size() && times[next] < rowTimes[row]) {
            ++next;
        }
        const double span = times[next] - times[next - 1];
        const double share = (rowTimes[row] - times[next - 1]) / span;
        if (span > 0 && span < 1.6 * step && share > -0.01 && share < 1.01) {
            column[row] = std::lerp(values[next - 1], values[next], std::clamp(share, 0.0, 1.0));
        }
    }
    return column;
}

} // namespace pulmo
