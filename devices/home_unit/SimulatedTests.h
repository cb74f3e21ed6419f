#pragma once

#include "devices/home_unit/UnitMemory.h"

namespace pulmo::home_unit {

enum class Outlook { Stable, SlowDecline, Exacerbation };

constexpr auto keysOf(Outlook /*tag*/)
{
    return std::to_array<Key<Outlook>>(
        {{Outlook::Stable, "stable"}, {Outlook::SlowDecline, "decline"}, {Outlook::Exacerbation, "exacerbation"}});
}

/// A test a day, from the lung models.
struct TestSeries {
    Patient patient;
    TestKind kind = TestKind::Spirometry;
    Outlook course = Outlook::Stable;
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
