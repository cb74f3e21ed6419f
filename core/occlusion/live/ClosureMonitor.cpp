#include "core/occlusion/live/ClosureMonitor.h"

#include "core/occlusion/Acceptance.h"

#include <algorithm>

namespace pulmo {
namespace {

/// The rules look this far past the reopening, and the slowest valve is seen to move this long after its command.
constexpr double neededAfterOpeningS = 0.050;
constexpr double slowestValveS = 0.120;

} // namespace

void ClosureMonitor::follow(const MouthSignals& mouth)
{
    for (; m_seen < mouth.size(); ++m_seen) {
        const MouthSample sample = mouth.at(m_seen);
        if (sample.closed && !m_closedSince) {
            m_closedSince = m_seen;
        } else if (m_closedSince && !sample.closed && !sample.isLost()) {
            m_waiting.push_back({*m_closedSince, m_seen});
            m_closedSince.reset();
        }
    }
    if (m_waiting.empty() || mouth.size() < m_nextTry) {
        return;
    }
    m_nextTry = mouth.size() + mouth.samplesIn(0.005);
    if (isComplete(mouth, m_waiting.front())) {
        m_measured.push_back(measureClosure(mouth, m_waiting.front(), openSince(), m_options));
        m_waiting.pop_front();
        judge(mouth);
    }
}

bool ClosureMonitor::isComplete(const MouthSignals& mouth, SampleSpan closure) const
{
    const double sinceCommandS = mouth.timeOf(mouth.size() - closure.end);
    if (sinceCommandS < neededAfterOpeningS) {
        return false;
    }
    if (sinceCommandS > slowestValveS + neededAfterOpeningS) {
        return true;
    }
    const ClosureTiming timing = timeClosure(mouth, closure, openSince());
    if (!timing.closingLagS) {
        // No flow was stopped, so none will be seen to return.
        return mouth.timeOf(mouth.size() - closure.first) > slowestValveS;
    }
    const double openingS = m_options.headline == Quantity::RintOpening ? slowestValveS : 0;
    const std::size_t end = std::max(timing.flow.end, timing.pressure.end);
    return timing.openingLagS && mouth.size() > end + mouth.samplesIn(neededAfterOpeningS + openingS);
}

void ClosureMonitor::judge(const MouthSignals& mouth)
{
    m_judged = m_measured;
    judgeShapes(mouth, m_judged);
    m_accepted = 0;
    for (Occlusion& occlusion : m_judged) {
        if (occlusion.valueOf(m_options.headline)) {
            std::erase(occlusion.rejections, Rejection::TooShort);
        }
        m_accepted += occlusion.rejections.empty() ? 1 : 0;
    }
}

RunTally ClosureMonitor::tally() const
{
    const bool needsFit = m_options.headline == Quantity::Raw || m_options.headline == Quantity::Rrs;
    const Quantity quantity = needsFit ? Quantity::RintA : m_options.headline;
    std::vector<double> values;
    for (const Occlusion& occlusion : m_judged) {
        if (const std::optional<double> value = occlusion.valueOf(quantity); value && occlusion.rejections.empty()) {
            values.push_back(*value);
        }
    }
    return {static_cast<int>(m_judged.size()), m_accepted, quantity, Statistics::of(values)};
}

std::optional<ClosureExcerpt> ClosureMonitor::latest(const MouthSignals& mouth) const
{
    if (m_judged.empty()) {
        return std::nullopt;
    }
    ClosureExcerpt excerpt{m_judged.back(), {mouth.intervalS}};
    const std::array spans{&excerpt.analysis.closure, &excerpt.analysis.timing.flow, &excerpt.analysis.timing.pressure};
    SampleSpan whole = *spans.front();
    for (const SampleSpan* span : spans) {
        whole = {std::min(whole.first, span->first), std::max(whole.end, span->end)};
    }
    const std::size_t first = whole.first - std::min(whole.first, mouth.samplesIn(0.040));
    for (std::size_t i = first; i < std::min(mouth.size(), whole.end + mouth.samplesIn(neededAfterOpeningS)); ++i) {
        excerpt.mouth.append(mouth.at(i));
    }
    for (SampleSpan* span : spans) {
        *span = {span->first - first, span->end - first};
    }
    return excerpt;
}

} // namespace pulmo
