#pragma once

#include "core/records/Test.h"

namespace pulmo {

// Telling the steps of a bronchial challenge from the patient's own values, in tests that were stored as ordinary.

/// The first stage of `stored` that holds values of `step`, if any does.
std::optional<Stage> stageHolding(const Test& stored, const Test& step);

bool hasStage(const Test& test, Stage stage);

/// When its values after a bronchodilator were blown, as ISO 8601, if the test tells.
std::optional<QString> postTimeOf(const Test& test);

/// The test as it was before the bronchodilator.
Test withoutPost(Test test);

} // namespace pulmo
