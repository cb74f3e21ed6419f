#pragma once

#include "core/kinds/KindDefinition.h"
#include "core/kinds/acoustic/SoundKind.h"
#include "core/kinds/ecg/EcgKind.h"
#include "core/kinds/interrupter/InterrupterKind.h"
#include "core/kinds/spirometry/SpirometryKind.h"

namespace pulmo {

const std::vector<const KindDefinition*>& allKinds();
/// Null for a kind that this program does not have.
const KindDefinition* findKind(const TestKind& kind);
/// A kind that this program does not have gets a definition with no results, so that a list can still show the test.
const KindDefinition& kindOf(const TestKind& kind);
inline const KindDefinition& kindOf(const Test& test)
{
    return kindOf(test.kind);
}
inline KindTraits traitsOf(const Test& test)
{
    return kindOf(test).traits();
}
inline TestKind familyOf(const Test& test)
{
    return kindOf(test).family();
}

/// Throws Error for a test that has no results to print, sign or export.
void requireResults(const Test& test);
/// Call it after adding trials. Throws Error if one is not of the test's kind.
void checkTrials(Test& test);

/// The catalogue: every kind's parameters, each once.
const std::vector<const Parameter*>& allParameters();
/// Null if there is none.
const Parameter* findParameter(std::string_view key);
/// The parameter itself, or the same quantity in those units.
const Parameter& parameterIn(UnitSystem units, const Parameter& parameter);
const KindDefinition& kindOf(const Parameter& parameter);

} // namespace pulmo
