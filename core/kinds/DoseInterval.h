#pragma once

#include "core/kinds/Review.h"

namespace pulmo {

/// The wait that applies to a test which states none: the least that any bronchodilator needs.
inline constexpr int leastWaitMinutes = 10;

/// How long after the bronchodilator the post trials were done. Trials that are not usable do not count.
struct DoseInterval {
    int firstS = 0;
    int lastS = 0;
    int waitMinutes = leastWaitMinutes;

    /// No trial was done once the drug had had its time.
    bool isTooShort() const { return lastS < 60 * waitMinutes; }
};

/// Missing without the time of the dose, or unless the post trials have times of their own that follow it.
std::optional<DoseInterval> doseIntervalOf(const Review& review);

/// False, too, if the interval is not known.
bool waitWasTooShort(const Review& review);

/// From the dose to that time of day, within twelve hours either way, so that a wait may span midnight.
int secondsAfterDose(QTime givenAt, QTime time);

/// After too short a wait, a response that was seen stands, and one that was not seen cannot be told.
void allowForShortWait(Review& review);

} // namespace pulmo
