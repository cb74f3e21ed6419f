#pragma once

#include "core/records/Test.h"

namespace pulmo {

enum class TestPlace { Clinic, Home };

/// What is missing does not narrow the list.
struct TimelineFilter {
    std::optional<TestPlace> place;
    std::optional<TestKind> family;

    bool admits(const Test& test) const;
    bool operator==(const TimelineFilter&) const = default;
};

/// A visit, or the home tests between two visits.
struct TimelineGroup {
    TestPlace place = TestPlace::Clinic;
    QDate first;
    QDate last;                       ///< Of a visit, the same as `first`.
    std::vector<std::size_t> entries; ///< Places in the timeline, newest first. Never empty.
};

/// `timeline` is newest first, and so are the groups. A home test on the day of a visit does not split that visit.
/// Withdrawn tests are kept.
std::vector<TimelineGroup> groupTimeline(const std::vector<TestEntry>& timeline, const TimelineFilter& filter = {});

} // namespace pulmo
