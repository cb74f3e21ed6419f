#pragma once

#include "core/occlusion/MouthSignals.h"

namespace pulmo {

/// What shows which way is out, best first.
enum class DirectionClue { Closures, VentilatorPressure, SensorPressure, LongerPhase, None };

struct BreathDirection {
    bool isExpirationNegative = false;
    DirectionClue clue = DirectionClue::None;
};

/// For a recording that need hold no interruption. The pressure is taken to be the right way up.
BreathDirection breathDirectionOf(const MouthSignals& mouth);

} // namespace pulmo
