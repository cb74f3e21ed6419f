#pragma once

#include "core/reference/Keyed.h"

#include <array>

namespace pulmo {

/// For the quantities that laboratories report in either: mmol and kPa, or mL and mmHg.
enum class UnitSystem { Si, Traditional };

constexpr auto keysOf(UnitSystem /*tag*/)
{
    return std::to_array<Key<UnitSystem>>({{UnitSystem::Si, "si"}, {UnitSystem::Traditional, "traditional"}});
}

} // namespace pulmo
