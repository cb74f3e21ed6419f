#pragma once

#include "core/archive/Archive.h"

namespace pulmo {

/// The sex and height that a test is read with, beside its patient's.
struct BodyComparison {
    Demographics ofTest;
    Demographics ofPatient;    ///< As near to the day of the test as is known.
    QDate heightDay;           ///< Of the test that gave the patient's height. Not valid if their record gave it.
    bool mayHaveGrown = false; ///< They were a child, and that height is from another time.
    bool differs = false;
};

/// `wasAnothers` says that the test has been on another patient's timeline.
BodyComparison compareBodies(Archive& archive, const Test& test, const Patient& patient, bool wasAnothers);

/// For a test that has just changed hands. `before` is the test as it was until then.
void checkBodyAfterMove(Archive& archive, Test& test, const Test& before);
/// Format 8 had no flag, so a test that was assigned then is compared whenever it is read, until someone settles it.
void checkBodyOfEarlierMove(Archive& archive, Test& test);

/// Throws Error while the test's sex or height may be another person's.
void requireSignable(const Test& test, const Patient& patient);

} // namespace pulmo
