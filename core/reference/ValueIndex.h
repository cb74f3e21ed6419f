#pragma once

#include "core/reference/Subject.h"

#include <algorithm>
#include <array>
#include <string_view>

namespace pulmo {

/// What both the catalogue and the readers know of a value of oscillometry, a walk, mouth pressures, a score or FeNO.
struct ValueIndex {
    std::string_view key;
    std::string_view kind;
    Range plausible;
    const char* loinc = "";
    bool isEssential = false; ///< Its kind has no test without it.
};

inline constexpr auto allValueIndices = std::to_array<ValueIndex>({
    {"r5_kpa_s_l", "oscillometry", {0.05, 2.5}},
    {"r10_kpa_s_l", "oscillometry", {0.05, 2.5}},
    {"r20_kpa_s_l", "oscillometry", {0.05, 1.8}},
    {"r5_r20_kpa_s_l", "oscillometry", {-0.3, 1.5}},
    {"x5_kpa_s_l", "oscillometry", {-2, 0.1}},
    {"x10_kpa_s_l", "oscillometry", {-1.5, 0.2}},
    {"ax_kpa_l", "oscillometry", {0.005, 20}},
    {"fres_hz", "oscillometry", {3, 60}},
    {"walk_distance_m", "walk", {1, 1100}, "64098-7", true},
    {"spo2_rest_percent", "walk", {50, 100}, "59417-6"},
    {"spo2_lowest_percent", "walk", {40, 100}},
    {"pulse_rest_per_min", "walk", {25, 200}},
    {"pulse_end_per_min", "walk", {25, 240}},
    {"borg_dyspnoea", "walk", {0, 10}},
    {"walk_oxygen_l_min", "walk", {0, 60}},
    {"mip_cmh2o", "mouth-pressures", {3, 300}},
    {"mep_cmh2o", "mouth-pressures", {3, 400}},
    {"cat", "scores", {0, 40}},
    {"act", "scores", {5, 25}, "82668-5"},
    {"childhood_act", "scores", {0, 27}},
    {"mmrc", "scores", {0, 4}},
    {"feno_ppb", "feno", {1, 500}},
});

/// How far a reported R5−R20 may lie from the difference of R5 and R20, each rounded.
inline constexpr double resistanceRounding = 0.021;

/// Null for any other key.
inline const ValueIndex* findValueIndex(std::string_view key)
{
    const auto* found = std::ranges::find(allValueIndices, key, &ValueIndex::key);
    return found == allValueIndices.end() ? nullptr : found;
}

} // namespace pulmo
