#include "core/spirometry/Recording.h"

#include <cmath>

namespace pulmo {

double btpsFactor(const Ambient& ambient)
{
    constexpr double bodyVapourKpa = 6.28;
    const double t = ambient.temperatureC;
    const double saturatedKpa = 0.61121 * std::exp((18.678 - t / 234.5) * t / (257.14 + t)); // Buck's equation
    return 310.15 / (273.15 + t) * (ambient.pressureKpa - ambient.humidity * saturatedKpa) /
           (ambient.pressureKpa - bodyVapourKpa);
}

BtpsFactors btpsFactors(const Ambient& room, std::optional<double> expiredGasC)
{
    const Ambient expired = expiredGasC ? Ambient{*expiredGasC, room.pressureKpa} : room;
    return {btpsFactor(expired), btpsFactor(room)};
}

void Recording::invert()
{
    for (double& sample : samples) {
        sample = 0 - sample; // Unlike -sample, this makes no negative zero.
    }
}

} // namespace pulmo
