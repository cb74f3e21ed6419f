#pragma once

#include "core/spirometry/Quality.h"

namespace pulmo {

/// The time over which ATS/ERS 2005 takes the maximal voluntary ventilation.
inline constexpr double mvvSeconds = 12;

/// What one try at breathing as deeply and fast as possible shows.
struct MvvBreathing {
    IndexValues values;
    double breathsPerMinute = 0;
    double tidalL = 0;
    double effortS = 0; ///< From the first hard breath to the last.
    Trace trace;
    Range countedS; ///< The whole breaths that give the value: the best 12 s, or all if there were fewer.

    /// To the nearest second.
    bool isLongEnough() const { return effortS >= mvvSeconds - 0.5; }
};

/// Missing unless the recording holds several fast breaths in a row.
std::optional<MvvBreathing> analyseMvv(const Recording& recording);

struct MvvInput {
    const MvvBreathing* breathing = nullptr;
    std::optional<Verdict> override;
};

/// The tries of one stage, taken together.
struct MvvResult {
    std::vector<Verdict> verdicts;
    std::optional<double> best; ///< The largest of the acceptable tries, or else of the usable ones.
    std::optional<std::size_t> bestTrial;
    int acceptable = 0;
    std::optional<double> gap; ///< Between the two largest acceptable values, as a share of the larger.
    bool repeatable = false;
};

MvvResult judgeMvv(std::span<const MvvInput> trials);

/// MVV as a share of 40 × FEV1.
std::optional<double> mvvShareOfExpected(const IndexValues& values);
/// Below this share, the effort is in doubt, or else the muscles or the upper airway.
inline constexpr double leastMvvShare = 0.8;

} // namespace pulmo
