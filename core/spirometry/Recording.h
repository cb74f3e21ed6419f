#pragma once

#include "core/reference/Subject.h"

#include <vector>

namespace pulmo {

enum class Signal { Flow, Volume };

constexpr auto keysOf(Signal /*tag*/)
{
    return std::to_array<Key<Signal>>({{Signal::Flow, "flow"}, {Signal::Volume, "volume"}});
}

enum class Manoeuvre { Forced, Slow };

constexpr auto keysOf(Manoeuvre /*tag*/)
{
    return std::to_array<Key<Manoeuvre>>({{Manoeuvre::Forced, "forced"}, {Manoeuvre::Slow, "slow"}});
}

/// The gas at the sensor.
struct Ambient {
    double temperatureC = 0;
    double pressureKpa = 0;
    double humidity = 1; ///< Relative, as a fraction.

    bool operator==(const Ambient&) const = default;
};

inline constexpr Range plausibleRateHz{20, 20000};
inline constexpr Range plausibleTemperatureC{5, 45};
inline constexpr Range plausiblePressureKpa{50, 110};

/// Takes a volume or a flow to body temperature and pressure, saturated.
double btpsFactor(const Ambient& ambient);

/// One trial as it was recorded, in L or L/s with expiration positive. The analysis never changes it.
struct Recording {
    Signal signal = Signal::Flow;
    std::vector<double> samples;
    double intervalS = 0;       ///< The median step when `timesS` is given.
    std::vector<double> timesS; ///< Only for samples that are not evenly spaced.
    std::optional<Ambient> ambient;
    bool isBtps = true;
    /// Of the expired air at the sensor. Missing where the room's factor is applied in both directions.
    std::optional<double> expiredGasC = 34;

    /// 1 for samples that are BTPS already, whatever conditions they came with.
    double correction() const { return isBtps || !ambient ? 1 : btpsFactor(*ambient); }
    void invert();
    bool operator==(const Recording&) const = default;
};

} // namespace pulmo
