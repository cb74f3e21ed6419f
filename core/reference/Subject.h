#pragma once

#include "core/reference/Keyed.h"
#include "core/signal/Range.h"

#include <array>

namespace pulmo {

enum class Sex { Female, Male };

constexpr auto keysOf(Sex /*tag*/)
{
    return std::to_array<Key<Sex>>({{Sex::Female, "female"}, {Sex::Male, "male"}});
}

/// The population groups that reference sets tell apart. No set has all of them.
enum class Group { Caucasian, AfricanAmerican, NorthEastAsian, SouthEastAsian, MexicanAmerican, Other };

constexpr auto keysOf(Group /*tag*/)
{
    return std::to_array<Key<Group>>({{Group::Caucasian, "caucasian"},
                                      {Group::AfricanAmerican, "african-american"},
                                      {Group::NorthEastAsian, "north-east-asian"},
                                      {Group::SouthEastAsian, "south-east-asian"},
                                      {Group::MexicanAmerican, "mexican-american"},
                                      {Group::Other, "other"}});
}

/// Beyond these a value is a slip of the pen or of the unit, and is named instead of computed with.
inline constexpr Range plausibleAgeYears{0, 120};
inline constexpr Range plausibleHeightCm{50, 250};
inline constexpr Range plausibleWeightKg{2, 400};

struct Subject {
    Sex sex = Sex::Female;
    double ageYears = 0;
    double heightCm = 0;
    std::optional<Group> group;
};

} // namespace pulmo
