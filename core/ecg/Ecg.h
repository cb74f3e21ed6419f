#pragma once

#include "core/reference/Keyed.h"

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <vector>

namespace pulmo {

enum class Lead { I, II, III, AVR, AVL, AVF, V1, V2, V3, V4, V5, V6 };

constexpr auto keysOf(Lead /*tag*/)
{
    return std::to_array<Key<Lead>>({{Lead::I, "I"},
                                     {Lead::II, "II"},
                                     {Lead::III, "III"},
                                     {Lead::AVR, "aVR"},
                                     {Lead::AVL, "aVL"},
                                     {Lead::AVF, "aVF"},
                                     {Lead::V1, "V1"},
                                     {Lead::V2, "V2"},
                                     {Lead::V3, "V3"},
                                     {Lead::V4, "V4"},
                                     {Lead::V5, "V5"},
                                     {Lead::V6, "V6"}});
}

inline constexpr std::array allLeads{Lead::I,  Lead::II, Lead::III, Lead::AVR, Lead::AVL, Lead::AVF,
                                     Lead::V1, Lead::V2, Lead::V3,  Lead::V4,  Lead::V5,  Lead::V6};

/// One `Value` for each standard lead.
template <typename Value>
struct PerLead {
    std::array<Value, allLeads.size()> values{};

    Value& operator[](Lead lead) { return values[static_cast<std::size_t>(lead)]; }
    const Value& operator[](Lead lead) const { return values[static_cast<std::size_t>(lead)]; }
    bool operator==(const PerLead&) const = default;
};

struct EcgChannel {
    std::string name;         ///< As its source spells it.
    std::optional<Lead> lead; ///< Missing for any other, such as MLII.
    std::vector<double> mv;   ///< NaN for a sample that is missing.
};

/// Its channels are of one length.
struct Ecg {
    double rateHz = 0;
    std::vector<EcgChannel> channels;

    std::size_t size() const { return channels.empty() ? 0 : channels.front().mv.size(); }
    double seconds() const { return rateHz > 0 ? static_cast<double>(size()) / rateHz : 0; }

    /// Null if it was not recorded.
    const EcgChannel* find(Lead lead) const
    {
        const auto found = std::ranges::find(channels, lead, &EcgChannel::lead);
        return found == channels.end() ? nullptr : &*found;
    }
};

} // namespace pulmo
