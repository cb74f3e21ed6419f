#pragma once

#include "core/acoustic/Sound.h"

namespace pulmo {

struct SoundPlan {
    double ratio = 0.8; ///< The true FEV1/FVC, held within 0.2 to 0.999.
    double rateHz = 16000;
    unsigned seed = 1;
    double quietBeforeS = 1;
    double quietAfterS = 2;
    double loudness = 0.15;    ///< The root mean square at peak flow. Above about 0.3 the sound clips.
    double background = 0.001; ///< The root mean square of the room's noise.
};

/// Noise whose power follows a flow that starts at its peak and falls exponentially to a thousandth of it.
/// The same plan gives the same sound. It is empty if the rate is not usable.
Sound simulateBlowSound(const SoundPlan& plan);

} // namespace pulmo
