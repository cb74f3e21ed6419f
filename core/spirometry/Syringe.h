#pragma once

#include "core/spirometry/Recording.h"
#include <vector>

namespace pulmo {

inline constexpr double syringeL = 3;
inline constexpr double syringeTolerance = 0.03;

/// A stroke of over 3 s, of 1 to 3 s, or of under 1 s.
enum class Pace { Low, Medium, High };

inline constexpr std::array allPaces{Pace::Low, Pace::Medium, Pace::High};

struct Stroke {
    double volumeL = 0; ///< Negative for filling the syringe.
    double seconds = 0;

    Pace pace() const
    {
        if (seconds > 3) {
            return Pace::Low;
        }
        if (seconds >= 1) {
            return Pace::Medium;
        }
        return Pace::High;
    }
    /// As a share of the syringe's volume.
    double error() const;
    bool isWithinLimit() const;
};

enum class SyringeOutcome { Passed, Failed, Incomplete };

struct SyringeResult {
    std::vector<Stroke> strokes;

    /// The paces at which the syringe has not been emptied.
    std::vector<Pace> missingPaces() const;
    SyringeOutcome outcome() const;
};

/// The syringe holds room air, so nothing is corrected to BTPS. Filling it before the first stroke does not count.
SyringeResult checkSyringe(Recording recording);

} // namespace pulmo
