#pragma once

#include "core/monitoring/Baseline.h"
#include "core/monitoring/Measurement.h"
#include "core/reference/Keyed.h"

#include <array>

namespace pulmo {

/// Raise it with any change that can alter an alert.
inline constexpr int alertRulesVersion = 3;

enum class AlertKind { SingleFall, SustainedFall, MissedTests, PoorTechnique, PossibleClad, ProgressiveDecline };

constexpr auto keysOf(AlertKind /*tag*/)
{
    return std::to_array<Key<AlertKind>>({{AlertKind::SingleFall, "single-fall"},
                                          {AlertKind::SustainedFall, "sustained-fall"},
                                          {AlertKind::MissedTests, "missed-tests"},
                                          {AlertKind::PoorTechnique, "poor-technique"},
                                          {AlertKind::PossibleClad, "possible-clad"},
                                          {AlertKind::ProgressiveDecline, "progressive-decline"}});
}

struct AlertLimits {
    double sustainedFall = 0.10;
    double singleFall = 0.20;
    int poorOfFive = 3; ///< With 0, technique is not watched.
    // Of a progressive decline over clinic visits. With 0, that index is not watched.
    double fvcDecline = 0.10;
    double fev1Decline = 0.15; ///< Beyond ageing.

    bool operator==(const AlertLimits&) const = default;
};

enum class Urgency { Today, Soon, Routine };

constexpr auto keysOf(Urgency /*tag*/)
{
    return std::to_array<Key<Urgency>>(
        {{Urgency::Today, "today"}, {Urgency::Soon, "soon"}, {Urgency::Routine, "routine"}});
}

/// One episode. Its times are day numbers.
struct Episode {
    AlertKind kind = AlertKind::SingleFall;
    double from = 0;
    double raised = 0;
    double renewed = 0; ///< When it last brought news, which an earlier acknowledgement does not cover.
    double last = 0;
    bool ended = false;
    Baseline baseline;
    double value = 0; ///< The last low value; of a sustained fall, the median of the last five days.
    double worstFall = 0;
    /// Of low tests, days measured, days missed, visits, or poor tests among the last five; or the stage of CLAD.
    int count = 0;
    bool poor = false; ///< Whether the last low test was of poor technique.
    std::size_t test = 0;
    double ageing = 0; ///< The share of the baseline that a progressive decline of FEV1 owes to age.

    /// What the value would be without the fall.
    double expected() const { return baseline.value * (1 - ageing); }
    double fall() const { return baseline.value > 0 ? 1 - value / expected() : 0; }
    Urgency urgency() const;
    bool operator==(const Episode&) const = default;
};

struct Watch {
    std::vector<Episode> episodes;
    std::vector<std::pair<double, Baseline>> baselines; ///< After each day. During a fall, that of the fall.
};

/// Fewer days than this make too loose a baseline to find a sustained fall from.
inline constexpr int leastBaselineDays = 7;

/// Depends on the set of measurements alone, so neither their order nor the time of their arrival matters.
/// On each day of `restarts`, what went before is forgotten.
Watch watch(std::vector<Measurement> measurements, const AlertLimits& limits, std::vector<double> restarts = {});

/// If `allowedDays` or more have passed since the day of `since`.
std::optional<Episode> missedTests(double since, double today, int allowedDays);

/// Whether a physician who acknowledged `seen` has thereby seen `now`: the same episode, with no news and no fall that
/// is another 10 % of the baseline deeper.
bool covers(const Episode& seen, const Episode& now);

} // namespace pulmo
