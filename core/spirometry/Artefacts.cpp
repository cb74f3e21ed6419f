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
    constexpr double stoppedS = 0.2;
    // A strong flow may take longer to stop, and still be far too quick for a lung that is merely empty.
    constexpr std::array<std::pair<double, double>, 2> flowsAndFalls{{{0.25, 0.06}, {1.5, 0.2}}};
    std::optional<double> earliest;
    for (int step = 0; fromS + step * stepS + stoppedS < toS && !earliest; ++step) {
        const double stopS = fromS + step * stepS;
        const double after = std::abs(trace.meanFlow(stopS, stopS + stoppedS / 2));
        if (after > 0.06) {
            continue;
        }
        const double stopped = std::max(after, std::abs(trace.meanFlow(stopS + stoppedS / 2, stopS + stoppedS)));
        for (const auto& [clearFlow, fallS] : flowsAndFalls) {
            const double before = trace.meanFlow(stopS - fallS - 0.06, stopS - fallS);
            if (before >= clearFlow && stopped <= std::min(0.08 * before, 0.06)) {
                earliest = stopS;
            }
        }
    }
    return earliest;
}

std::optional<double> findSecondBlast(const Trace& trace, double fromS, double toS)
{
    constexpr double stepS = 0.05;
    constexpr double pausedFlow = 0.1;
    constexpr double blastFlow = 0.5;
    constexpr double blastS = 0.4; // Longer than a cough, which may come this late.
    for (int step = 0; fromS + step * stepS < toS; ++step) {
        const double timeS = fromS + step * stepS;
        if (trace.meanFlow(timeS - 0.2, timeS) <= pausedFlow && trace.meanFlow(timeS, timeS + blastS) >= blastFlow &&
            trace.meanFlow(timeS + blastS - 0.1, timeS + blastS) >= blastFlow / 2) {
            return timeS;
        }
    }
    return std::nullopt;
}

} // namespace pulmo
