#pragma once

#include "core/archive/Archive.h"

namespace pulmo {

// Values of Remark::code that logic reads.
inline constexpr QLatin1String movedCode{"moved"};
inline constexpr QLatin1String bodyTakenCode{"patients-body-taken"};
inline constexpr QLatin1String bodyConfirmedCode{"tests-body-confirmed"};

/// Whether the test's last move is from before format 9, with its sex and height not settled since.
bool hasUncheckedMove(const std::vector<Remark>& history);

/// Up to its last move, a test's history is about whoever had it before.
std::ptrdiff_t linesOfFormerOwners(const std::vector<Remark>& history);

/// Takes an erased patient's name and birth date out of the notes and history of someone else's test.
void redactPerson(Archive& archive, const QString& testId, const Patient& erased);

} // namespace pulmo
