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
    RPeakLocator(std::span<const LeadSamples> leads, const QrsTrace& trace) : m_leads(leads), m_trace(trace) {}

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
        const std::size_t first = from - std::min(from, factor);
        m_distances.assign(to - from, 0);
        for (std::size_t l = 0; l < m_leads.size(); ++l) {
            copyMended(m_leads[l], m_trace.rateHz * static_cast<double>(factor), first, std::min(size, to + factor),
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
        const std::size_t from = centre - std::min(centre, reach);
        const std::size_t to = std::min(size, centre + reach + 1);
        const std::size_t second = m_trace.secondOf(centre);
        m_distances.assign(to - from, 0);
        m_direction.clear();
        for (std::size_t l = 0; l < m_leads.size(); ++l) {
            const std::vector<float>& shape = m_trace.shapes[l];
            m_around.clear();
            for (std::size_t i = centre - std::min(centre, 3 * reach); i < std::min(size, centre + 2 * reach); i += 3) {
                m_around.push_back(shape[i]);
            }
            const double baseline = quantileAmong(m_around, 0.5);
            for (std::size_t i = from; i < to; ++i) {
                m_distances[i - from] += m_trace.trust[l][second] * (shape[i] - baseline) * (shape[i] - baseline);
            }
            m_direction.push_back(baseline);
        }
        const std::size_t peak = from + (std::ranges::max_element(m_distances) - m_distances.begin());
        for (std::size_t l = 0; l < m_leads.size(); ++l) {
            m_direction[l] = m_trace.trust[l][second] * (m_trace.shapes[l][peak] - m_direction[l]);
        }
        return peak;
    }

    std::span<const LeadSamples> m_leads;
    const QrsTrace& m_trace;
    std::vector<double> m_direction; ///< From the baseline to the rough peak, for each lead.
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

std::optional<double> heartRate(std::span<const std::size_t> beats, double rateHz)
{
    if (beats.size() < 2 || !(rateHz > 0)) {
        return std::nullopt;
    }
    std::vector<double> intervals;
    for (std::size_t i = 1; i < beats.size(); ++i) {
        intervals.push_back(static_cast<double>(beats[i] - beats[i - 1]));
    }
    const double longest = 3 * median(intervals);
    std::erase_if(intervals, [longest](double interval) { return interval > longest; });
    return 60 * rateHz / mean(intervals);
}

} // namespace pulmo
