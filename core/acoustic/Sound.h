#pragma once

#include <vector>

namespace pulmo {

constexpr double lowestSoundRateHz = 4000;
constexpr double highestSoundRateHz = 192000;

struct Sound {
    double rateHz = 0;
    std::vector<float> samples; ///< Mono, with a full scale of 1.

    double seconds() const { return rateHz > 0 ? static_cast<double>(samples.size()) / rateHz : 0; }
    bool hasUsableRate() const { return rateHz >= lowestSoundRateHz && rateHz <= highestSoundRateHz; }
};

} // namespace pulmo
