#pragma once

#include "core/reference/Subject.h"

#include <algorithm>
#include <optional>

namespace pulmo {

/// Wider than any growth chart, so that only a slip falls outside, such as inches or another person's height.
constexpr Range plausibleHeightsAt(double ageYears)
{
    return {std::min(95.0, plausibleHeightCm.low + 4.5 * ageYears),
            std::min(plausibleHeightCm.high, 112 + 8 * ageYears)};
}

/// True, too, where either is not known.
constexpr bool heightFitsAge(std::optional<double> heightCm, std::optional<double> ageYears)
{
    return !heightCm || !ageYears || plausibleHeightsAt(*ageYears).contains(*heightCm);
}

} // namespace pulmo
