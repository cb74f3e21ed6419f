#pragma once

#include "core/records/Test.h"

namespace pulmo {

/// The LOINC codes of one index. Empty where none is known, or where its meaning is not confirmed, as for FEF25.
struct LoincCodes {
    Index index;
    std::string_view measured; ///< In a test with no bronchodilator, or with the stage not stated.
    PerStage<std::string_view> atStage;
    std::string_view predicted;
    std::string_view percent;
    PerStage<std::string_view> percentAtStage;
    std::string_view change; ///< In per cent of the value before.
};

inline constexpr auto loincCodes = std::to_array<LoincCodes>({
    {Index::Fvc, "19868-9", {"19876-2", "19874-7"}, "19869-7", "19872-1", {"19871-3", "19873-9"}, "69982-7"},
    {Index::Fev1, "20150-9", {"20157-4", "20155-8"}, "20149-1", "20152-5", {}, "69983-5"},
    {Index::Fev1Fvc, "19926-5", {{}, "69970-2"}, "19925-7"},
    {Index::Fev6, "65655-3", {}, "65656-1"},
    {Index::Pef, "33452-4", {"69975-1", "69976-9"}, "69974-4"},
    {Index::Fef50, "65822-9"},
    {Index::Fef2575, "19927-3", {"69972-8", "69973-6"}, "69971-0", "20137-6"},
    {Index::Fet, "65819-5"},
    {Index::Vc, "19866-3"},
});

inline constexpr QLatin1String loincHeight{"8302-2"};
inline constexpr QLatin1String loincWeight{"3141-9"};

constexpr LoincCodes loincOf(Index index)
{
    const auto* found = std::ranges::find(loincCodes, index, &LoincCodes::index);
    return found == loincCodes.end() ? LoincCodes{index} : *found;
}

} // namespace pulmo
