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

struct Calibration {
    SensorCorrection pressure;
    SensorCorrection flow;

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
