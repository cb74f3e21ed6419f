#pragma once

#include "core/records/Test.h"

namespace pulmo {

/// Each of a device's values that differs between two states of one test, as "FEV1 2.50 L → 1.50 L". A stage or a
/// trial that is new is no change.
QStringList valueChanges(const Test& before, const Test& after);
/// Those as a sentence, or nothing.
QString describeChanges(const Test& before, const Test& after);
/// What `incoming` would change if it were applied, as a sentence, or nothing.
QString describeKeptValues(const Test& stored, const Test& incoming);

/// Lays a message's values over a stored result, and removes those that it takes back. Values that it does not
/// mention stay, and a ratio follows its volumes.
void applyCorrection(Test& stored, const Test& incoming);

/// Whether `incoming` has values, and `stored` holds each of them.
bool holdsValuesOf(const Test& stored, const Test& incoming);

} // namespace pulmo
