#pragma once

#include "devices/home_unit/UnitMemory.h"

namespace pulmo::home_unit {

enum class Course { Stable, SlowDecline, Exacerbation };

constexpr auto keysOf(Course /*tag*/)
{
    return std::to_array<Key<Course>>(
        {{Course::Stable, "stable"}, {Course::SlowDecline, "decline"}, {Course::Exacerbation, "exacerbation"}});
}

/// A test a day, from the lung models.
struct TestSeries {
    Patient patient;
    TestKind kind = TestKind::Spirometry;
    Course course = Course::Stable;
    QDate lastDay; ///< By the unit's own clock.
    int days = 1;
    double temperatureC = 21;
    double pressureKpa = 100.5;
};

/// The test of one of its days, counted from 0. The same patient and day always give the same lungs.
UnitRecord simulatedTest(const TestSeries& series, int day, const UnitTime& clock);

/// That many tests of all three kinds, up to yesterday, for three invented patients whom no archive knows.
void stockWithTests(Memory& memory, int count);

} // namespace pulmo::home_unit
