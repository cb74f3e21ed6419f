#pragma once

#include "core/occlusion/MouthSignals.h"

#include <deque>

namespace pulmo {

/// Puts the pressure in step with the flow, sample by sample. Flow and valve keep their places and their values.
class SkewRemover {
public:
    /// `skewS` is that of the pressure behind the flow. With 0, samples pass at once and unchanged.
    SkewRemover(double skewS, double intervalS);

    /// Appends the sample whose pressure is now known, which may be an earlier one or none yet.
    void add(const MouthSample& sample, MouthSignals& mouth);

private:
    double pressureNow(const std::optional<Range>& limits) const;

    std::vector<double> m_weights; ///< Of the oldest pressures that are kept.
    std::size_t m_heldBack = 0;    ///< How many samples the output lags by.
    std::size_t m_keptPressures = 1;
    std::deque<double> m_pressures;
    std::deque<MouthSample> m_waiting;
};

} // namespace pulmo
