#include "core/acoustic/SoundSimulator.h"

#include "core/signal/Butterworth.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace pulmo {

Sound simulateBlowSound(const SoundPlan& plan)
{
    Sound sound{.rateHz = plan.rateHz};
    if (!sound.hasUsableRate()) {
        return sound;
    }
    const double decay = -std::log(1 - std::clamp(plan.ratio, 0.2, 0.999));
    const double blowS = std::log(1000) / decay;
    const double seconds = std::max(0.0, plan.quietBeforeS + blowS + plan.quietAfterS);
    sound.samples.resize(static_cast<std::size_t>(seconds * plan.rateHz));

    constexpr double cutoffHz = 1500;
    Butterworth shape(cutoffHz, plan.rateHz);
    // Uniform values within ±1/2 have a variance of 1/12, of which the filter passes its share of the spectrum.
    const double toUnitPower = std::sqrt(12 * plan.rateHz / (2 * cutoffHz));
    // The standard fixes the engine's output, but not that of its distributions.
    std::mt19937 engine(plan.seed);
    for (std::size_t i = 0; i < sound.samples.size(); ++i) {
        const double time = static_cast<double>(i) / plan.rateHz - plan.quietBeforeS;
        const double flow = time >= 0 && time < blowS ? std::exp(-decay * time) : 0;
        const double size = std::sqrt(flow * plan.loudness * plan.loudness + plan.background * plan.background);
        const double noise = toUnitPower * shape.next(static_cast<double>(engine()) / std::mt19937::max() - 0.5);
        sound.samples[i] = static_cast<float>(std::clamp(size * noise, -1.0, 1.0));
    }
    return sound;
}

} // namespace pulmo
