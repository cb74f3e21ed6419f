#pragma once

#include "core/kinds/KindDefinition.h"

namespace pulmo {

// Kinds that other instruments measure, and of which we hold the values.

const KindDefinition& oscillometryKind();
const KindDefinition& walkKind();
const KindDefinition& mouthPressuresKind();
const KindDefinition& scoresKind();

/// The key of the set that an oscillometry is read by. Empty without sex, age and height.
QString oscillometrySetOf(const Test& test);
/// Missing without sex, age and height.
std::optional<Subject> subjectAt(const Test& test);
/// The first of the kind's parameters that the test has a value of, or else its first of all.
const Parameter* firstGivenParameter(const KindDefinition& kind, const Test& test);

} // namespace pulmo
