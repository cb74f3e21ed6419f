#pragma once

#include "core/reference/LungIndex.h"

#include <QString>

namespace pulmo {

/// A value of transfer or haemoglobin in the unit of `index`. Missing unless `unit` is one of that quantity: the two
/// systems overlap in size, so a value of transfer with no unit cannot be told.
std::optional<double> inGasUnitOf(LungIndex index, double number, const QString& unit);

/// Of twins, the one that `unit` is of. Missing if it is of neither.
std::optional<LungIndex> twinInUnit(const UnitTwins& twins, const QString& unit);

} // namespace pulmo
