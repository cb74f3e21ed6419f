#pragma once

#include "core/reference/Subject.h"

#include <map>

namespace pulmo {

/// The limits and windows of the further methods that no source at hand has fixed, so that a lab can set them.
enum class Threshold {
    EndTimeMs,
    EndAverageMs,
    OpeningDelayMs,
    LeastBreaths,
    LargestDriftPercent,
    ShortestHoldMs,
    LongestHoldMs,
    PlateauMs,
    PlateauSdPa,
    PlateauChangePercent,
    LineFromPercent,
    LineToPercent,
    LineSpanPercent,
    LineR2,
    LeastSingle,
    LeastMultiple,
    MultipleR2
};

constexpr auto keysOf(Threshold /*tag*/)
{
    return std::to_array<Key<Threshold>>({{Threshold::EndTimeMs, "end_time_ms"},
                                          {Threshold::EndAverageMs, "end_average_ms"},
                                          {Threshold::OpeningDelayMs, "opening_delay_ms"},
                                          {Threshold::LeastBreaths, "least_breaths"},
                                          {Threshold::LargestDriftPercent, "largest_drift_percent"},
                                          {Threshold::ShortestHoldMs, "shortest_hold_ms"},
                                          {Threshold::LongestHoldMs, "longest_hold_ms"},
                                          {Threshold::PlateauMs, "plateau_ms"},
                                          {Threshold::PlateauSdPa, "plateau_sd_pa"},
                                          {Threshold::PlateauChangePercent, "plateau_change_percent"},
                                          {Threshold::LineFromPercent, "line_from_percent"},
                                          {Threshold::LineToPercent, "line_to_percent"},
                                          {Threshold::LineSpanPercent, "line_span_percent"},
                                          {Threshold::LineR2, "line_r2"},
                                          {Threshold::LeastSingle, "least_single"},
                                          {Threshold::LeastMultiple, "least_multiple"},
                                          {Threshold::MultipleR2, "multiple_r2"}});
}

/// Where a usual value comes from.
enum class Provenance { Published, Memory, Ours };

constexpr auto keysOf(Provenance /*tag*/)
{
    return std::to_array<Key<Provenance>>(
        {{Provenance::Published, "published"}, {Provenance::Memory, "from-memory"}, {Provenance::Ours, "ours"}});
}

/// The analysis that a threshold belongs to.
enum class Technique { Interrupter, Tidal, Mechanics };

struct ThresholdInfo {
    Technique technique;
    double usual;
    Range allowed;
    Provenance provenance;
};

const ThresholdInfo& infoOf(Threshold threshold);

class Thresholds {
public:
    /// In the unit that its name gives.
    double operator[](Threshold threshold) const;
    double seconds(Threshold milliseconds) const { return (*this)[milliseconds] / 1000; }
    double share(Threshold percent) const { return (*this)[percent] / 100; }
    void set(Threshold threshold, double value);
    bool isUsual(Threshold threshold) const { return !m_changed.contains(threshold); }
    bool operator==(const Thresholds&) const = default;

private:
    std::map<Threshold, double> m_changed;
};

} // namespace pulmo
