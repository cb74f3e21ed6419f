#pragma once

#include <array>

#include "core/ecg/Ecg.h"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace pulmo {

enum class HeartPattern { Normal, StChange, Infarction, Hypertrophy };

constexpr auto keysOf(HeartPattern /*tag*/)
{
    return std::to_array<Key<HeartPattern>>({{HeartPattern::Normal, "normal"},
                                             {HeartPattern::StChange, "st-change"},
                                             {HeartPattern::Infarction, "infarction"},
                                             {HeartPattern::Hypertrophy, "hypertrophy"}});
}

struct EcgPlan {
    HeartPattern pattern = HeartPattern::Normal;
    double rateHz = 500;
    double seconds = 10;
    double heartRate = 70;     ///< Per minute, held within 20 to 300.
    double variability = 0.03; ///< The share by which intervals stray, up to 0.3.
    double noiseMv = 0.008;    ///< Root mean square of the muscle noise in a limb lead.
    double wanderMv = 0.04;
    double humMv = 0;
    double mainsHz = 50;
    double ectopicShare = 0; ///< Of ventricular premature beats; 0.5 gives bigeminy, and is the most.
    bool paced = false;      ///< In the right ventricle, with a spike.
    bool tallT = false;
    std::uint32_t seed = 1; ///< Picks the person, the severity of the pattern and the noise.
};

struct SimulatedEcg {
    Ecg ecg;                        ///< The twelve leads, in the order of `allLeads`.
    std::vector<std::size_t> beats; ///< Where the heart's vector is longest in each QRS.
};

/// The heart is one dipole, seen from nine electrodes, so the limb leads keep Einthoven's and Goldberger's relations.
/// The leads are empty unless the rate and the length are positive.
SimulatedEcg simulateEcg(const EcgPlan& plan);

} // namespace pulmo
