#pragma once

#include "core/monitoring/Measurement.h"

namespace pulmo {

struct PefVariability {
    double share = 0;
    int days = 0;

    /// By GINA: over 10 %, or 13 % in a child under 12.
    bool isExcessive(std::optional<double> ageYears) const
    {
        return share > (ageYears && *ageYears < 12 ? 0.13 : 0.10);
    }
};

/// Each day's range over the mean of its ends, averaged over the two weeks up to the last test. Missing unless seven
/// of those days have two sittings.
std::optional<PefVariability> pefVariability(std::vector<Measurement> peakFlows);

enum class Zone { Green, Yellow, Red };

/// As shares of the personal best.
struct ZoneLimits {
    double yellow = 0.8;
    double red = 0.5;

    Zone zoneOf(double pef, double personalBest) const
    {
        const double share = pef / personalBest + 1e-9;
        if (share < red) {
            return Zone::Red;
        }
        if (share < yellow) {
            return Zone::Yellow;
        }
        return Zone::Green;
    }
    bool operator==(const ZoneLimits&) const = default;
};

/// Stands in until a physician sets one: the highest sound value of the year up to the last test. Missing with under
/// seven sittings.
std::optional<double> estimatedBestPef(std::vector<Measurement> peakFlows);

} // namespace pulmo
