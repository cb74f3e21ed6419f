#pragma once

#include "core/records/lab/Challenge.h"
#include "core/spirometry/Simulator.h"

namespace pulmo {

enum class Reactivity { Hyperresponsive, Normal };

/// By what share of it a simulated patient's FEV1 has fallen at the challenge's last step. Hyperresponsive airways have
/// a PD20 of 50 µg, a PC20 of 2 mg/mL and a PD15 of 110 mg. Normal ones never fall by more than 4 %.
double simulatedFall(const Challenge& challenge, Reactivity reactivity);

/// The lungs at one blow. With the scatter of `simulateTry`, FEV1 varies by about 1.5 % from blow to blow.
Lungs narrowedLungs(const Lungs& lungs, double fall, std::uint32_t seed);

} // namespace pulmo
