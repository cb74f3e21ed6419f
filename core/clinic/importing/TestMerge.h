#pragma once

#include "core/records/Test.h"

namespace pulmo {

// Comparing a test that arrives with one that is stored, and folding it in.

bool claimSamePerson(const Test& one, const Test& other);
bool shareACurve(const Test& one, const Test& other);
/// From a device, for the same person, within a few hours.
bool isSameSitting(const Test& one, const Test& other);
/// One is all before a bronchodilator, and the other all after it and later.
bool isOtherHalf(const Test& one, const Test& other);

/// What `incoming` says otherwise than the stored test, which keeps its own version.
QStringList disagreements(const Test& stored, const Test& incoming);

/// Sets aside each stored curve whose blow comes again with other samples, which would else count twice. Returns a
/// sentence for the history, if there were any.
QString supersedeCurves(Test& stored, std::vector<Trial>& incoming);
/// Returns how many trials were added, or gained their curve.
int mergeTrials(Test& into, std::vector<Trial> trials);
/// Returns whether anything changed.
bool takeDeviceResults(Test& stored, const Test& incoming);

} // namespace pulmo
