#pragma once

#include "core/spirometry/Quality.h"

#include "core/spirometry/LiveBreath.h"
#include <cstdint>

namespace pulmo {

enum class LungKind { Healthy, Obstructive, Restrictive, Mixed };

/// What a faultless blow from these lungs gives: the volumes closely, the peak flow roughly.
struct Lungs {
    double fvcL = 0;
    double fev1L = 0;
    double pef = 0;

    Lungs scaled(double factor) const { return {fvcL * factor, fev1L * factor, pef * factor}; }
};

/// Lungs of the size that GLI Global predicts, impaired by a `severity` from 0 (not at all) to 1 (gravely).
Lungs lungsOf(const Subject& subject, LungKind kind, double severity);

struct BlowPlan {
    Lungs lungs;
    std::optional<Fault> fault;
    double rateHz = 100;
    int quietBreaths = 0; ///< Before the deep breath in. With none, the recording starts at full inflation.
    bool inspiration = true;
    double flowOffset = 0;
    double flowNoise = 0; ///< Standard deviation, in L/s.
    std::uint32_t seed = 1;
};

Recording simulateBlow(const BlowPlan& plan);
/// What a sensor at the mouth meets of a flow in the lungs: room air going in, and gas that has hardly cooled going
/// out.
double flowAtSensor(double btpsFlow, const Ambient& room);
/// Four quiet breaths of 14 % of VC, then in by 65 % to full lungs, and all out.
Recording simulateSlowBreath(double vcL);
/// Four quiet breaths, and then 90 a minute that move that much air.
Recording simulateMvv(double litresPerMinute, double seconds = 13.5);
/// Emptied and filled at each of the three paces.
Recording simulateSyringe(double volumeL);

/// One try, a little unlike every other, as someone who follows the cues would make it.
Recording simulateTry(Exercise exercise, const Lungs& lungs, std::optional<Fault> fault, std::uint32_t seed);

} // namespace pulmo
