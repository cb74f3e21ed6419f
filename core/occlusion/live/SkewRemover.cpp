#include "core/occlusion/live/SkewRemover.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace pulmo {
namespace {

/// Lanczos's kernel. A straight line between two samples would weaken the band of the impedance.
constexpr int kernelReach = 4;

double lanczos(double distance)
{
    const auto sinc = [](double x) { return x == 0 ? 1 : std::sin(std::numbers::pi * x) / (std::numbers::pi * x); };
    return sinc(distance) * sinc(distance / kernelReach);
}

} // namespace

SkewRemover::SkewRemover(double skewS, double intervalS) : m_weights{1}
{
    if (skewS == 0) {
        return;
    }
    const double shift = skewS / intervalS;
    const int first = static_cast<int>(std::floor(shift)) - kernelReach + 1;
    const int last = first + 2 * kernelReach - 1;
    m_weights.clear();
    for (int offset = first; offset <= last; ++offset) {
        m_weights.push_back(lanczos(offset - shift));
    }
    const double sum = std::accumulate(m_weights.begin(), m_weights.end(), 0.0);
    for (double& weight : m_weights) {
        weight /= sum;
    }
    const int newest = std::max(last, 0);
    const int kept = newest - first + 1;
    m_heldBack = static_cast<std::size_t>(newest);
    m_keptPressures = static_cast<std::size_t>(kept);
}

void SkewRemover::add(const MouthSample& sample, MouthSignals& mouth)
{
    if (m_pressures.empty()) {
        m_pressures.assign(m_keptPressures, sample.pressure);
    }
    m_pressures.pop_front();
    m_pressures.push_back(sample.pressure);
    m_waiting.push_back(sample);
    if (m_waiting.size() > m_heldBack) {
        MouthSample due = m_waiting.front();
        m_waiting.pop_front();
        due.pressure = pressureNow(mouth.pressureLimits);
        mouth.append(due.isLost() ? MouthSample{.closed = due.closed} : due);
    }
}

/// Lost if any sample that it rests on is, and clipped likewise.
double SkewRemover::pressureNow(const std::optional<Range>& limits) const
{
    double sum = 0;
    std::optional<double> clipped;
    for (std::size_t i = 0; i < m_weights.size(); ++i) {
        sum += m_weights[i] * m_pressures[i];
        if (limits && (m_pressures[i] <= limits->low || m_pressures[i] >= limits->high)) {
            clipped = m_pressures[i];
        }
    }
    return std::isnan(sum) ? sum : clipped.value_or(sum);
}

} // namespace pulmo
