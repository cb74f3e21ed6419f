#include "core/acoustic/BreathBand.h"
#include "core/acoustic/SoundAnalysis.h"
#include "core/acoustic/Vfcdm.h"

#include <algorithm>
#include <cmath>

namespace pulmo {

TimeFrequencyMap timeFrequencyMap(const Sound& sound)
{
    constexpr std::size_t mostColumns = 400;
    constexpr std::size_t rows = 64;
    constexpr double stepHz = 15; // The top row is then in the elliptic filter's stop band.

    const std::vector<float> band = breathBand(sound);
    if (band.empty()) {
        return {};
    }
    const std::size_t perColumn = (band.size() + mostColumns - 1) / mostColumns;
    TimeFrequencyMap map{.intervalS = static_cast<double>(perColumn) / breathRateHz,
                         .stepHz = stepHz,
                         .rows = rows,
                         .columns = (band.size() + perColumn - 1) / perColumn};
    map.power.resize(map.rows * map.columns);
    for (const SoundComponent& component : vfcdm(band)) {
        for (std::size_t i = 0; i < band.size(); ++i) {
            const auto row = static_cast<std::size_t>(std::lround(component.frequency[i] * breathRateHz / stepHz));
            if (row < rows) {
                map.power[row * map.columns + i / perColumn] += component.power[i];
            }
        }
    }
    if (const float largest = std::ranges::max(map.power); largest > 0) {
        for (float& power : map.power) {
            power /= largest;
        }
    }
    return map;
}

} // namespace pulmo
