#include "core/ecg/Beats.h"

#include "core/ecg/QrsChoice.h"
#include "core/signal/Series.h"

#include <cmath>

namespace pulmo {

namespace {

/// Finds where the leads together are furthest from their baselines: roughly in the smoothed trace, where noise
/// cannot mislead, and then among the recorded samples.
class RPeakLocator {
public:
    RPeakLocator(std::span<const LeadSamples> leads, const QrsTrace& trace)
        : m_leads(leads), m_trace(trace), m_baselines(leads.size()), m_direction(leads.size()), m_habit(leads.size())
    {
    }

    std::size_t locate(std::size_t powerPeak)
    {
        const std::size_t rough = roughly(powerPeak);
        const std::size_t factor = m_trace.factor;
        const std::size_t size = m_leads.front().size();
        const std::size_t centre = rough * factor + factor / 2;
        const std::size_t reach = factor + factor / 2;
        const std::size_t from = centre - std::min(centre, reach);
        const std::size_t to = std::min(size, centre + reach + 1);
        // With a margin, without which a pacing spike at the edge would not be seen as one.
        const std::size_t margin = 3 * factor;
        const std::size_t first = from - std::min(from, margin);
        m_distances.assign(to - from, 0);
        for (std::size_t l = 0; l < m_leads.size(); ++l) {
            copyMended(m_leads[l], m_trace.rateHz * static_cast<double>(factor), first, std::min(size, to + margin),
                       m_mended);
            for (std::size_t i = from; i < to; ++i) {
                m_distances[i - from] += m_direction[l] * m_mended[i - first];
            }
        }
        return from + (std::ranges::max_element(m_distances) - m_distances.begin());
    }

private:
    std::size_t roughly(std::size_t centre)
    {
        const std::size_t size = m_trace.power.size();
        const std::size_t reach = m_trace.samplesIn(0.075);
        const std::size_t second = m_trace.secondOf(centre);
        findBaselines(centre - std::min(centre, 3 * reach), std::min(size, centre + 2 * reach));
        const auto deflection = [&](std::size_t l, std::size_t i) { return m_trace.shapes[l][i] - m_baselines[l]; };
        std::size_t peak = centre;
        double best = 0;
        for (std::size_t i = centre - std::min(centre, reach); i < std::min(size, centre + reach + 1); ++i) {
            double squares = 0;
            double alongHabit = 0;
            for (std::size_t l = 0; l < m_leads.size(); ++l) {
                squares += m_trace.trust[l][second] * deflection(l, i) * deflection(l, i);
                alongHabit += m_trace.trust[l][second] * deflection(l, i) * m_habit[l];
            }
            // Between an R and an S of nearly one size, the marks must not flit to and fro.
            if (const double score = std::sqrt(squares) + 0.1 * alongHabit; score > best) {
                best = score;
                peak = i;
            }
        }
        double length = 0;
        for (std::size_t l = 0; l < m_leads.size(); ++l) {
            m_direction[l] = m_trace.trust[l][second] * deflection(l, peak);
            length = std::hypot(length, m_direction[l]);
        }
        for (std::size_t l = 0; length > 0 && l < m_leads.size(); ++l) {
            m_habit[l] = std::lerp(m_habit[l], m_direction[l] / length, 0.5);
        }
        return peak;
    }

    void findBaselines(std::size_t from, std::size_t to)
    {
        for (std::size_t l = 0; l < m_leads.size(); ++l) {
            m_around.clear();
            for (std::size_t i = from; i < to; i += 3) {
                m_around.push_back(m_trace.shapes[l][i]);
            }
            m_baselines[l] = quantileAmong(m_around, 0.5);
        }
    }

    std::span<const LeadSamples> m_leads;
    const QrsTrace& m_trace;
    std::vector<double> m_baselines; ///< Like the next two, one for each lead.
    std::vector<double> m_direction; ///< From the baseline to the rough peak.
    std::vector<double> m_habit;     ///< The direction of the last few beats, of length 1 at most.
    std::vector<double> m_distances;
    std::vector<double> m_mended;
    std::vector<float> m_around;
};

std::vector<std::size_t> beatsOfLeads(std::span<const LeadSamples> leads, double rateHz)
{
    if (leads.empty() || !(rateHz >= 50 && static_cast<double>(leads.front().size()) >= rateHz)) {
        return {};
    }
    const QrsTrace trace = traceQrs(leads, rateHz);
    std::vector<std::size_t> beats = chooseQrsPeaks(trace);
    RPeakLocator locator(leads, trace);
    for (std::size_t& beat : beats) {
        beat = locator.locate(beat);
    }
    // A deflection still growing where the record ends has its peak outside.
    std::erase_if(beats, [&](std::size_t beat) { return beat == 0 || beat + 1 == leads.front().size(); });
    return beats;
}

} // namespace

std::vector<std::size_t> findBeats(std::span<const double> mv, double rateHz)
{
    return beatsOfLeads(std::array{mv}, rateHz);
}

std::vector<std::size_t> findBeats(const Ecg& ecg)
{
    std::vector<LeadSamples> leads;
    for (const EcgChannel& channel : ecg.channels) {
        if (channel.mv.size() == ecg.size()) {
            leads.emplace_back(channel.mv);
        }
    }
    return beatsOfLeads(leads, ecg.rateHz);
}

namespace {

/// Those that count towards the heart rate, ascending.
std::vector<double> countedIntervals(std::span<const std::size_t> beats)
{
    std::vector<double> intervals;
    for (std::size_t i = 1; i < beats.size(); ++i) {
        intervals.push_back(static_cast<double>(beats[i] - beats[i - 1]));
    }
    std::ranges::sort(intervals);
    // The upper quartile is one of the long intervals of a bigeminy. Among very few it may be the gap itself.
    const double longest =
        intervals.empty() ? 0
                          : std::min(1.75 * intervals[intervals.size() * 3 / 4], 3 * intervals[intervals.size() / 2]);
    std::erase_if(intervals, [longest](double interval) { return interval > longest || longest == 0; });
    return intervals;
}

} // namespace

std::optional<double> heartRate(std::span<const std::size_t> beats, double rateHz)
{
    const std::vector<double> intervals = countedIntervals(beats);
    return intervals.empty() || !(rateHz > 0) ? std::nullopt : std::optional(60 * rateHz / mean(intervals));
}

std::optional<std::pair<std::size_t, std::size_t>> longestPause(std::span<const std::size_t> beats, std::size_t size,
                                                                double rateHz)
{
    const std::vector<double> counted = countedIntervals(beats);
    std::optional<std::pair<std::size_t, std::size_t>> pause;
    double longest = 0;
    for (std::size_t i = 0; i <= beats.size() && !counted.empty(); ++i) {
        const std::size_t from = i == 0 ? 0 : beats[i - 1];
        const std::size_t to = i == beats.size() ? size : beats[i];
        const auto length = static_cast<double>(to - from);
        if (length > longest && (length > 2 * rateHz || (length > counted.back() && i > 0 && i < beats.size()))) {
            pause = {from, to};
            longest = length;
        }
    }
    return pause;
}

} // namespace pulmo
