#pragma once

#include "core/kinds/Parameter.h"
#include "core/records/Values.h"
#include "core/reference/LungIndex.h"

#include <QStringList>

namespace pulmo {

const std::vector<Parameter>& volumeParameters();
const std::vector<Parameter>& transferParameters();
const Parameter& parameterOf(LungIndex index);
/// The index itself, or its twin in the other units.
LungIndex lungIndexIn(UnitSystem units, LungIndex index);

/// Adds the volumes that follow from those given. It changes none that is given.
void completeVolumes(Values& values);
/// Adds the third of TLCO, VA and KCO, and each value in the other units. It changes none that is given.
void completeTransfer(Values& values);
/// Adds the adjusted TLCO, unless the source gave its own.
void adjustForHaemoglobin(Values& values, Sex sex, double ageYears);

/// Applies a sender's correction. What followed from a value that changes, and is not given again, is dropped.
void correctLungValues(Values& stored, const Values& given, const std::vector<std::string>& takenBack);

// A sentence on each thing that cannot be true of values that were completed.
QStringList contradictionsInVolumes(const Values& values);
QStringList contradictionsInTransfer(const Values& values, UnitSystem units);

} // namespace pulmo
