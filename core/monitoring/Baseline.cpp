#include "core/monitoring/Baseline.h"

#include "core/signal/Series.h"

#include <algorithm>

namespace pulmo {

void BaselineTracker::add(double day, double value)
{
    constexpr std::size_t mostValues = 60;
    constexpr std::size_t leastForAPeak = 20;
    m_values.emplace_back(day, value);
    while (m_values.size() > mostValues || m_values.front().first < day - 730) {
        m_values.pop_front();
    }
    std::vector<double> values(m_values.size());
    std::transform(m_values.begin(), m_values.end(), values.begin(), [](const auto& entry) { return entry.second; });
    const double middle = middleOf(values);

    std::erase_if(m_peaks, [&](const auto& peak) { return peak.first < day - 365 || peak.second <= middle; });
    if (values.size() >= leastForAPeak) {
        m_peaks.emplace_back(day, middle);
    }
    m_current = {std::max(middle, m_peaks.empty() ? 0 : 0.97 * m_peaks.front().second),
                 static_cast<int>(values.size())};
}

} // namespace pulmo
