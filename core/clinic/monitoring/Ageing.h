#pragma once

#include "core/records/Test.h"

namespace pulmo {

/// For each test, newest first, the FEV1 that GLI Global predicts, to tell how age and growth alone would change it.
/// An adult keeps one height throughout, so that a centimetre lost or mistyped moves nothing. Missing at a home test,
/// at an unknown age, and for a child of unknown height.
std::vector<std::optional<double>> fev1ByAge(const std::vector<TestEntry>& tests);

} // namespace pulmo
