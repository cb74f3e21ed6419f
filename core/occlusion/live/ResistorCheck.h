#pragma once

#include "core/occlusion/Calibration.h"

namespace pulmo {

/// A steady pressure drives air through a known resistor into the mouthpiece, and the valve shuts on it several times.
/// The pressure at the port then mirrors the flow at every moment, so any lag between the two is the station's own.
struct ResistorProcedure {
    static constexpr int intervalUs = 500;
    static constexpr int closures = 5;
    static constexpr double firstS = 0.3;
    static constexpr double everyS = 0.8;
    static constexpr double closedS = 0.150;
    static constexpr double durationS = firstS + closures * everyS - 0.3;
    static constexpr double tolerance = 0.05; ///< Of the resistance, and of the flow that passes the shut valve.
};

/// Why a check came to no verdict.
enum class ResistorFault { None, LostSamples, Clipped, TooLittleFlow, NotSteady, NoClosure };

struct ResistorResult {
    double known = 0; ///< In kPa·s/L, as is the next.
    double measured = 0;
    double flow = 0; ///< At which it was measured.
    double leak = 0; ///< The share of that which passed the shut valve.
    StationTiming timing;

    double error() const { return measured / known - 1; }
    bool isResistanceRight() const { return std::abs(error()) <= ResistorProcedure::tolerance; }
    bool isTight() const { return std::abs(leak) <= ResistorProcedure::tolerance; }
    bool hasPassed() const { return isResistanceRight() && isTight(); }
    bool operator==(const ResistorResult&) const = default;
};

struct ResistorOutcome {
    ResistorFault fault = ResistorFault::None;
    std::optional<ResistorResult> result; ///< Missing after a fault.
};

/// From samples as the sensors report them. The calibration's own timing plays no part.
ResistorOutcome checkResistor(const Calibration& calibration, double known, const MouthSignals& raw);

} // namespace pulmo
