#pragma once

namespace pulmo {

/// An inclusive span.
struct Range {
    double low = 0;
    double high = 0;

    constexpr bool contains(double value) const { return value >= low && value <= high; }
    bool operator==(const Range&) const = default;
};

} // namespace pulmo
