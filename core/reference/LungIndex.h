#pragma once

#include "core/reference/Subject.h"

#include <algorithm>

namespace pulmo {

/// The values of lung volumes, and from Tlco on those of transfer factor. TLCO and DLCO are one quantity, in SI and in
/// traditional units. Those that end in Hb are adjusted for haemoglobin, and Vi is the volume inspired for the test.
enum class LungIndex { Tlc, Vc, Ic, Frc, Erv, Rv, RvTlc, Tlco, Dlco, TlcoHb, DlcoHb, KcoSi, KcoTrad, Va, Vi, Hb };

/// mL/(min·mmHg) in one mmol/(min·kPa).
inline constexpr double traditionalPerSi = 2.987;

struct LungIndexInfo {
    LungIndex index;
    std::string_view stem;   ///< As in the reference tables.
    std::string_view column; ///< As in JSON and CSV.
    Range plausible;
};

/// In the order of the enum, which is also the order of a report.
inline constexpr auto allLungIndices = std::to_array<LungIndexInfo>({
    {LungIndex::Tlc, "tlc", "tlc_l", {0.3, 16}},
    {LungIndex::Vc, "vc", "vc_l", {0.05, 15}},
    {LungIndex::Ic, "ic", "ic_l", {0.05, 15}},
    {LungIndex::Frc, "frc", "frc_l", {0.05, 14}},
    {LungIndex::Erv, "erv", "erv_l", {0, 15}},
    {LungIndex::Rv, "rv", "rv_l", {0.005, 12}},
    {LungIndex::RvTlc, "rv_tlc", "rv_tlc", {0.002, 0.98}},
    {LungIndex::Tlco, "tlco", "tlco", {0.2, 30}},
    {LungIndex::Dlco, "dlco", "dlco", {0.6, 90}},
    {LungIndex::TlcoHb, "tlco_hb", "tlco_hb", {0.2, 30}},
    {LungIndex::DlcoHb, "dlco_hb", "dlco_hb", {0.6, 90}},
    {LungIndex::KcoSi, "kco_si", "kco_si", {0.1, 5}},
    {LungIndex::KcoTrad, "kco_trad", "kco_trad", {0.3, 15}},
    {LungIndex::Va, "va", "va_l", {0.2, 15}},
    {LungIndex::Vi, "vi", "vi_l", {0.05, 15}},
    {LungIndex::Hb, "hb", "hb_g_dl", {3, 25}},
});

constexpr const LungIndexInfo& lungInfoOf(LungIndex index)
{
    return allLungIndices[static_cast<std::size_t>(index)];
}

/// The columns, so that a LungIndex finds its value among a test's values.
constexpr auto keysOf(LungIndex /*tag*/)
{
    std::array<Key<LungIndex>, allLungIndices.size()> keys;
    std::transform(allLungIndices.begin(), allLungIndices.end(), keys.begin(),
                   [](const LungIndexInfo& info) { return Key<LungIndex>(info.index, info.column); });
    return keys;
}

constexpr bool isOfTransfer(LungIndex index)
{
    return index >= LungIndex::Tlco;
}

struct UnitTwins {
    LungIndex si;
    LungIndex traditional;
};

inline constexpr auto unitTwins = std::to_array<UnitTwins>({{LungIndex::Tlco, LungIndex::Dlco},
                                                            {LungIndex::TlcoHb, LungIndex::DlcoHb},
                                                            {LungIndex::KcoSi, LungIndex::KcoTrad}});

/// Null for a value that has one unit only.
constexpr const UnitTwins* twinsOf(LungIndex index)
{
    for (const UnitTwins& twins : unitTwins) {
        if (twins.si == index || twins.traditional == index) {
            return &twins;
        }
    }
    return nullptr;
}

} // namespace pulmo
