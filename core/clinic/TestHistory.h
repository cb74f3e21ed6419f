#pragma once

#include "core/archive/Archive.h"

namespace pulmo {

/// Up to its last move, a test's history is about whoever had it before.
std::ptrdiff_t linesOfFormerOwners(const std::vector<Remark>& history);

/// Takes an erased patient's name and birth date out of the notes and history of someone else's test.
void redactPerson(Archive& archive, const QString& testId, const Patient& erased);

} // namespace pulmo
