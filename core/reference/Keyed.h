#pragma once

#include <optional>
#include <string_view>
#include <utility>

namespace pulmo {

/// An enum gets stable names for files, flags and the archive by declaring `keysOf(Enum)`,
/// which returns its (value, key) pairs.
template <typename Enum>
using Key = std::pair<Enum, std::string_view>;

template <typename Enum>
constexpr std::string_view keyOf(Enum value)
{
    for (const auto& [candidate, key] : keysOf(Enum{})) {
        if (candidate == value) {
            return key;
        }
    }
    return {};
}

template <typename Enum>
constexpr std::optional<Enum> fromKey(std::string_view wanted)
{
    for (const auto& [value, key] : keysOf(Enum{})) {
        if (key == wanted) {
            return value;
        }
    }
    return std::nullopt;
}

} // namespace pulmo
