#pragma once

#include "core/reference/Subject.h"

#include <vector>

namespace pulmo {

enum class Signal { Flow, Volume };

constexpr auto keysOf(Signal /*tag*/)
{
    return std::to_array<Key<Signal>>({{Signal::Flow, "flow"}, {Signal::Volume, "volume"}});
}

/// Mvv is breathing as deeply and fast as possible, for the maximal voluntary ventilation.
enum class Manoeuvre { Forced, Slow, Mvv };

constexpr auto keysOf(Manoeuvre /*tag*/)
{
    return std::to_array<Key<Manoeuvre>>(
        {{Manoeuvre::Forced, "forced"}, {Manoeuvre::Slow, "slow"}, {Manoeuvre::Mvv, "mvv"}});
}

/// The room, whose air is breathed in.
struct Ambient {
    double temperatureC = 0;
    double pressureKpa = 0;
    double humidity = 1; ///< Relative, as a fraction.

    bool operator==(const Ambient&) const = default;
};

inline constexpr Range plausibleRateHz{20, 250'000};
inline constexpr Range plausibleTemperatureC{5, 45};
inline constexpr Range plausiblePressureKpa{50, 110};

/// Takes a volume or a flow to body temperature and pressure, saturated.
double btpsFactor(const Ambient& ambient);

/// Expired air has hardly cooled when it passes a sensor at the mouth.
inline constexpr double usualExpiredGasC = 34;

struct BtpsFactors {
    double expiration = 1;
    double inspiration = 1;

    /// Expiration is positive.
    double of(double flow) const { return flow < 0 ? inspiration : expiration; }
};

/// Expired gas is saturated. With no temperature for it, the room's factor serves both directions.
BtpsFactors btpsFactors(const Ambient& room, std::optional<double> expiredGasC);

/// One trial as it was recorded, in L or L/s with expiration positive. The analysis never changes it.
struct Recording {
    Signal signal = Signal::Flow;
    std::vector<double> samples;
    double intervalS = 0;       ///< The median step when `timesS` is given.
    std::vector<double> timesS; ///< Only for samples that are not evenly spaced.
    std::optional<Ambient> ambient;
    bool isBtps = true;
    /// Of the expired air at the sensor. Missing where the room's factor is applied in both directions.
    std::optional<double> expiredGasC = usualExpiredGasC;

    bool needsCorrection() const { return !isBtps && ambient.has_value(); }
    /// Whether expiration is corrected as if it were room air.
    bool usesRoomFactor() const { return needsCorrection() && !expiredGasC; }
    /// 1 for samples that are BTPS already, whatever conditions they came with.
    BtpsFactors factors() const { return !isBtps && ambient ? btpsFactors(*ambient, expiredGasC) : BtpsFactors(); }
    /// That of expiration.
    double correction() const { return factors().expiration; }
    void invert();
    bool operator==(const Recording&) const = default;
};

} // namespace pulmo
