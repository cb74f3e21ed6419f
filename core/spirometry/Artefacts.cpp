#include "core/spirometry/Artefacts.h"

#include <algorithm>
#include <cmath>

namespace pulmo {

std::optional<double> findCough(const Trace& trace, double fromS, double toS, double peakFlow)
{
    constexpr double stepS = 0.01;
    constexpr double halfWindowS = 0.015;
    constexpr double deepestShare = 0.7;
    const double smallestRebound = std::max(0.5, 0.15 * peakFlow);
    double crest = 0;
    double trough = 0;
    double troughS = fromS;
    for (int step = 0; fromS + step * stepS <= toS; ++step) {
        const double timeS = fromS + step * stepS;
        const double flow = trace.meanFlow(timeS - halfWindowS, timeS + halfWindowS);
        const bool notched = crest - trough >= smallestRebound && trough <= deepestShare * crest;
        if (notched && flow - trough >= smallestRebound && trough <= deepestShare * flow) {
            return troughS;
        }
        if (flow > crest && !notched) {
            crest = flow;
            trough = flow;
        } else if (flow < trough) {
            trough = flow;
            troughS = timeS;
        }
    }
    return std::nullopt;
}

std::optional<double> findGlotticClosure(const Trace& trace, double fromS, double toS)
{
    constexpr double stepS = 0.02;
    constexpr double clearFlow = 0.25;
    constexpr double fallS = 0.06;
    constexpr double stoppedS = 0.2;
    for (int step = 0; fromS + step * stepS + fallS + stoppedS <= toS; ++step) {
        const double timeS = fromS + step * stepS;
        const double before = trace.meanFlow(timeS - 0.06, timeS);
        if (before < clearFlow) {
            continue;
        }
        const double stoppedFlow = std::min(0.08 * before, 0.06);
        const double middleS = timeS + fallS + stoppedS / 2;
        if (std::abs(trace.meanFlow(middleS - stoppedS / 2, middleS)) <= stoppedFlow &&
            std::abs(trace.meanFlow(middleS, middleS + stoppedS / 2)) <= stoppedFlow) {
            return timeS + fallS;
        }
    }
    return std::nullopt;
}

} // namespace pulmo
