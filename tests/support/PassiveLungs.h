#pragma once

#include "core/occlusion/MouthSignals.h"

namespace pulmo::test {

/// What spoils a recording. All are in kPa, L and s.
struct Flaws {
    double flowNoise = 0;
    double pressureNoise = 0;
    double flowOffset = 0;
    double flowDriftPerS = 0;
    double pressureOffset = 0;
    bool isFlowTurned = false;
    bool hasValve = true;
    std::uint32_t seed = 1;
};

MouthSignals spoiled(MouthSignals mouth, const Flaws& flaws);

/// Half a sine in, and a quarter of a sine up to the expiratory peak and another down. Each moves `volumeL`.
struct SineBreathing {
    double volumeL = 0.5;
    double inspirationS = 1.6;
    double expirationS = 2.4;
    double peakShare = 0.3; ///< tPTEF/tE, which this shape makes VPTEF/VE too.
    double pauseS = 0;      ///< After the expiration.
    double sensorResistance = 0.05;
    int breaths = 14;
    double rateHz = 200;

    MouthSignals recorded() const;
};

/// One compartment that is filled by half a sine of flow, and empties by its own recoil through an apparatus.
struct PassiveLung {
    double compliance = 0.05;
    double resistance = 4;
    double apparatus = 0.5;
    double volumeL = 0.05;
    double inspirationS = 0.5;
    double expirationS = 0.9;
    double holdS = 0.7;
    /// For each occlusion, the share of the tidal volume that is still in. Three free breaths precede each.
    std::vector<double> heldShares{1, 1, 1, 1};
    double leakS = HUGE_VAL; ///< The time constant with which the lung empties past the mask.
    double effortKpa = 0;    ///< The muscles' push, which rises through each hold and stays for its expiration.
    double rateHz = 200;

    double timeConstantS() const { return (resistance + apparatus) * compliance; }
    MouthSignals recorded() const;
};

} // namespace pulmo::test
