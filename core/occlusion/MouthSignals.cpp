#include "core/occlusion/MouthSignals.h"

#include <algorithm>

namespace pulmo {

void MouthSignals::append(const MouthSample& sample)
{
    pressure.push_back(sample.pressure);
    flow.push_back(sample.flow);
    valve.push_back(sample.closed ? 1 : 0);
}

bool MouthSignals::isWhole(SampleSpan span) const
{
    for (std::size_t i = span.first; i < span.end; ++i) {
        if (i >= size() || isLostAt(i)) {
            return false;
        }
    }
    return true;
}

std::vector<SampleSpan> MouthSignals::gaps() const
{
    std::vector<SampleSpan> found;
    for (std::size_t i = 0; i < size(); ++i) {
        if (!isLostAt(i)) {
            continue;
        }
        if (found.empty() || found.back().end != i) {
            found.push_back({i, i});
        }
        ++found.back().end;
    }
    return found;
}

bool MouthSignals::operator==(const MouthSignals& other) const
{
    const auto same = [](const std::vector<double>& one, const std::vector<double>& two) {
        return std::equal(one.begin(), one.end(), two.begin(), two.end(),
                          [](double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); });
    };
    return intervalS == other.intervalS && same(pressure, other.pressure) && same(flow, other.flow) &&
           valve == other.valve && pressureLimits == other.pressureLimits && flowLimits == other.flowLimits;
}

} // namespace pulmo
