#pragma once

#include "core/occlusion/breathing/Holds.h"
#include "core/occlusion/methods/Thresholds.h"
#include "core/signal/LeastSquares.h"

namespace pulmo {

/// The first five leave no plateau for either technique. The others spoil only the single occlusion.
enum class HoldFault { LostSamples, NoExpiration, NoRecoil, NoPlateau, PressureFalls, NotLinear, NoResistance };

constexpr auto keysOf(HoldFault /*tag*/)
{
    return std::to_array<Key<HoldFault>>({{HoldFault::LostSamples, "lost-samples"},
                                          {HoldFault::NoExpiration, "no-expiration"},
                                          {HoldFault::NoRecoil, "no-recoil"},
                                          {HoldFault::NoPlateau, "no-plateau"},
                                          {HoldFault::PressureFalls, "pressure-falls"},
                                          {HoldFault::NotLinear, "not-linear"},
                                          {HoldFault::NoResistance, "no-resistance"}});
}

struct Plateau {
    SampleSpan span;
    double pressure = 0; ///< As recorded.
    double deviation = 0;
};

/// The expiration after a hold, and the line that its flow follows against the volume out.
struct PassiveExpiration {
    std::vector<double> volume; ///< Out since the hold.
    std::vector<double> flow;   ///< Less that during the hold.
    Range fittedL;
    Regression line;
    /// The pressure at the mouth follows the flow along a line too. This is where it ends: the sensor's zero, or PEEP.
    double restingPressure = 0;
    double apparatusResistance = 0;

    double timeConstantS() const { return -1 / line.slope; }
    /// From the hold to where the line reaches zero flow.
    double extrapolatedL() const { return -line.intercept / line.slope; }
};

/// One long closure, in kPa, L and s.
struct PassiveOcclusion {
    Hold hold;
    std::optional<Plateau> plateau;
    std::optional<PassiveExpiration> expiration;
    std::optional<double> volumeAboveRestL; ///< Above the end-expiratory level of the breaths before it.
    bool isAtEndInspiration = false;
    std::optional<HoldFault> fault;

    /// The plateau above the resting pressure. Missing for a hold that is no use to either technique.
    std::optional<double> recoil() const;
    // By single occlusion. Each is missing if there is a fault.
    std::optional<double> compliance() const;
    std::optional<double> timeConstantS() const;
    std::optional<double> resistance() const; ///< Less that of the apparatus.
};

struct MechanicsRun {
    MouthSignals mouth; ///< Thinned out. The spans count its samples.
    std::vector<PassiveOcclusion> occlusions;
};

MechanicsRun analyseMechanics(const MouthSignals& mouth, const Thresholds& thresholds = {});

} // namespace pulmo
