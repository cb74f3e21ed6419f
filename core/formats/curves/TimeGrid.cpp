#include "core/formats/curves/TimeGrid.h"

#include "core/formats/InputError.h"
#include "core/formats/curves/RecordingChecks.h"
#include "core/signal/Series.h"

#include <cmath>
#include <numeric>

namespace pulmo {
namespace {

constexpr double lostSample = std::numeric_limits<double>::quiet_NaN();

} // namespace

TimeGrid::TimeGrid(std::vector<double> timesS, const std::function<int(std::size_t row)>& lineOf, double longestS)
    : m_timesS(std::move(timesS))
{
    const double durationS = m_timesS.back() - m_timesS.front();
    const double meanStep = durationS / static_cast<double>(m_timesS.size() - 1);
    std::optional<std::size_t> repeated;
    double furthestOff = 0;
    for (std::size_t i = 0; i < m_timesS.size(); ++i) {
        if (std::isnan(m_timesS[i])) {
            throw InputError(Text::tr("the time is missing"), lineOf(i));
        }
        if (i > 0 && m_timesS[i] < m_timesS[i - 1]) {
            throw InputError(Text::tr("time goes backwards here; a file holds one recording, in order"), lineOf(i));
        }
        repeated = !repeated && i > 0 && m_timesS[i] == m_timesS[i - 1] ? i : repeated;
        furthestOff =
            std::max(furthestOff, std::abs(m_timesS[i] - m_timesS.front() - meanStep * static_cast<double>(i)));
    }
    // Times written with too few decimals repeat all along. A row that was written twice is another matter.
    const std::size_t distinct = std::inner_product(m_timesS.begin() + 1, m_timesS.end(), m_timesS.begin(),
                                                    std::size_t{1}, std::plus(), std::not_equal_to());
    m_isRounded = distinct > 1 && 10 * distinct < 9 * m_timesS.size() &&
                  furthestOff <= 1.01 * durationS / static_cast<double>(distinct - 1);
    if (repeated && !m_isRounded) {
        throw InputError(Text::tr("time does not go forward here"), lineOf(*repeated));
    }
    const bool isEven = m_isRounded || furthestOff < 0.35 * meanStep;
    m_intervalS = isEven ? meanStep : medianStep(m_timesS);
    checkTiming(m_intervalS, durationS, longestS);
    if (isEven) {
        m_places.resize(m_timesS.size());
        std::iota(m_places.begin(), m_places.end(), 0);
    } else if (!placeRows()) {
        m_places.clear();
    }
    // Rounding takes out the error of subtracting times, which would depend on where the clock started.
    m_intervalS = std::round(m_intervalS * 1e10) / 1e10;
}

/// Returns whether every step is a whole number of intervals.
bool TimeGrid::placeRows()
{
    m_places = {0};
    for (std::size_t i = 1; i < m_timesS.size(); ++i) {
        const double steps = (m_timesS[i] - m_timesS[i - 1]) / m_intervalS;
        if (steps < 0.75 || (steps < 3 && std::abs(steps - std::round(steps)) > 0.25)) {
            return false;
        }
        m_places.push_back(m_places.back() + static_cast<std::size_t>(std::lround(steps)));
    }
    m_intervalS = (m_timesS.back() - m_timesS.front()) / static_cast<double>(m_places.back());
    return true;
}

std::vector<double> TimeGrid::place(const std::vector<double>& values) const
{
    if (!interpolates()) {
        std::vector<double> samples(m_places.back() + 1, lostSample);
        for (std::size_t row = 0; row < values.size(); ++row) {
            samples[m_places[row]] = values[row];
        }
        return samples;
    }
    std::vector<double> samples = resample(m_timesS, values, m_intervalS);
    for (std::size_t row = 1; row < m_timesS.size(); ++row) {
        const double from = (m_timesS[row - 1] - m_timesS.front()) / m_intervalS;
        const double to = (m_timesS[row] - m_timesS.front()) / m_intervalS;
        for (auto i = static_cast<std::size_t>(from) + 1;
             to - from > 1.6 && static_cast<double>(i) < to && i < samples.size(); ++i) {
            samples[i] = lostSample;
        }
    }
    return samples;
}

} // namespace pulmo
