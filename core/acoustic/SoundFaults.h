#pragma once

#include "core/acoustic/HeardBlow.h"
#include "core/acoustic/SoundAnalysis.h"

namespace pulmo {

/// In the order of the enumeration. None depends on the gain.
std::vector<SoundFault> findSoundFaults(const Sound& sound, const HeardBlow& blow);

} // namespace pulmo
