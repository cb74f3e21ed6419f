#pragma once

#include "core/occlusion/MouthSignals.h"

namespace pulmo {

/// The moments at which a flow stops at once, stays stopped for 40 to 600 ms, and goes on the same way.
/// A shutter does that, and so does a cough. The flow is in L/s, of either sign, and must outlive this.
class FlowStops {
public:
    FlowStops(const std::vector<double>& flow, double intervalS);

    bool empty() const { return m_stops.empty(); }
    /// Coughs fall into the one expiration of a blow, and closures into breath after breath.
    bool recurInBreaths() const;
    /// Whether a channel, in any unit, behaves as the pressure behind a shutter: it leaps when the flow stops and falls
    /// back when that resumes. The pressure at the mouth in a cough only follows the flow.
    bool buildUp(const std::vector<double>& channel) const;

private:
    std::size_t samplesFor(double seconds) const;
    std::optional<SampleSpan> stopAt(std::size_t at) const;
    double slopeAgainstFlow(const std::vector<double>& channel) const;

    const std::vector<double>& m_flow;
    double m_intervalS;
    std::vector<SampleSpan> m_stops;
};

} // namespace pulmo
