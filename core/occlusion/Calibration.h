#pragma once

#include "core/occlusion/MouthSignals.h"

namespace pulmo {

/// Takes what a sensor reports to the true value.
struct SensorCorrection {
    double zero = 0;
    double gain = 1;

    double apply(double reported) const { return (reported - zero) * gain; }
    bool operator==(const SensorCorrection&) const = default;
};

/// A resistor's own inertance can feign a smaller skew.
inline constexpr double leastSkewS = 0.0005;

/// How late a station's valve and sensors are, as a check with a resistor has found them.
struct StationTiming {
    double closingLagS = 0; ///< From the command until the flow is half way.
    double openingLagS = 0;
    double skewS = 0; ///< Of the pressure behind the flow.
    /// Whether one channel is only a late copy of the other. No shift in time mends a sensor that is slower.
    bool isPureDelay = false;

    /// The part of the skew that is taken out of a run's samples.
    double removedSkewS() const { return isPureDelay && std::abs(skewS) >= leastSkewS ? skewS : 0; }
    bool operator==(const StationTiming&) const = default;
};

struct Calibration {
    SensorCorrection pressure;
    SensorCorrection flow;
    std::optional<StationTiming> timing;

    bool operator==(const Calibration&) const = default;
};

enum class CalibrationStep { Zero, Pressure, Volume };

constexpr double durationOf(CalibrationStep step)
{
    return step == CalibrationStep::Volume ? 10 : 1;
}

enum class CalibrationFault { None, LostSamples, Clipped, NotStill, FarFromZero, NoStroke, FarFromReference };

struct CalibrationOutcome {
    Calibration calibration; ///< Unchanged after a fault.
    CalibrationFault fault = CalibrationFault::None;
    double reading = 0; ///< Of the reference, by the old calibration.
};

/// From samples as the sensors report them. `reference` is a steady pressure in kPa, or a syringe's volume in L.
CalibrationOutcome calibrate(const Calibration& before, CalibrationStep step, double reference,
                             const MouthSignals& raw);

} // namespace pulmo
