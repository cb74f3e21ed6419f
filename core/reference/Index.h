#pragma once

#include "core/reference/Subject.h"

#include <algorithm>
#include <cstddef>

namespace pulmo {

/// FefNN is the flow once NN % of FVC is out, and FifNN that once NN % of FIVC is in.
enum class Index {
    Fvc,
    Fev1,
    Fev1Fvc,
    Fev075,
    Fev075Fvc,
    Fev05,
    Fev6,
    Fev1Fev6,
    Pef,
    Fef25,
    Fef50,
    Fef75,
    Fef2575,
    Fet,
    Bev,
    TimeToPef,
    RiseTime,
    Fivc,
    Pif,
    Fif25,
    Fif50,
    Fif75,
    Fit,
    Vc,
    Fev1Vc,
    Ic,
    Erv,
    Vt,
    Mvv
};

enum class Measure { Litres, LitresPerSecond, Fraction, Seconds, LitresPerMinute };

constexpr std::string_view symbolOf(Measure measure)
{
    constexpr std::array<std::string_view, 5> symbols{"L", "L/s", "", "s", "L/min"};
    return symbols[static_cast<std::size_t>(measure)];
}

struct IndexInfo {
    Index index;
    std::string_view key;    ///< As in the reference tables.
    std::string_view column; ///< The key with its unit, as in JSON and CSV.
    Measure measure;
    Range plausible;
};

/// In the order of the enum, which is also the order on screen and paper.
inline constexpr auto allIndices = std::to_array<IndexInfo>({
    {Index::Fvc, "fvc", "fvc_l", Measure::Litres, {0.05, 15}},
    {Index::Fev1, "fev1", "fev1_l", Measure::Litres, {0.05, 15}},
    {Index::Fev1Fvc, "fev1_fvc", "fev1_fvc", Measure::Fraction, {0.05, 1}},
    {Index::Fev075, "fev075", "fev075_l", Measure::Litres, {0.05, 15}},
    {Index::Fev075Fvc, "fev075_fvc", "fev075_fvc", Measure::Fraction, {0.05, 1}},
    {Index::Fev05, "fev05", "fev05_l", Measure::Litres, {0.02, 15}},
    {Index::Fev6, "fev6", "fev6_l", Measure::Litres, {0.05, 15}},
    {Index::Fev1Fev6, "fev1_fev6", "fev1_fev6", Measure::Fraction, {0.05, 1}},
    {Index::Pef, "pef", "pef_l_s", Measure::LitresPerSecond, {0.1, 25}},
    {Index::Fef25, "fef25", "fef25_l_s", Measure::LitresPerSecond, {0.005, 25}},
    {Index::Fef50, "fef50", "fef50_l_s", Measure::LitresPerSecond, {0.005, 25}},
    {Index::Fef75, "fef75", "fef75_l_s", Measure::LitresPerSecond, {0.005, 25}},
    {Index::Fef2575, "fef25_75", "fef25_75_l_s", Measure::LitresPerSecond, {0.005, 25}},
    {Index::Fet, "fet", "fet_s", Measure::Seconds, {0.05, 60}},
    {Index::Bev, "bev", "bev_l", Measure::Litres, {0, 15}},
    {Index::TimeToPef, "time_to_pef", "time_to_pef_s", Measure::Seconds, {0, 15}},
    {Index::RiseTime, "rise_time", "rise_time_s", Measure::Seconds, {0, 15}},
    {Index::Fivc, "fivc", "fivc_l", Measure::Litres, {0.05, 15}},
    {Index::Pif, "pif", "pif_l_s", Measure::LitresPerSecond, {0.05, 25}},
    {Index::Fif25, "fif25", "fif25_l_s", Measure::LitresPerSecond, {0.005, 25}},
    {Index::Fif50, "fif50", "fif50_l_s", Measure::LitresPerSecond, {0.005, 25}},
    {Index::Fif75, "fif75", "fif75_l_s", Measure::LitresPerSecond, {0.005, 25}},
    {Index::Fit, "fit", "fit_s", Measure::Seconds, {0.05, 60}},
    {Index::Vc, "vc", "vc_l", Measure::Litres, {0.05, 15}},
    {Index::Fev1Vc, "fev1_vc", "fev1_vc", Measure::Fraction, {0.05, 1}},
    {Index::Ic, "ic", "ic_l", Measure::Litres, {0.05, 15}},
    {Index::Erv, "erv", "erv_l", Measure::Litres, {0, 15}},
    {Index::Vt, "vt", "vt_l", Measure::Litres, {0.05, 15}},
    {Index::Mvv, "mvv", "mvv_l_min", Measure::LitresPerMinute, {3, 400}},
});

/// Whether it takes a slow manoeuvre.
constexpr bool isSlow(Index index)
{
    return index >= Index::Vc && index <= Index::Vt;
}

constexpr const IndexInfo& infoOf(Index index)
{
    return allIndices[static_cast<std::size_t>(index)];
}

constexpr auto keysOf(Index /*tag*/)
{
    std::array<Key<Index>, allIndices.size()> keys;
    std::transform(allIndices.begin(), allIndices.end(), keys.begin(),
                   [](const IndexInfo& info) { return Key<Index>(info.index, info.key); });
    return keys;
}

/// One `Value` for each index.
template <typename Value>
class PerIndex {
public:
    Value& operator[](Index index) { return m_values[static_cast<std::size_t>(index)]; }
    const Value& operator[](Index index) const { return m_values[static_cast<std::size_t>(index)]; }
    bool operator==(const PerIndex&) const = default;

private:
    std::array<Value, allIndices.size()> m_values{};
};

/// In L, L/s, s and fractions. MVV alone is in L/min.
using IndexValues = PerIndex<std::optional<double>>;

} // namespace pulmo
